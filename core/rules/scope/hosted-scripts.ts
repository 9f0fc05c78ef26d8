// Where most of a library's users do not load it, that is no slip in each: something that is not seen loads it and runs them.
import type { Project } from '../../project/project.ts';
import { cached } from '../../text/groups.ts';

const FEWEST_SCRIPTS = 5;

/** The paths of such libraries. */
export function librariesOfUnseenHost({ mishaps, loads }: Project): Set<string> {
  const lacking = new Map<string, Set<string>>();
  for (const { cause, command, entry } of mishaps.strays)
    if (cause.kind === 'not-loaded') cached(lacking, command.file, () => new Set<string>()).add(entry);
  const loading = new Map<string, Set<string>>();
  for (const { from, to } of loads) if (to && lacking.has(to)) cached(loading, to, () => new Set<string>()).add(from);
  const isHosted = ([library, { size }]: [string, Set<string>]) =>
    size >= FEWEST_SCRIPTS && size > (loading.get(library)?.size ?? 0);
  return new Set([...lacking].filter(isHosted).map(([library]) => library));
}
