import * as v from 'valibot';
import type { PlacedEdge, PlacedNode } from '../../core/graph/layout.ts';
import type { Visible } from '../../core/project/project.ts';
import type { Ranking } from '../list.ts';
import type { LabelledLocation, Location } from '../location.ts';
import { projectPath, text } from '../methods.ts';
import type { LoadItem } from './source.ts';

export const LOAD_KINDS = ['dot-source', 'call', 'import', 'launch'] as const;

export const graphRequest = v.object({
  expanded: v.array(text),
  focus: v.nullable(projectPath),
  kinds: v.array(v.picklist(LOAD_KINDS)),
  hideExternal: v.boolean(),
});
export type GraphRequest = v.InferOutput<typeof graphRequest>;

export interface Drawing {
  width: number;
  height: number;
  nodes: PlacedNode[];
  edges: DrawnEdge[];
  /** How many files load nothing and are loaded by nothing. They are not drawn. */
  unconnected: number;
}

export interface DrawnEdge extends Omit<PlacedEdge, 'loads'> {
  loads: Ranking<LoadItem>;
}

export interface VisibleItem {
  kind: Visible['kind'];
  name: string;
  declared: Location;
  /** The loads that brought it here, outermost first. */
  through: Location[];
  /** A built-in command has no location. */
  hides: { name: string; at: Location | null }[];
}

export interface Visibility {
  visible: boolean;
  message: string;
  related: LabelledLocation[];
}
