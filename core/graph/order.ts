// Orders the nodes within each layer so that few edges cross. The library's own method leaves a node where it is when
// it has no neighbour on the side being swept, and in a graph of scripts most nodes have only one side.
import type { Graph } from '@dagrejs/dagre';

interface Spot {
  key: string;
  place: number;
  /** Its neighbours in the layer before, and in the layer after. */
  sides: [Spot[], Spot[]];
}

const SWEEPS = 6;
/** Sifting is quadratic in a layer's edges. */
const MOST_SIFTED_EDGES = 400;

/** The library has cut the edges so that each joins neighbouring ranks, and the odd ranks hold only their midpoints. */
export function orderLayers(drawing: Graph): void {
  const labelOf = (key: string) => drawing.node(key) as { rank: number; order: number };
  const spots = new Map<string, Spot>();
  for (const key of drawing.nodes())
    if (labelOf(key).rank % 2 === 0) spots.set(key, { key, place: 0, sides: [[], []] });
  const midpoints = drawing.nodes().flatMap((key) => {
    if (spots.has(key)) return [];
    const [from, to] = [drawing.predecessors(key), drawing.successors(key)].map((ends) =>
      spots.get(ends?.[0] as string),
    ) as [Spot, Spot];
    from.sides[1].push(to);
    to.sides[0].push(from);
    return { key, from, to };
  });

  const layers: Spot[][] = [];
  for (const spot of depthFirst([...spots.values()])) (layers[labelOf(spot.key).rank / 2] ??= []).push(spot);
  layers.forEach(renumber);
  for (let sweep = 0; sweep < SWEEPS && midpoints.length <= MOST_SIFTED_EDGES; sweep++) {
    for (const layer of sweep % 2 ? layers.toReversed() : layers) {
      if (sweep < SWEEPS / 2) gather(layer, sweep % 2 ? 1 : 0);
      sift(layer);
    }
  }

  for (const { key, place } of spots.values()) labelOf(key).order = place;
  const counts: number[] = [];
  for (const { key } of midpoints.sort((a, b) => a.from.place - b.from.place || a.to.place - b.to.place)) {
    const label = labelOf(key);
    label.order = counts[label.rank] ?? 0;
    counts[label.rank] = label.order + 1;
  }
}

/** Whichever way the edges run, so that what is joined starts out together. */
function depthFirst(spots: Spot[]): Set<Spot> {
  const seen = new Set<Spot>();
  const pending = spots.toReversed();
  for (let spot; (spot = pending.pop());) {
    if (seen.has(spot)) continue;
    seen.add(spot);
    for (const next of spot.sides.flat().reverse()) pending.push(next);
  }
  return seen;
}

/** Sorts a layer by where its neighbours on one side are. Those with none there keep their places, for `sift` to move. */
function gather(layer: Spot[], side: 0 | 1): void {
  const mean = ({ sides }: Spot) => sides[side].reduce((sum, { place }) => sum + place, 0) / sides[side].length;
  const sorted = layer
    .filter(({ sides }) => sides[side].length > 0)
    .sort((a, b) => mean(b) - mean(a) || b.place - a.place);
  for (const [place, { sides }] of layer.entries()) if (sides[side].length > 0) layer[place] = sorted.pop() as Spot;
  renumber(layer);
}

/** Moves each node in turn to the place where its edges cross fewest others. */
function sift(layer: Spot[]): void {
  for (const spot of [...layer]) {
    const home = layer.indexOf(spot);
    layer.splice(home, 1);
    const costs = [0];
    for (const other of layer) costs.push((costs.at(-1) as number) + gainAbove(spot, other));
    const least = Math.min(...costs);
    layer.splice(costs[home] === least ? home : costs.indexOf(least), 0, spot);
  }
  renumber(layer);
}

/** How many fewer crossings there are with `spot` above `other` than below it. */
function gainAbove(spot: Spot, other: Spot): number {
  let gain = 0;
  for (const side of [0, 1] as const) {
    for (const mine of spot.sides[side])
      for (const theirs of other.sides[side]) gain += Math.sign(theirs.place - mine.place);
  }
  return gain;
}

function renumber(layer: Spot[]): void {
  for (const [place, spot] of layer.entries()) spot.place = place;
}
