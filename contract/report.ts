import * as v from 'valibot';
import { findingFilter } from './views/findings.ts';
import { text } from './methods.ts';

export const reportRequest = v.object({
  format: text,
  of: v.variant('kind', [
    v.object({ kind: v.literal('project') }),
    v.object({ kind: v.literal('command'), id: text }),
    v.object({ kind: v.literal('findings'), filter: findingFilter }),
  ]),
});
export type ReportRequest = v.InferOutput<typeof reportRequest>;

export interface Report {
  /** A suggestion, with its extension and no folder. */
  fileName: string;
  /** To be written as UTF-8, as it is. */
  text: string;
}

export interface ReportChoice {
  format: string;
  label: string;
  description: string;
  /** What it can be a report of. */
  of: ReportRequest['of']['kind'][];
}
