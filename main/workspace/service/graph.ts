import type { Drawing, GraphRequest } from '../../../contract/views/scope.ts';
import { foldGraph } from '../../../core/graph/fold.ts';
import { layOut } from '../../../core/graph/layout.ts';
import { firstOf } from './lists.ts';
import type { Snapshot } from './snapshot.ts';
import { loadItem } from './source.ts';

const MOST_LOADS = 20;

export function drawGraph(snapshot: Snapshot, request: GraphRequest): Drawing {
  const { width, height, nodes, edges, unconnected } = layOut(foldGraph(snapshot.project, request));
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
