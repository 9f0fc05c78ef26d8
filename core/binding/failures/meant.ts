// What a wrong name or value was probably meant to be. A far-fetched guess misleads more than none.
import { cached } from '../../text/groups.ts';
import { nearest } from '../../text/words.ts';
import type { Value } from '../../values/value.ts';
import { printedText } from '../conversion/text.ts';
import { fullTable, type Run } from '../run.ts';
import type { Slot, Table } from '../table.ts';

export const OF_SHOULD_PROCESS = /^(?:whatif|confirm)$/i;

const MOST_SLIPS = 3;
/** How much of a written name a shorter one must make up: -FilePath may mean -Path, but -ComputerName is not -Name. */
const LEAST_SHARE = 0.4;

const indexes = new WeakMap<Table, Map<string, Slot>>();

/** The parameter whose name or alias is a few slips away, or has a word more or less. */
export function parameterMeant(run: Run, written: string): Slot | undefined {
  const table = fullTable(run);
  const { slots, common } = table;
  const key = written.toLowerCase().replace(/=.*/, '');
  // A name that is unknown and yet begins a common parameter's is one that this version lacks.
  const present = common.filter(({ since, keys }) => since === undefined || !keys.some((each) => each.startsWith(key)));
  const index = () => new Map([...slots, ...present].flatMap((slot) => slot.keys.map((each) => [each, slot] as const)));
  const slotByKey = present.length === common.length ? cached(indexes, table, index) : index();
  if (slotByKey.has(key) || key.length <= 2 || OF_SHOULD_PROCESS.test(key)) return slotByKey.get(key);

  const keys = [...slotByKey.keys()].filter((each) => each.length > 2 && !areOpposites(key, each));
  // Names that start differently and end alike are mostly different words, as -Include and -Exclude are.
  const alike = keys.filter((each) => each[0] === key[0] && !slotByKey.get(each)?.isConditional);
  const near = nearest(key, keys, 1) ?? nearest(key, alike, Math.min(MOST_SLIPS, Math.ceil(key.length / 3)));
  return slotByKey.get(near ?? '') ?? slots.find((slot) => slot.keys.some((each) => overlaps(key, each)));
}

/** Less than half of a short value may differ, since two slips turn any code such as JP into any other. */
export function valueMeant(value: Value, allowed: string[]): string | undefined {
  const text = printedText(value);
  return text ? nearest(text, allowed, text.length < 4 ? Math.floor(text.length / 3) : undefined) : undefined;
}

function overlaps(written: string, key: string): boolean {
  if (Math.min(written.length, key.length) <= 3 || areOpposites(written, key)) return false;
  const holdsKey = written.startsWith(key) || written.endsWith(key);
  return key.endsWith(written) || (holdsKey && key.length >= written.length * LEAST_SHARE);
}

function areOpposites(a: string, b: string): boolean {
  return Math.abs(a.length - b.length) === 'no'.length && (a === `no${b}` || b === `no${a}`);
}
