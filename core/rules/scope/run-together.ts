// A command that runs into its first argument, for want of a space.
import { newestSignature, type Catalog } from '../../catalog/catalog.ts';
import type { Stranger } from '../../scope/mishaps.ts';
import { abridge } from '../../text/words.ts';
import { parameterWithName } from '../shared/parameters.ts';

const JOINED = /^([a-z]+-[a-z]+)((?:["'$]|-([a-z]+)$).*)/is;

/** What to write in place of `Test-Path$file`, `Write-Host"Done"` or `Start-Sleep-Seconds`. */
export function withSpace(written: string, { sees }: Stranger, catalog: Catalog): string | undefined {
  const [, name = '', rest = '', parameter] = JOINED.exec(written) ?? [];
  const builtIn = name ? catalog.command(name) : undefined;
  const signature = sees(name.toLowerCase())?.definition.signature ?? (builtIn && newestSignature(builtIn)?.signature);
  if (!signature || (parameter !== undefined && !parameterWithName(signature, parameter))) return undefined;
  return `${name} ${abridge(rest)}`;
}
