// Formulas for what is taken out of a table or a list.
import type { Expression } from '../syntax/tree.ts';
import { eitherOf, listOfFormulas } from './formula-operators.ts';
import { HOLE, type Formula, type Formulas } from './formula.ts';
import type { Entry, Table } from './tables.ts';
import { memberKey } from './well-known.ts';

/** `$holder[$key]` or `$holder.$key`. */
export function formulaOfItem(holder: Expression, key: Expression, formulas: Formulas): Formula {
  const entry = key.kind === 'String' ? formulaOfEntry(holder, key.value.toLowerCase(), formulas) : undefined;
  if (entry !== undefined) return entry;
  const of = formulaOfEntry(holder, 'values', formulas) ?? formulas.read(holder);
  if (typeof of === 'string') return HOLE;
  return of.op === 'some' ? of : of.op === 'list' || of.op === 'listing' ? { op: 'some', of } : HOLE;
}

/** `name` is in lower case. Undefined unless the holder is a table that is known. */
export function formulaOfEntry(holder: Expression, name: string, formulas: Formulas): Formula | undefined {
  const table = formulas.tables.behind(holder);
  if (!table) return undefined;
  const held = heldUnder(name, table, formulas);
  return table.handedOnAt <= holder.start ? eitherOf(held, HOLE) : held;
}

function allIn({ written, later }: Table, side: 'keys' | 'values', { read }: Formulas): Formula {
  const parts = written.concat(later ?? []).map(({ key, value }) => read(side === 'keys' ? key : value));
  if (parts.length === 0) return HOLE;
  return later ? { op: 'some', of: listOfFormulas(parts) } : listOfFormulas(parts);
}

/** When an entry is put in is not followed, so one that may be is only possible. */
function heldUnder(name: string, table: Table, formulas: Formulas): Formula {
  const { written, later } = table;
  const { read } = formulas;
  const isNamed = ({ key }: Entry) => memberKey({ member: key }) === name;
  const first = written.find(isNamed);
  if (!first && (name === 'keys' || name === 'values')) return allIn(table, name, formulas);
  const rivals = later?.filter((entry) => isNamed(entry) || entry.key.kind !== 'String') ?? [];
  if (rivals.length === 0) return read(first?.value);
  const parts = (first ? [first, ...rivals] : rivals).map(({ value }) => read(value));
  return parts.every((part) => part === HOLE) ? HOLE : { op: 'some', of: { op: 'either', parts } };
}
