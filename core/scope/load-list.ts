import type { Load } from '../project/project.ts';
import { append } from '../text/groups.ts';
import { compareText } from '../text/words.ts';
import type { Seen } from './run.ts';

/** One entry for each file that a load reaches, and one for what it could not be followed to. */
export function listLoads(seen: Seen): Load[] {
  const loads: Load[] = [];
  for (const { from, start, end, kind, to, reason, external, beyond } of seen.loads.values()) {
    const add = (to: string | null, assumed: boolean, reason: string | null, external: boolean) => {
      const load: Load = { from, start, end, kind, to, reason, external, assumed, inCycle: false };
      if (beyond !== undefined) load.beyond = beyond;
      loads.push(load);
      return load;
    };
    to.forEach((assumed, path) => add(path, assumed, null, false));
    if (reason !== null) add(null, false, reason, external);
    else if (to.size === 0) add(null, false, 'No script in the folder fits it.', external).isEmpty = true;
  }
  markCycles(loads.filter(({ kind, assumed }) => !assumed && (kind === 'dot-source' || kind === 'import')));
  return loads.sort((a, b) => compareText(a.from, b.from) || a.start - b.start || compareText(a.to ?? '', b.to ?? ''));
}

/** An edge is in a cycle if its ends are in one strongly connected component, found by Kosaraju's two passes. */
export function markCycles(edges: readonly Pick<Load, 'from' | 'to' | 'inCycle'>[]): void {
  const forward = new Map<string, string[]>();
  const backward = new Map<string, string[]>();
  for (const { from, to } of edges) {
    if (to === null) continue;
    append(forward, from, to);
    append(backward, to, from);
  }

  const finished: string[] = [];
  const visited = new Set<string>();
  for (const root of forward.keys()) {
    const stack = visited.has(root) ? [] : [root];
    visited.add(root);
    for (let file = stack.at(-1); file !== undefined; file = stack.at(-1)) {
      const next = forward.get(file)?.pop();
      if (next === undefined) finished.push(stack.pop() as string);
      else if (!visited.has(next)) stack.push(next);
      visited.add(next ?? file);
    }
  }

  const component = new Map<string, string>();
  for (const root of finished.reverse()) {
    const stack = [root];
    for (let file = stack.pop(); file !== undefined; file = stack.pop()) {
      if (component.has(file)) continue;
      component.set(file, root);
      for (const earlier of backward.get(file) ?? []) stack.push(earlier);
    }
  }
  for (const edge of edges) edge.inCycle = edge.to !== null && component.get(edge.from) === component.get(edge.to);
}
