import { cached } from '../text/groups.ts';
import type { Unit } from './units.ts';

/** An alias and what it stands for, in lower case. */
type Pair = [alias: string, target: string];

const pairsByUnit = new WeakMap<Unit, Pair[]>();

/** The aliases to which the folder, its tests aside, gives more than one meaning. */
export function contestedAliases(units: Iterable<Unit>): Set<string> {
  const targets = new Map<string, string>();
  const contested = new Set<string>();
  for (const unit of units) {
    for (const [alias, target] of unit.summary.isTest ? [] : cached(pairsByUnit, unit, pairsIn)) {
      if (cached(targets, alias, () => target) !== target) contested.add(alias);
    }
  }
  return contested;
}

function pairsIn({ summary }: Unit): Pair[] {
  const pairs: Pair[] = [];
  for (const step of summary.plans.flatMap(({ steps }) => steps)) {
    if (typeof step === 'number' || step.do !== 'alias') continue;
    const { names, target } = step;
    if (typeof names === 'string' && typeof target === 'string')
      pairs.push([names.toLowerCase(), target.toLowerCase()]);
  }
  return pairs;
}
