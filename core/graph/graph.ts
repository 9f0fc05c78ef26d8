// The graph of loads, as the window and the reports draw it. `foldGraph` chooses the nodes; `layOut` places them.
import type { Load, ProjectFile } from '../project/project.ts';

/** What the user has asked to see. */
export interface GraphView {
  /** The ids of folder and group nodes to open, however large the graph grows. */
  expanded?: readonly string[];
  /** The ids of folder nodes to keep folded, however small the graph is. */
  collapsed?: readonly string[];
  /** A path. Only what that file loads, and what loads it, directly or not, is shown. */
  focus?: string | null;
  /** By default, all. */
  kinds?: readonly Load['kind'][];
  /** Leaves out the modules that are not in the folder. */
  hideExternal?: boolean;
  /** Folders open by themselves while the graph stays within this many nodes. */
  budget?: number;
}

export interface LoadGraph {
  nodes: GraphNode[];
  edges: GraphEdge[];
  /** The paths of the files that load nothing and that nothing loads, which are not drawn. Empty with a focus. */
  unconnected: string[];
}

export interface GraphNode {
  /** `file:PATH`, `folder:PATH`, `group:FIRST_PATH`, or `unresolved:` or `external:` and the loading node's id. */
  id: string;
  /**
   * A folder stands for every file under it, and a group for several files that are alike or little connected: both
   * can be expanded. The last two kinds stand for one node's loads that end nowhere in the project.
   */
  kind: 'file' | 'folder' | 'group' | 'unresolved' | 'external';
  label: string;
  /** A second line, which may be empty. */
  detail: string;
  /** The paths that it stands for, sorted. */
  files: string[];
  /** Set for a file. */
  role: ProjectFile['role'] | null;
  /** It is part of a cycle, or holds one. */
  inCycle: boolean;
  focused: boolean;
}

/** All the loads of one kind from one node to another. Those within a node have no edge. */
export interface GraphEdge {
  from: string;
  to: string;
  kind: Load['kind'];
  inCycle: boolean;
  /** Never empty. */
  loads: Load[];
}

/** What each kind of edge is called in a legend. */
export const EDGE_LABELS: Record<Load['kind'], string> = {
  'dot-source': 'dot-sources',
  call: 'runs',
  import: 'imports',
  launch: 'launches',
};

/** "dot-sources ×12, in a cycle". */
export function edgeLabel({ kind, loads, inCycle }: GraphEdge): string {
  return `${EDGE_LABELS[kind]}${loads.length > 1 ? ` ×${loads.length}` : ''}${inCycle ? ', in a cycle' : ''}`;
}
