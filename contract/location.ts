// The window counts in lines and columns, from 1, since its editor has its own idea of line ends.
import * as v from 'valibot';
import { count, projectPath } from './methods.ts';

export const location = v.object({ file: projectPath, line: count, column: count });
export type Location = v.InferOutput<typeof location>;

export interface Range extends Location {
  endLine: number;
  endColumn: number;
}

export interface LabelledLocation extends Location {
  label: string;
}
