// The versions of a module that an import or a module specification asks for.
import type { Statement } from '../syntax/tree.ts';
import { HOLE } from '../values/formula.ts';
import { unwrap } from '../values/well-known.ts';

/** Each as it is written, null if it is not given, and `HOLE` if it is worked out at run time. */
export interface ModuleVersions {
  least: string | null;
  most: string | null;
}

export const ANY_VERSION: ModuleVersions = { least: null, most: null };

/** `given` has a parameter's or a key's value by its lower-case name. */
export function versionsAskedFor(given: (key: string) => Statement | null | undefined): ModuleVersions {
  const written = (...keys: string[]) => {
    const node = keys.map(given).find((value) => value !== undefined);
    const value = node && unwrap(node);
    if (value === undefined) return null;
    if (value?.kind === 'String') return value.value.trim();
    return value?.kind === 'Number' ? String(value.value) : HOLE;
  };
  const least = written('requiredversion', 'minimumversion', 'version', 'moduleversion');
  const most = written('requiredversion', 'maximumversion');
  return least === null && most === null ? ANY_VERSION : { least, most };
}
