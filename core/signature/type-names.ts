// Types as they are written in declarations.
import { cached } from '../text/groups.ts';

const SHORT_NAMES = new Map([
  ['boolean', 'bool'],
  ['int32', 'int'],
  ['int64', 'long'],
  ['short', 'int16'],
  ['ushort', 'uint16'],
  ['uint', 'uint32'],
  ['ulong', 'uint64'],
  ['single', 'float'],
  ['switchparameter', 'switch'],
]);

const PRINTED_AS_KEYWORD = /^(?:bool|byte|char|decimal|double|float|int|long|string|switch)$/;

const MOST_REMEMBERED = 10_000;
const keys = new Map<string, string>();

/** One spelling for comparisons: lower case, without the `System` and `System.Management.Automation` namespaces. */
export function typeKey(type: string): string {
  if (keys.size >= MOST_REMEMBERED) keys.clear();
  return cached(keys, type, spelledAlike);
}

function spelledAlike(type: string): string {
  const key = type.toLowerCase();
  if (!/[.[]/.test(key)) return SHORT_NAMES.get(key) ?? key;
  return key.replaceAll(' ', '').replace(/[\w.]+/g, (name) => {
    const short = name.replace(/^(?:system\.)?(?:management\.automation\.)?/, '');
    return SHORT_NAMES.get(short) ?? short;
  });
}

export function isSwitchType(type: string): boolean {
  return typeKey(type) === 'switch';
}

/** Without namespaces, as in a syntax line: `System.Collections.Generic.List[System.String]` is `List[string]`. */
export function shortTypeName(type: string): string {
  return type.replace(/[\w.+]+/g, (name) => {
    const last = name.slice(name.lastIndexOf('.') + 1);
    return PRINTED_AS_KEYWORD.test(typeKey(last)) ? typeKey(last) : last;
  });
}
