import { UNKNOWN, type Value } from '../../values/value.ts';
import { typeWritten } from '../conversion/types.ts';
import type { Run } from '../run.ts';
import type { Slot } from '../table.ts';

const COLLECTION = ['count', 'isreadonly', 'isfixedsize', 'issynchronized', 'syncroot'];
const OF_TABLE = [...COLLECTION, 'keys', 'values'];
const OF_ARRAY = [...COLLECTION, 'length', 'longlength', 'rank'];

/** The property of a piped object that has a parameter's name or, failing that, one of its aliases. */
export function propertyFor(run: Run, object: Value, { keys }: Slot): Value | undefined {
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
      if (object.type === 'decimal' || object.type === 'bigint') break;
      return undefined;
    case 'null':
    case 'boolean':
      return undefined;
  }
  return run.paths.guess() ? UNKNOWN : undefined;
}
