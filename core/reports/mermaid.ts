// The load graph as a Mermaid flowchart, which GitHub, GitLab and many wikis draw.
import { edgeLabel, type GraphEdge, type GraphNode } from '../graph/graph.ts';
import { withoutControls } from './controls.ts';
import { CYCLE_COLOUR } from './palette.ts';
import { graphOf, type Subject } from './subject.ts';

const ARROWS: Record<GraphEdge['kind'], string> = { 'dot-source': '-->', call: '-.->', import: '==>', launch: '--o' };
const SHAPES: Record<GraphNode['kind'], [string, string]> = {
  file: ['[', ']'],
  folder: ['[[', ']]'],
  group: ['[[', ']]'],
  unresolved: ['{{', '}}'],
  external: ['([', '])'],
};

export function writeMermaid(subject: Subject): string {
  const { nodes, edges } = graphOf(subject);
  const names = new Map(nodes.map(({ id }, index) => [id, `n${index}`]));
  const cycle = edges.flatMap(({ inCycle }, index) => (inCycle ? index : []));
  const lines = [
    ...nodes.map(({ id, kind, label, detail }) => {
      const [open, close] = SHAPES[kind];
      return `${names.get(id)}${open}"${[label, detail].filter(Boolean).map(escaped).join('<br>')}"${close}`;
    }),
    ...edges.map((edge) => `${names.get(edge.from)} ${ARROWS[edge.kind]}|"${edgeLabel(edge)}"| ${names.get(edge.to)}`),
    ...(cycle.length > 0 ? [`linkStyle ${cycle.join(',')} stroke:${CYCLE_COLOUR}`] : []),
  ];
  return `flowchart LR\n${lines.map((line) => `  ${line}\n`).join('')}`;
}

/** Mermaid reads HTML, Markdown, icons and formulas in labels, so all but the plainest characters go as codes. */
function escaped(text: string): string {
  return withoutControls(text).replace(/[^\p{L}\p{N} .,/-]/gu, (character) => `#${character.codePointAt(0)};`);
}
