import type { Load, Project } from '../project/project.ts';
import { append, cached } from '../text/groups.ts';
import { folderOf, leafOf } from '../text/paths.ts';
import { abridge, compareText, counted } from '../text/words.ts';
import { foldFolders } from './folders.ts';
import type { GraphEdge, GraphNode, GraphView, LoadGraph } from './graph.ts';
import { groupFiles } from './groups.ts';

const READABLE_NODES = 28;
const LONGEST_LABEL = 36;

type Source = Pick<Project, 'files' | 'loads'>;

/** The project's loads, with files folded together until the graph is small enough to read. */
export function foldGraph(project: Source, view: GraphView = {}): LoadGraph {
  const { kinds, focus = null, hideExternal = false } = view;
  const wanted = project.loads.filter(
    (load) => (kinds?.includes(load.kind) ?? true) && !(hideExternal && load.external),
  );
  const loads = focus === null ? wanted : loadsAround(focus, wanted);

  const connected = new Set(loads.flatMap(({ from, to }) => (to === null ? [from] : [from, to])));
  if (focus !== null && project.files.has(focus)) connected.add(focus);
  const choices = {
    expanded: new Set(view.expanded),
    collapsed: new Set(view.collapsed),
    budget: view.budget ?? READABLE_NODES,
    focus,
  };
  const owners = foldFolders([...connected].sort(compareText), choices);
  groupFiles(owners, loads, choices);

  const members = new Map<string, string[]>();
  for (const [path, id] of owners) append(members, id, path);
  const nodes = new Map([...members].map(([id, files]) => [id, nodeOf(id, files, project, focus)]));
  const edges = connect(loads, owners, nodes, project);
  const isUnconnected = (path: string) => !connected.has(path) && project.files.get(path)?.role !== 'data';
  return {
    nodes: [...nodes.values()],
    edges,
    unconnected: focus === null ? [...project.files.keys()].filter(isUnconnected) : [],
  };
}

/** The loads that lead to a file, and those that follow from it. Each file is visited once in each direction. */
function loadsAround(focus: string, loads: Load[]): Load[] {
  const kept = new Set<Load>();
  for (const [near, far] of [
    ['from', 'to'],
    ['to', 'from'],
  ] as const) {
    const byEnd = new Map<string | null, Load[]>();
    for (const load of loads) append(byEnd, load[near], load);
    const reached = new Set([focus]);
    for (const path of reached) {
      for (const load of byEnd.get(path) ?? []) {
        kept.add(load);
        if (load[far] !== null) reached.add(load[far]);
      }
    }
  }
  return loads.filter((load) => kept.has(load));
}

function nodeOf(id: string, files: string[], project: Source, focus: string | null): GraphNode {
  const colon = id.indexOf(':');
  const kind = id.slice(0, colon) as 'file' | 'folder' | 'group';
  const path = id.slice(colon + 1);
  const folder = folderOf(path);
  const name = leafOf(path);
  const count = counted(files.length, 'file');
  const isInOneFolder = files.every((file) => folderOf(file) === folder);
  const [label, detail] = {
    file: [name, folder],
    folder: [`${path}/`, count],
    group: [count, isInOneFolder ? folder && `in ${folder}` : 'in several folders'],
  }[kind] as [string, string];
  return {
    id,
    kind,
    label: kind === 'file' ? abridge(label, LONGEST_LABEL + 8) : abridgeStart(label),
    detail: abridgeStart(detail),
    files,
    role: kind === 'file' ? (project.files.get(path)?.role ?? null) : null,
    inCycle: false,
    focused: kind === 'file' && path === focus,
  };
}

/** Makes the edges, marks the nodes in cycles, and adds a node wherever loads end nowhere. */
function connect(loads: Load[], owners: Map<string, string>, nodes: Map<string, GraphNode>, project: Source) {
  const edges = new Map<string, GraphEdge>();
  const loose = new Map<string, Load[]>();
  for (const load of loads) {
    const from = owners.get(load.from) as string;
    const to =
      load.to === null ? `${load.external ? 'external' : 'unresolved'}:${from}` : (owners.get(load.to) as string);
    if (load.to === null) append(loose, to, load);
    if (load.inCycle) (nodes.get(from) as GraphNode).inCycle = true;
    if (from === to) continue;
    const start = (): GraphEdge => ({ from, to, kind: load.kind, inCycle: false, loads: [] });
    const edge = cached(edges, [from, to, load.kind].join('\0'), start);
    edge.loads.push(load);
    edge.inCycle ||= load.inCycle;
  }
  for (const [id, ends] of loose) nodes.set(id, looseEnd(id, ends, project));
  return [...edges.values()];
}

function looseEnd(id: string, loads: Load[], project: Source): GraphNode {
  const written = ({ from, start, end }: Load) =>
    abridge(project.files.get(from)?.text.slice(start, end) ?? '', LONGEST_LABEL);
  const texts = new Set(loads.map(written));
  const kind = loads[0]?.external ? 'external' : 'unresolved';
  const why = loads.every(({ isEmpty }) => isEmpty) ? 'finds no script' : 'not followed';
  return {
    id,
    kind,
    label: texts.size === 1 ? [...texts].join('') : counted(loads.length, kind === 'external' ? 'import' : 'load'),
    detail: kind === 'external' ? 'outside the folder' : why,
    files: [],
    role: null,
    inCycle: false,
    focused: false,
  };
}

/** A long path is told apart by its end. */
function abridgeStart(path: string): string {
  return path.length > LONGEST_LABEL ? `…${path.slice(1 - LONGEST_LABEL)}` : path;
}
