// Places a graph in layers, from left to right or downwards. The same graph always gets the same picture.
import { Graph, layout } from '@dagrejs/dagre';
import { append } from '../text/groups.ts';
import type { GraphEdge, GraphNode, LoadGraph } from './graph.ts';

export interface PlacedGraph extends LoadGraph {
  width: number;
  height: number;
  nodes: PlacedNode[];
  edges: PlacedEdge[];
}

/** `x` and `y` are its top left corner. It fits its label in 12px monospace, and its detail in 10.5px below that. */
export interface PlacedNode extends GraphNode, Point {
  width: number;
  height: number;
}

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
  routes: { edge: GraphEdge; points: Point[] }[];
}

const MARGIN = 16;
const GAP = 36;
/** Past this many edges, the search for the tightest layers takes seconds. */
const MANY_EDGES = 300;

/** A downward picture is one from left to right, of boxes that stand on end, mirrored in its diagonal. */
export function layOut(graph: LoadGraph, downwards = false): PlacedGraph {
  const parts = connectedParts(graph).map(({ nodes, edges }) => placePart(nodes, edges, downwards));
  const placed: PlacedGraph = { ...graph, width: 2 * MARGIN, height: 2 * MARGIN, nodes: [], edges: [] };
  for (const [part, origin] of pack(parts)) {
    const move = (point: Point) => {
      const { x, y } = downwards ? { x: point.y, y: point.x } : point;
      return { x: Math.round(x + origin.x), y: Math.round(y + origin.y) };
    };
    for (const node of part.nodes) placed.nodes.push({ ...node, ...sizeOf(node), ...move(node) });
    for (const route of part.routes) {
      const points = route.points.map(move);
      placed.edges.push({
        ...route.edge,
        path: curveThrough(points, downwards),
        middle: points[points.length >> 1] as Point,
      });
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
  const ranker = edges.length > MANY_EDGES ? 'tight-tree' : 'network-simplex';
  const drawing = new Graph({ multigraph: true });
  const turned = ({ width, height }: Size) => (downwards ? { width: height, height: width } : { width, height });
  drawing.setGraph({
    rankdir: 'LR',
    nodesep: 12,
    edgesep: 12,
    ranksep: downwards ? 24 : 72,
    acyclicer: 'greedy',
    ranker,
  });
  for (const node of nodes) drawing.setNode(keyOf(node.id), turned(sizeOf(node)));

  // Loads of several kinds between two nodes are routed as one, and drawn side by side.
  const bundles = new Map<string, GraphEdge[]>();
  for (const edge of edges) append(bundles, `${keyOf(edge.from)} ${keyOf(edge.to)}`, edge);
  const endsOf = (key: string) => key.split(' ') as [string, string];
  for (const [key, { length }] of bundles)
    drawing.setEdge(...endsOf(key), { width: 20, height: 14 * length, labelpos: 'c' });
  layout(drawing);

  const boxes = new Map(
    nodes.map((node): [string, PlacedNode] => {
      const { x, y, width, height } = drawing.node(keyOf(node.id)) as PlacedNode;
      return [node.id, { ...node, x: x - width / 2, y: y - height / 2, width, height }];
    }),
  );
  const routes = [...bundles].flatMap(([key, bundle]) =>
    bundle.map((edge, index) => {
      const bends = (drawing.edge(...endsOf(key)) as { points: Point[] }).points.slice(1, -1);
      const lane = index - (bundle.length - 1) / 2;
      return { edge, points: route(boxes.get(edge.from) as PlacedNode, bends, boxes.get(edge.to) as PlacedNode, lane) };
    }),
  );
  return { ...turned(drawing.graph() as Size), nodes: [...boxes.values()], routes };
}

function sizeOf({ label, detail }: GraphNode): Size {
  return { width: Math.ceil(Math.max(columns(label) * 7.3, columns(detail) * 6.4, 48)) + 24, height: detail ? 42 : 30 };
}

/** East Asian characters take two columns. */
function columns(text: string): number {
  return text.length + text.replace(/[^\u2E80-\uD7AF\uF900-\uFF60]/g, '').length;
}

/** An edge that runs backwards closes a cycle. It keeps below the middle of each side, clear of the forward edges. */
function route(from: PlacedNode, bends: Point[], to: PlacedNode, lane: number): Point[] {
  const forwards = from.x < to.x;
  const shift = lane * 8 + (forwards ? 0 : 9);
  const side = (box: PlacedNode, right: boolean) => ({
    x: box.x + (right ? box.width : 0),
    y: box.y + box.height / 2 + shift,
  });
  return [side(from, forwards), ...bends.map(({ x, y }) => ({ x, y: y + lane * 14 })), side(to, !forwards)];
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
