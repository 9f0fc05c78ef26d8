import { constantText } from '../../values/operators.ts';
import { stringValue, UNKNOWN, type CastValue, type Value } from '../../values/value.ts';
import { typeWritten } from './types.ts';

const DICTIONARY_NAMES = ['System.Collections.Hashtable', 'System.Collections.Specialized.OrderedDictionary'];

/** What `[string]` makes of a value whose cast, if it is one, has been worked out. */
export function toText(value: Value): Value {
  if (value.kind === 'string') return value;
  if (value.kind === 'table') return { kind: 'choice', options: DICTIONARY_NAMES.map(stringValue) };
  const text = value.kind === 'array' ? joined(value.open ? [UNKNOWN] : value.items) : printedText(value);
  return text === undefined ? UNKNOWN : stringValue(text);
}

/** How a single value prints, if that is certain. */
export function printedText(value: Value): string | undefined {
  switch (value.kind) {
    case 'number':
      return value.text ?? constantText(value);
    case 'cast':
      return printsAsMade(value) ? printedText(value.value) : undefined;
    case 'object': {
      if (value.open || value.entries.length === 0) return undefined;
      const texts = value.entries.map((entry) => (entry.certain ? plainTextOf(entry.value) : undefined));
      if (texts.includes(undefined)) return undefined;
      return `@{${value.entries.map(({ key }, index) => `${key}=${texts[index]}`).join('; ')}}`;
    }
    default:
      return constantText(value);
  }
}

function printsAsMade({ type, value }: CastValue): boolean {
  const { kind } = typeWritten(type);
  if (kind === 'version') return value.kind === 'string' && !/[^\d.]|\b0\d/.test(value.value);
  return ['char', 'switch', 'named', 'regex'].includes(kind);
}

/** A value inside another may be a cast that has not been worked out, or a number that has lost its spelling. */
function plainTextOf(value: Value): string | undefined {
  if (value.kind === 'array') return 'System.Object[]';
  if (value.kind === 'table') return DICTIONARY_NAMES[0];
  return value.kind === 'cast' || value.kind === 'object' || (value.kind === 'number' && value.text)
    ? undefined
    : printedText(value);
}

function joined(items: Value[]): string | undefined {
  const texts = items.map(plainTextOf);
  return texts.includes(undefined) ? undefined : texts.join(' ');
}
