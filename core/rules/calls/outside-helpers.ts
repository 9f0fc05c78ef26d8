// The short functions of other files that a file calls, which may be its checks.
import type { Call } from '../../project/project.ts';
import type { Definition } from '../../summary/summary.ts';
import { cached } from '../../text/groups.ts';
import { countWhile } from '../../text/search.ts';
import type { Span } from '../../text/span.ts';
import { plainlySpelled } from '../../text/spelling.ts';
import type { FileContext } from '../rule.ts';

const LONGEST_HELPER = 3000;
const MOST_CALLS = 50;

const sources = new WeakMap<Definition, string>();

/** The source of each that is called in a span, plainly spelled. */
export function helpersCalledIn({ start, end }: Span, context: FileContext): string[] {
  const { calls } = context.file;
  const first = countWhile(calls, ({ site }) => site.start < start);
  const last = countWhile(calls, ({ site }) => site.start < end);
  return calls.slice(first, Math.min(last, first + MOST_CALLS)).flatMap((call) => sourceBehind(call, context) ?? []);
}

/** Some call in the file is to one whose source fits the pattern. */
export function callsHelperLike(pattern: RegExp, context: FileContext): boolean {
  const helpers = new Set(context.file.calls.map((call) => sourceBehind(call, context)));
  return [...helpers].some((source) => source !== undefined && pattern.test(source));
}

function sourceBehind({ file, target }: Call, { sourceOf }: FileContext): string | undefined {
  if (target.kind !== 'project' || target.command.file === file) return undefined;
  const { definition } = target.command;
  if (definition.end - definition.start > LONGEST_HELPER) return undefined;
  return cached(sources, definition, () => plainlySpelled(sourceOf(target.command)));
}
