// The load graph for Graphviz.
import { edgeLabel, type GraphEdge, type GraphNode } from '../graph/graph.ts';
import { withoutControls } from './controls.ts';
import { CYCLE_COLOUR } from './palette.ts';
import { graphOf, type Subject } from './subject.ts';

const EDGE_STYLES: Record<GraphEdge['kind'], string> = {
  'dot-source': 'style=solid',
  call: 'style=dashed',
  import: 'style=bold',
  launch: 'style=dotted',
};
const NODE_STYLES: Record<GraphNode['kind'], string> = {
  file: 'shape=box, style=rounded',
  folder: 'shape=folder',
  group: 'shape=box3d',
  unresolved: 'shape=hexagon, style=dashed',
  external: 'shape=component',
};

export function writeDot(subject: Subject): string {
  const { nodes, edges } = graphOf(subject);
  const names = new Map(nodes.map(({ id }, index) => [id, `n${index}`]));
  const colour = ({ inCycle }: { inCycle: boolean }) => (inCycle ? `, color="${CYCLE_COLOUR}"` : '');
  const lines = [
    'rankdir=LR',
    'node [fontname="Helvetica", fontsize=11]',
    'edge [fontname="Helvetica", fontsize=9]',
    ...nodes.map((node) => {
      const label = [node.label, node.detail].filter(Boolean).map(escaped).join('\\n');
      return `${names.get(node.id)} [label="${label}", ${NODE_STYLES[node.kind]}${colour(node)}]`;
    }),
    ...edges.map((edge) => {
      const attributes = `label="${edgeLabel(edge)}", ${EDGE_STYLES[edge.kind]}${colour(edge)}`;
      return `${names.get(edge.from)} -> ${names.get(edge.to)} [${attributes}]`;
    }),
  ];
  return `digraph loads {\n${lines.map((line) => `  ${line};\n`).join('')}}\n`;
}

/** Graphviz reads backslash codes and HTML entities even in a quoted label. */
function escaped(text: string): string {
  return withoutControls(text)
    .replace(/\s/g, ' ')
    .replace(/[\\"]/g, '\\$&')
    .replaceAll('&', '&amp;')
    .replaceAll('<', '&lt;');
}
