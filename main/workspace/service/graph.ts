import type { Drawing, GraphRequest } from '../../../contract/views/scope.ts';
import { foldGraph } from '../../../core/graph/fold.ts';
import type { LoadGraph } from '../../../core/graph/graph.ts';
import { layOut, type PlacedGraph } from '../../../core/graph/layout.ts';
import { firstOf } from './lists.ts';
import type { Snapshot } from './snapshot.ts';
import { loadItem } from './source.ts';

const MOST_LOADS = 20;
/** About what the graph's pane holds in a small window. */
const PANE = { width: 760, height: 560, nodes: 24 };

export function drawGraph(snapshot: Snapshot, request: GraphRequest): Drawing {
  const { width, height, nodes, edges, unconnected } = bestFit(
    foldGraph(snapshot.project, { ...request, budget: PANE.nodes }),
  );
  return {
    width,
    height,
    nodes,
    edges: edges.map((edge) => ({
      ...edge,
      loads: firstOf(edge.loads, MOST_LOADS, (load) => loadItem(snapshot, load)),
    })),
    unconnected: unconnected.length,
  };
}

/** From left to right, unless a small graph would be drawn larger downwards. */
function bestFit(graph: LoadGraph): PlacedGraph {
  const scaleOf = ({ width, height }: PlacedGraph) => Math.min(1, PANE.width / width, PANE.height / height);
  const across = layOut(graph);
  if (scaleOf(across) === 1 || graph.nodes.length > 2 * PANE.nodes) return across;
  const down = layOut(graph, true);
  return scaleOf(down) > scaleOf(across) ? down : across;
}
