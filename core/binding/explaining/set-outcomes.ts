// Which sets a call leaves standing, and why each other one is out.
import { ALL_SETS } from '../../signature/signature.ts';
import { listOf } from '../../text/words.ts';
import type { Binding } from '../binding.ts';
import type { SetOutcome } from '../explanation.ts';
import { dashed } from '../failures/failure.ts';
import { missingIn } from '../phases/mandatory.ts';
import { fullTable, type Run, type Traced } from '../run.ts';
import { namesOfSets } from '../table.ts';

export function setOutcomes(run: Run, binding: Binding): SetOutcome[] {
  const table = fullTable(run);
  if (table.setNames.length === 0) {
    return [{ name: ALL_SETS, state: binding.outcome === 'binds' ? 'chosen' : 'possible', reason: '' }];
  }
  const named = binding.outcome === 'binds' ? binding.sets.filter((set) => set !== ALL_SETS) : [];
  const left = named.length > 0 ? named : namesOfSets(table, run.alive);
  const isSettled = left.length === 1 && binding.outcome !== 'unknown';
  const deciding = [...run.bound.keys()].filter(({ sets }) => sets !== 0);
  return table.setNames.map((name, place) => {
    if (left.includes(name)) return { name, state: isSettled ? 'chosen' : 'possible', reason: '' };
    const set = 1 << place;
    const lacks = deciding.filter(({ sets }) => !(sets & set));
    if (lacks.length > 0) return { name, state: 'ruled-out', reason: `has no ${listOf(lacks.map(dashed), 'or', 3)}` };
    const step = run.trace?.find(({ alive }) => !(alive & set));
    return { name, state: 'ruled-out', reason: step ? whyRuledOut(run, step, set) : 'not reached' };
  });
}

export function whyRuledOut(run: Run, traced: Traced, set: number): string {
  if (traced.kind === 'bound' && !(traced.slot.sets & set)) return `has no ${dashed(traced.slot)}`;
  const why = traced.kind === 'narrowed' ? traced.why : undefined;
  if (why === 'default' || why === 'default-before-input') return 'is not the default';
  const needs = why === 'takes-input' ? [] : missingIn(run, set).filter((role) => role.set !== 0);
  if (needs.length === 0) return 'does not take the input';
  const names = needs.map(({ slot }) => dashed(slot));
  return `needs ${listOf(names, 'and', 3)}`;
}
