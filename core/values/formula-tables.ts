// Formulas for what is taken out of a table or a list.
import type { Expression, Hashtable, Index } from '../syntax/tree.ts';
import { changeBy } from './changes.ts';
import { eitherOf, listOfFormulas } from './formula-operators.ts';
import { HOLE, type Formula, type Formulas } from './formula.ts';
import { memberKey } from './well-known.ts';

/** A larger table holds data, and not the paths of scripts. */
const MOST_ENTRIES = 200;
/** Past this many, one is taken to hand the table on. */
const MOST_MENTIONS = 100;

export function formulaOfIndex({ target, index }: Index, formulas: Formulas): Formula {
  const entry = index.kind === 'String' ? formulaOfEntry(target, index.value.toLowerCase(), formulas) : undefined;
  if (entry !== undefined) return entry;
  const of = formulaOfEntry(target, 'values', formulas) ?? formulas.read(target);
  return typeof of !== 'string' && (of.op === 'list' || of.op === 'listing') ? { op: 'some', of } : HOLE;
}

/** `name` is in lower case. Undefined unless the holder is a table that is written out, with a cast or without. */
export function formulaOfEntry(holder: Expression, name: string, formulas: Formulas): Formula | undefined {
  const source = formulas.sourceOf(holder);
  const table = source.kind === 'Cast' ? source.operand : source;
  if (table.kind !== 'Hashtable') return undefined;
  const written = writtenUnder(name, table, formulas);
  return wasHandedOn(holder, formulas) ? eitherOf(written, HOLE) : written;
}

function writtenUnder(name: string, { entries }: Hashtable, formulas: Formulas): Formula {
  if (entries.length > MOST_ENTRIES) return HOLE;
  const entry = entries.find(({ key }) => memberKey({ member: key }) === name);
  if (entry) return formulas.read(entry.value);
  if (entries.length === 0 || (name !== 'keys' && name !== 'values')) return HOLE;
  return listOfFormulas(entries.map(({ key, value }) => formulas.read(name === 'keys' ? key : value)));
}

/** Other code has got hold of the table further up, and may have changed it. */
function wasHandedOn(holder: Expression, { outline }: Formulas): boolean {
  if (holder.kind !== 'Variable') return false;
  for (const [count, mention] of outline.mentions(holder.key).entries()) {
    if (mention === holder) break;
    if (count >= MOST_MENTIONS || changeBy(mention)?.kind === 'escape') return true;
  }
  return false;
}
