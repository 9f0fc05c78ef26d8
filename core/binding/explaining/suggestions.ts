// The nearest calls that bind: a breadth-first search over small repairs, each of which the binder judges.
import type { CallSite } from '../../summary/summary.ts';
import { attempt } from '../bind.ts';
import type { Suggestion } from '../explanation.ts';
import { numbered, type Piece } from './pieces.ts';
import { repairsFor } from './repairs.ts';
import type { Subject } from './subject.ts';

const MOST_SUGGESTIONS = 4;
/** With this many, calls that need one more repair are not tried. */
const ENOUGH_SUGGESTIONS = 2;
const MOST_REPAIRS = 4;
const MOST_TRIED = 120;
const MOST_ARGUMENTS = 100;

/** Starts from `first`. A typed call keeps what stands around it. One from a file is cut out, with a variable for its input. */
export function suggest(
  { signature, context }: Subject,
  site: CallSite,
  first: Piece[],
  text: string,
  isTyped: boolean,
): Suggestion[] {
  if (site.arguments.length > MOST_ARGUMENTS) return [];
  const before = isTyped ? text.slice(0, site.start) : site.input ? '$object | ' : '';
  const after = isTyped ? text.slice(site.arguments.at(-1)?.end ?? site.nameEnd) : '';
  const head = before + text.slice(site.start, site.nameEnd);
  const seen = new Set<string>();
  const found: Suggestion[] = [];
  let level: Piece[][] = [first];

  for (let repairs = 0; repairs <= MOST_REPAIRS && found.length < ENOUGH_SUGGESTIONS; repairs++) {
    const next: Piece[][] = [];
    for (const pieces of level) {
      const call = [head, ...pieces.map((piece) => piece.text)].join(' ') + after;
      if (seen.has(call) || seen.size >= MOST_TRIED) continue;
      seen.add(call);
      const given = numbered(pieces);
      const { binding, run } = attempt(signature, { ...site, arguments: given }, context, false);
      if (binding.outcome === 'unknown') continue;
      // A call that binds only if nothing is piped in is no remedy.
      const failure =
        binding.outcome === 'fails' ? binding.failure : binding.risks.find(({ kind }) => kind === 'input-not-bound');
      if (failure) next.push(...repairsFor(run, failure, given));
      else if (binding.outcome === 'binds')
        found.push({ text: call, set: binding.sets.length === 1 ? (binding.sets[0] ?? null) : null });
    }
    level = next;
  }
  return found.slice(0, MOST_SUGGESTIONS);
}
