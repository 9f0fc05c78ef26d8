import * as v from 'valibot';
import { text } from '../methods.ts';

export const findingFilter = v.object({
  /** Words that must all be in the message, the path or the rule's id. */
  search: text,
  severities: v.array(v.picklist(['error', 'warning', 'hint'])),
  rule: v.nullable(text),
  file: v.nullable(text),
  standing: v.picklist(['open', 'suppressed', 'baselined']),
});
export type FindingFilter = v.InferOutput<typeof findingFilter>;
