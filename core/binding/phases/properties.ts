import { UNKNOWN, type Value } from '../../values/value.ts';
import { countsAsNumber } from '../conversion/numbers.ts';
import { typeWritten } from '../conversion/types.ts';
import type { Run } from '../run.ts';
import type { Slot } from '../table.ts';

const COLLECTION = ['count', 'isreadonly', 'isfixedsize', 'issynchronized', 'syncroot'];
const OF_TABLE = [...COLLECTION, 'keys', 'values'];
const OF_ARRAY = [...COLLECTION, 'length', 'longlength', 'rank'];

const OF_BLOCK = 'ast attributes debuggerhidden file id isconfiguration isfilter module startposition'.split(' ');
const OF_VERSION = 'major minor build revision majorrevision minorrevision'.split(' ');
const OF_DATE =
  'date datetime day dayofweek dayofyear displayhint hour kind microsecond millisecond minute month nanosecond second ticks timeofday year'.split(
    ' ',
  );

/** The property of a piped object that has a parameter's name or, failing that, one of its aliases. */
export function propertyFor(run: Run, object: Value, { keys }: Slot): Value | undefined {
  // PowerShell gives this one to every object.
  if (object.kind !== 'null' && keys.includes('pstypenames')) return UNKNOWN;
  const among = (names: string[]) => (keys.some((key) => names.includes(key)) ? UNKNOWN : undefined);
  switch (object.kind) {
    case 'object':
      if (object.open) break;
      for (const key of keys) {
        const entry = object.entries.find((each) => each.key.toLowerCase() === key);
        if (entry && (entry.certain || run.paths.guess())) return entry.value;
      }
      return undefined;
    case 'string':
      return among(['length']) && { kind: 'number', value: object.value.length, type: 'int' };
    case 'unknown':
      return typeWritten(object.type ?? null).kind === 'string' ? among(['length']) : undefined;
    case 'table':
      // A hashtable's keys are not properties.
      return among(OF_TABLE);
    case 'array':
      return among(OF_ARRAY);
    case 'number':
      if (object.type === 'bigint') break;
      return object.type === 'decimal' ? among(['scale']) : undefined;
    case 'cast':
      if (countsAsNumber(object)) return among(['value__']);
      if (typeWritten(object.type).kind === 'switch') return among(['ispresent']);
      if (typeWritten(object.type).kind === 'datetime') return among(OF_DATE);
      if (typeWritten(object.type).kind === 'version') return among(OF_VERSION);
      break;
    case 'block':
      return among(OF_BLOCK);
    case 'null':
    case 'boolean':
      return undefined;
  }
  return run.paths.guess() ? UNKNOWN : undefined;
}
