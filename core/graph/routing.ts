// Which edges are routed around the boxes, and so decide where the boxes go. The rest are drawn straight.
import { append } from '../text/groups.ts';

/** The keys of the nodes that an edge leads from and to. */
export type Ends = [from: string, to: string];

/** Routing more edges than this can take seconds. */
const MOST_ROUTED = 200;
/** Among more nodes, edges that cross many layers can take minutes. */
const MOST_NODES = 300;

/** The graph must be connected. */
export function edgesToRoute(edges: readonly Ends[], nodeCount: number): readonly Ends[] {
  if (edges.length <= MOST_ROUTED) return edges;
  return nodeCount <= MOST_NODES ? twoForEachNode(edges) : spanningTree(edges);
}

function twoForEachNode(edges: readonly Ends[]): Ends[] {
  const counts = new Map<string, number>();
  return edges.filter((ends) => {
    if (ends.every((key) => (counts.get(key) ?? 0) >= 2)) return false;
    for (const key of ends) counts.set(key, (counts.get(key) ?? 0) + 1);
    return true;
  });
}

/** Breadth first, which keeps it shallow. */
function spanningTree(edges: readonly Ends[]): Ends[] {
  const byNode = new Map<string, Ends[]>();
  for (const ends of edges) for (const key of ends) append(byNode, key, ends);
  const tree = new Set<Ends>();
  const reached = new Set(edges[0]?.slice(0, 1));
  for (const key of reached) {
    for (const ends of byNode.get(key) ?? []) {
      const other = ends[0] === key ? ends[1] : ends[0];
      if (!reached.has(other)) tree.add(ends);
      reached.add(other);
    }
  }
  return edges.filter((ends) => tree.has(ends));
}
