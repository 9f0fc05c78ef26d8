// Places a graph in layers, from left to right or downwards. The same graph always gets the same picture.
import { Graph, layout } from '@dagrejs/dagre';
import { append } from '../text/groups.ts';
import type { GraphEdge, GraphNode, LoadGraph } from './graph.ts';
import { orderLayers } from './order.ts';
import { edgesToRoute, type Ends } from './routing.ts';

export interface PlacedGraph extends LoadGraph, Size {
  nodes: PlacedNode[];
  edges: PlacedEdge[];
}

/** `x` and `y` are its top left corner. It fits its label in 12px monospace, and its detail in 10.5px below that. */
export interface PlacedNode extends GraphNode, Point, Size {}

export interface PlacedEdge extends GraphEdge {
  /** For the `d` of an SVG path. It ends square to the side of its target. */
  path: string;
  /** A point on the path, where its count goes. */
  middle: Point;
}

export interface Point {
  x: number;
  y: number;
}

interface Size {
  width: number;
  height: number;
}

/** One connected part, placed around its own origin. */
interface Part extends Size {
  nodes: PlacedNode[];
  routes: Route[];
}

interface Route {
  edge: GraphEdge;
  points: Point[];
  /** Its distance from the middle of the edges between the same two nodes. */
  lane: number;
  nearSource: boolean;
}

const MARGIN = 16;
const GAP = 36;

/** A downward picture is one from left to right, of boxes that stand on end, mirrored in its diagonal. */
export function layOut(graph: LoadGraph, downwards = false): PlacedGraph {
  const parts = connectedParts(graph).map(({ nodes, edges }) => placePart(nodes, edges, downwards));
  const placed: PlacedGraph = { ...graph, width: 2 * MARGIN, height: 2 * MARGIN, nodes: [], edges: [] };
  for (const [part, origin] of pack(parts)) {
    const move = (point: Point) => {
      const { x, y } = downwards ? { x: point.y, y: point.x } : point;
      return { x: Math.round(x + origin.x), y: Math.round(y + origin.y) };
    };
    for (const node of part.nodes) placed.nodes.push({ ...node, ...turned(node, downwards), ...move(node) });
    for (const route of part.routes) {
      const points = route.points.map(move);
      placed.edges.push({ ...route.edge, path: curveThrough(points, downwards), middle: move(countPoint(route)) });
    }
    placed.width = Math.max(placed.width, Math.ceil(origin.x + part.width + MARGIN));
    placed.height = Math.max(placed.height, Math.ceil(origin.y + part.height + MARGIN));
  }
  return placed;
}

function connectedParts({ nodes, edges }: LoadGraph): Pick<LoadGraph, 'nodes' | 'edges'>[] {
  const neighbours = new Map<string, string[]>();
  for (const { from, to } of edges) {
    append(neighbours, from, to);
    append(neighbours, to, from);
  }
  const parts: Pick<LoadGraph, 'nodes' | 'edges'>[] = [];
  const partOf = new Map<string, (typeof parts)[number]>();
  for (const node of nodes) {
    if (!partOf.has(node.id)) {
      const part = { nodes: [], edges: [] };
      parts.push(part);
      const reached = new Set([node.id]);
      for (const id of reached) {
        partOf.set(id, part);
        for (const next of neighbours.get(id) ?? []) reached.add(next);
      }
    }
    partOf.get(node.id)?.nodes.push(node);
  }
  for (const edge of edges) partOf.get(edge.from)?.edges.push(edge);
  return parts.sort((a, b) => b.nodes.length - a.nodes.length);
}

function placePart(nodes: GraphNode[], edges: GraphEdge[], downwards: boolean): Part {
  // The library keeps nodes in plain objects, so it is given numbers rather than users' paths.
  const keys = new Map(nodes.map(({ id }, index) => [id, `n${index}`]));
  const keyOf = (id: string) => keys.get(id) as string;
  // More nodes make taller columns, whose edges need more room to fan out.
  const ranksep = 2 * (Math.min(60, nodes.length >> 1) + (downwards ? 16 : 28));
  const drawing = new Graph();
  drawing.setGraph({ rankdir: 'LR', nodesep: 10, edgesep: 14, ranksep, acyclicer: 'greedy' });

  // Loads of several kinds between two nodes are routed as one, and drawn side by side.
  const bundles = new Map<string, GraphEdge[]>();
  for (const edge of edges) append(bundles, `${keyOf(edge.from)} ${keyOf(edge.to)}`, edge);
  const endsOf = (key: string) => key.split(' ') as Ends;
  for (const node of nodes) drawing.setNode(keyOf(node.id), turned(sizeOf(node), downwards));
  for (const ends of edgesToRoute([...bundles.keys()].map(endsOf), nodes.length)) drawing.setEdge(...ends, {});
  layout(drawing, { customOrder: orderLayers });

  // Each layer is one column of equal boxes, so an edge bends only between columns and never passes under a box.
  const centred = nodes.map((node) => ({ node, ...(drawing.node(keyOf(node.id)) as Point & Size) }));
  const widths = new Map<number, number>();
  for (const { x, width } of centred) widths.set(x, Math.max(width, widths.get(x) ?? 0));
  const boxes = new Map<string, PlacedNode>();
  for (const { node, x, y, height } of centred) {
    const width = widths.get(x) as number;
    boxes.set(node.id, { ...node, x: x - width / 2, y: y - height / 2, width, height });
  }

  const routes = [...bundles].flatMap(([key, bundle]) => {
    const points = (drawing.edge(...endsOf(key)) as { points: Point[] } | undefined)?.points ?? [];
    const crossings = points.slice(1, -1).flatMap(({ x, y }) => {
      const width = widths.get(x);
      return width === undefined ? [] : { x: x - width / 2, y, width, height: 0 };
    });
    const [from, to] = endsOf(key);
    const nearSource = (drawing.outEdges(from)?.length ?? 0) < (drawing.inEdges(to)?.length ?? 0);
    return bundle.map((edge, index) => {
      const stops = [boxes.get(edge.from) as PlacedNode, ...crossings, boxes.get(edge.to) as PlacedNode];
      const lane = index - (bundle.length - 1) / 2;
      return { edge, lane, nearSource, points: pointsThrough(stops, lane) };
    });
  });
  return { ...turned(drawing.graph() as Size, downwards), nodes: [...boxes.values()], routes };
}

function turned({ width, height }: Size, downwards: boolean): Size {
  return downwards ? { width: height, height: width } : { width, height };
}

function sizeOf({ label, detail }: GraphNode): Size {
  return { width: Math.ceil(Math.max(columns(label) * 7.3, columns(detail) * 6.4, 48)) + 24, height: detail ? 42 : 30 };
}

/** East Asian characters take two columns. */
function columns(text: string): number {
  return text.length + text.replace(/[^\u2E80-\uD7AF\uF900-\uFF60]/g, '').length;
}

/** Where an edge leaves and enters each stop. One that runs backwards keeps low, clear of those that run forwards. */
function pointsThrough(stops: (Point & Size)[], lane: number): Point[] {
  const forwards = (stops[0] as Point).x < (stops[1] as Point).x;
  const sides = stops.flatMap(({ x, y, width, height }) => {
    const level = y + height / 2 + lane * 9 + (forwards || height === 0 ? 0 : 9);
    return (forwards ? [x, x + width] : [x + width, x]).map((side) => ({ x: side, y: level }));
  });
  return sides.slice(1, -1);
}

/** A count goes near the end that fewer edges share. Those of edges that run side by side step aside. */
function countPoint({ points, lane, nearSource }: Route): Point {
  const [a, b] = (nearSource ? points : points.slice(-2)) as [Point, Point];
  const share = a.y === b.y ? 0.5 : nearSource ? 0.2 : 0.75;
  const t = Math.max(0.15, Math.min(0.85, share + lane * 0.3));
  // The point at `t` on the curve that `curveThrough` draws between the two.
  const along = 1.5 * t * (1 - t) + t ** 3;
  return { x: a.x + (b.x - a.x) * along, y: a.y + (b.y - a.y) * t * t * (3 - 2 * t) };
}

function curveThrough(points: Point[], downwards: boolean): string {
  return points
    .map(({ x, y }, index) => {
      const previous = points[index - 1];
      if (!previous) return `M${x} ${y}`;
      const halfway = Math.round((downwards ? previous.y + y : previous.x + x) / 2);
      if (downwards) return `C${previous.x} ${halfway} ${x} ${halfway} ${x} ${y}`;
      return `C${halfway} ${previous.y} ${halfway} ${y} ${x} ${y}`;
    })
    .join('');
}

/** In rows, about half as wide again as they are high. */
function pack(parts: Part[]): [Part, Point][] {
  const area = parts.reduce((sum, { width, height }) => sum + (width + GAP) * (height + GAP), 0);
  const rowWidth = parts.reduce((widest, { width }) => Math.max(widest, width), Math.sqrt(area * 1.5));
  let [x, y, rowHeight] = [0, 0, 0];
  return parts.map((part) => {
    if (x > 0 && x + part.width > rowWidth) [x, y, rowHeight] = [0, y + rowHeight + GAP, 0];
    const origin = { x: x + MARGIN, y: y + MARGIN };
    x += part.width + GAP;
    rowHeight = Math.max(rowHeight, part.height);
    return [part, origin];
  });
}
