// Types that are parsed from text. Only what is plainly right or plainly wrong gets an answer.
import { UNKNOWN, type CastValue, type NumberValue, type Value } from '../../values/value.ts';
import { countsAsNumber, isInteger } from './numbers.ts';
import { typeWritten, type FormatKind } from './types.ts';

/** Undefined where it can't be told. */
type Accepts = boolean | undefined;

const LONGEST_JUDGED = 1000;
/** Of a timespan, which reads a whole number in text as days. */
const MOST_DAYS = 10_675_199;

export function toFormat(value: Value, kind: FormatKind, type: string): Value | undefined {
  const answer = accepts(value, kind);
  if (answer === undefined) return UNKNOWN;
  return answer ? { kind: 'cast', type, value } : undefined;
}

function accepts(value: Value, kind: FormatKind): Accepts {
  switch (value.kind) {
    case 'string':
      return value.value.length > LONGEST_JUDGED ? undefined : acceptsText(value.value, kind);
    case 'number':
      return acceptsNumber(value, kind);
    case 'array':
      // Bytes make a GUID, and lines an XML document.
      return kind === 'xml' || (kind === 'guid' && (value.open || value.items.length === 16)) ? undefined : false;
    case 'table':
    case 'object':
      return kind !== 'xml' && value.entries.some(({ certain }) => certain) ? false : undefined;
    case 'boolean':
      return false;
    case 'block':
      return kind === 'xml' ? undefined : false;
    case 'cast':
      return acceptsInstance(value, kind);
    default:
      return undefined;
  }
}

/** A character or an enum's member counts as a number of ticks. */
function acceptsInstance(value: CastValue, kind: FormatKind): Accepts {
  const from = typeWritten(value.type).kind;
  if (kind === 'xml') return undefined;
  if (countsAsNumber(value)) return kind === 'datetime' || kind === 'timespan' ? undefined : false;
  return from === 'switch' || from === 'datetime' || from === 'version' ? false : undefined;
}

function acceptsNumber({ value, type }: NumberValue, kind: FormatKind): Accepts {
  const ticks = isInteger(type) && Number.isSafeInteger(value) ? true : undefined;
  if (kind === 'datetime') return ticks && value >= 0;
  if (kind === 'timespan') return ticks;
  if (kind === 'version') return isInteger(type) ? false : undefined;
  return kind !== 'guid' && kind !== 'xml';
}

function acceptsText(given: string, kind: FormatKind): Accepts {
  const text = given.trim();
  switch (kind) {
    case 'datetime':
      return acceptsDate(text);
    case 'timespan':
      if (/^-?\d+$/.test(text)) return Math.abs(Number(text)) <= MOST_DAYS;
      if (/^-?(?:\d{1,6}\.)?(?:[01]?\d|2[0-3])(?::[0-5]?\d){1,2}$/.test(text)) return true;
      return /^-?[\d:.,]+$/.test(text) && !/^-?[\d.]*$/.test(text) ? undefined : false;
    case 'guid':
      return /0x/i.test(text) ? undefined : /^[\da-f]{32}$/i.test(text.replace(/[-{}()]/g, ''));
    case 'version': {
      const parts = text.split('.');
      const isPart = (part: string) => /^(?:\+?\d+|-0+)$/.test(part.trim()) && Number(part) < 2 ** 31;
      return parts.length >= 2 && parts.length <= 4 && parts.every(isPart);
    }
    case 'uri':
      return !/[:\\]|^\/\//.test(text) || /^https?:\/\/[a-z\d]+(?:\.[a-z\d]+)*(?:\/[\w/.]*)?$/i.test(text) || undefined;
    case 'regex':
      return /^[\w\s.,:/^$|-]*$/.test(text) || undefined;
    case 'xml':
      return text === '' || text.startsWith('<') ? undefined : false;
    case 'path':
      return given !== '' && (/^[\w./\\-]+$/.test(given) || undefined);
  }
}

function acceptsDate(text: string): Accepts {
  if (!/\d/.test(text) || /^-?\d+$/.test(text)) return false;
  const [, year, month, day] = (/^(\d{4})-(\d\d?)-(\d\d?)$/.exec(text) ?? []).map(Number);
  if (year === undefined || month === undefined || day === undefined) return undefined;
  const daysInMonth = new Date(Date.UTC(year, month, 0)).getUTCDate();
  return year > 0 && month >= 1 && month <= 12 && day >= 1 && day <= daysInMonth;
}
