import type { Drawing, GraphRequest } from '../../../contract/views/scope.ts';
import { foldGraph } from '../../../core/graph/fold.ts';
import type { LoadGraph } from '../../../core/graph/graph.ts';
import { layOut, type PlacedGraph } from '../../../core/graph/layout.ts';
import type { Project } from '../../../core/project/project.ts';
import { firstOf } from './lists.ts';
import { loadItem } from './loads.ts';
import type { Snapshot } from './snapshot.ts';

const MOST_LOADS = 20;
/** About the size of the graph's pane in a small window, and the least scale at which its text is easily read. */
const PANE = { width: 760, height: 560 };
const LEGIBLE = 0.75;
/** How many nodes folders may open into by themselves. */
const BUDGETS = { generous: 28, tight: 12 };

export function drawGraph(snapshot: Snapshot, request: GraphRequest): Drawing {
  const { width, height, nodes, edges, unconnected } = arrange(snapshot.project, request);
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

/** The budget is chosen before anything is unfolded by hand, so that unfolding one folder never folds another. */
function arrange(project: Project, request: GraphRequest): PlacedGraph {
  const place = (budget: number, expanded: string[]) => bestFit(foldGraph(project, { ...request, budget, expanded }));
  const generous = place(BUDGETS.generous, []);
  const tight = scaleOf(generous) < LEGIBLE ? place(BUDGETS.tight, []) : generous;
  const isTight = scaleOf(tight) > scaleOf(generous);
  if (request.expanded.length > 0) return place(isTight ? BUDGETS.tight : BUDGETS.generous, request.expanded);
  return isTight ? tight : generous;
}

/** From left to right, unless a small graph would be drawn larger downwards. */
function bestFit(graph: LoadGraph): PlacedGraph {
  const across = layOut(graph);
  if (scaleOf(across) === 1 || graph.nodes.length > BUDGETS.generous) return across;
  const down = layOut(graph, true);
  return scaleOf(down) > scaleOf(across) ? down : across;
}

function scaleOf({ width, height }: PlacedGraph): number {
  return Math.min(1, PANE.width / width, PANE.height / height);
}
