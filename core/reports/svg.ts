// The load graph as a picture, alone or within the HTML report.
import { EDGE_LABELS, edgeLabel, type GraphEdge } from '../graph/graph.ts';
import { layOut, type PlacedEdge, type PlacedGraph, type PlacedNode } from '../graph/layout.ts';
import { counted, listOf } from '../text/words.ts';
import { Markup, markup } from './markup.ts';
import { MONO, SANS, themed } from './palette.ts';
import { graphOf, type Subject } from './subject.ts';

const LEGEND_HEIGHT = 40;
const KEY_WIDTH = 132;
/** Of the legend's font, on average. */
const LETTER_WIDTH = 6.2;

export function writeSvg(subject: Subject): string {
  return `<?xml version="1.0" encoding="UTF-8"?>\n${drawGraph(subject).text}\n`;
}

export function drawGraph(subject: Subject): Markup {
  const graph = layOut(graphOf(subject));
  const keys = keysOf(graph);
  const note = noteOf(graph);
  const width = Math.max(graph.width, 32 + keys.length * KEY_WIDTH + note.length * LETTER_WIDTH);
  const height = graph.height + LEGEND_HEIGHT;
  return markup`
    <svg xmlns="http://www.w3.org/2000/svg" class="loads" width="${Math.ceil(width)}" height="${height}"${' '}
      viewBox="0 0 ${Math.ceil(width)} ${height}" role="img" aria-label="Which file loads which in ${subject.title}">
      <style>${new Markup(style())}</style>
      <defs>${[...Object.keys(EDGE_LABELS), 'cycle'].map(arrowhead)}</defs>
      <rect class="ground" width="100%" height="100%"/>
      <g transform="translate(16 22)">
        ${keys.map(
          ([look, label], index) => markup`
          <path class="edge ${look}" d="M${index * KEY_WIDTH} 0h34" marker-end="url(#to-${look})"/>
          <text class="key" x="${index * KEY_WIDTH + 42}" y="4">${label}</text>`,
        )}
        <text class="key" x="${keys.length * KEY_WIDTH}" y="4">${note}</text>
      </g>
      <g transform="translate(0 ${LEGEND_HEIGHT})">
        ${graph.edges.map(drawEdge)}${graph.edges.map(drawCount)}${graph.nodes.map((node) => drawNode(node, graph))}
      </g>
    </svg>`;
}

function keysOf({ edges }: PlacedGraph): [look: string, label: string][] {
  const used = Object.entries(EDGE_LABELS).filter(([kind]) => edges.some((edge) => edge.kind === kind));
  return edges.some(({ inCycle }) => inCycle) ? [...used, ['cycle', '↻ in a cycle']] : used;
}

function noteOf({ nodes, unconnected }: PlacedGraph): string {
  if (nodes.length === 0) return 'No file loads another.';
  return unconnected.length > 0
    ? `Not drawn: ${counted(unconnected.length, 'file')} with no loads within the folder`
    : '';
}

function arrowhead(look: string): Markup {
  return markup`
    <marker id="to-${look}" viewBox="0 0 8 8" refX="7.5" refY="4" markerWidth="9" markerHeight="9"${' '}
      markerUnits="userSpaceOnUse" orient="auto"><path class="head ${look}" d="M0 .6 8 4 0 7.4z"/></marker>`;
}

function drawEdge(edge: PlacedEdge): Markup {
  const { kind, inCycle, path } = edge;
  return markup`
    <path class="edge ${kind}${inCycle && ' cycle'}" d="${path}" marker-end="url(#to-${inCycle ? 'cycle' : kind})">
      <title>${edgeLabel(edge)}</title>
    </path>`;
}

function drawCount({ loads, middle: { x, y } }: PlacedEdge): Markup | false {
  const text = String(loads.length);
  const width = text.length * 7 + 10;
  return (
    loads.length > 1 &&
    markup`
      <rect class="pill" x="${x - width / 2}" y="${y - 7}" width="${width}" height="14" rx="7"/>
      <text class="count" x="${x}" y="${y + 3.5}">${text}</text>`
  );
}

function drawNode(node: PlacedNode, { edges }: PlacedGraph): Markup {
  const { kind, role, label, detail, files, width, height } = node;
  const isStart = role === 'entry' || role === 'launcher';
  const reasons = (edge: GraphEdge) => (edge.to === node.id ? edge.loads.flatMap(({ reason }) => reason ?? []) : []);
  const tip = files.length > 0 ? listOf(files, 'and', 12) : [...new Set(edges.flatMap(reasons))].slice(0, 6).join('\n');
  return markup`
    <g class="node ${kind}${isStart && ' start'}${node.focused && ' focused'}${node.inCycle && ' looped'}"${' '}
      transform="translate(${node.x} ${node.y})">
      <title>${tip || label}</title>
      ${files.length > 1 && markup`<rect x="3" y="-3" width="${width}" height="${height}" rx="6"/>`}
      <rect width="${width}" height="${height}" rx="6"/>
      <text class="name" x="12" y="19">${label}</text>
      ${detail && markup`<text class="detail" x="12" y="33">${detail}</text>`}
      ${node.inCycle && markup`<text class="loop" x="${width - 11}" y="12">↻</text>`}
    </g>`;
}

/** Colours are written out rather than kept in variables, which Office and many converters don't read. */
function style(): string {
  const shapes = `
    .loads text{font:12px ${MONO}}.loads .detail{font-size:10.5px}.loads .key{font:12px ${SANS}}
    .loads .count{font-size:10px;text-anchor:middle}.loads .focused .name,.loads .start .name{font-weight:700}
    .loads .edge{fill:none;stroke-width:1.3}.loads .edge.call{stroke-dasharray:7 4}.loads .edge.import{stroke-width:2.2}
    .loads .edge.launch{stroke-dasharray:.1 5;stroke-width:2.4;stroke-linecap:round}
    .loads .unresolved rect{stroke-dasharray:4 3}.loads .focused rect{stroke-width:2.5}`;
  const colours = themed((c) => {
    const edges = { 'dot-source': c.accent, call: c.teal, import: c.muted, launch: c.violet, cycle: c.error };
    return `
      ${Object.entries(edges)
        .map(([look, colour]) => `.loads .edge.${look}{stroke:${colour}}.loads .head.${look}{fill:${colour}}`)
        .join('')}
      .loads .ground{fill:${c.ground}}.loads text{fill:${c.text}}.loads .detail,.loads .key{fill:${c.muted}}
      .loads .pill{fill:${c.ground};stroke:${c.line}}.loads .node rect{fill:${c.panel};stroke:${c.muted};stroke-opacity:.55}
      .loads .start rect,.loads .focused rect{fill:${c.tint};stroke:${c.accent};stroke-opacity:1}
      .loads .unresolved rect{fill:${c.ground};stroke:${c.warning};stroke-opacity:1}.loads .unresolved .detail{fill:${c.warning}}
      .loads .looped rect{stroke:${c.error};stroke-opacity:1}.loads .loop{fill:${c.error}}`;
  });
  return (shapes + colours).replace(/\n\s*/g, '');
}
