import * as v from 'valibot';
import { SEVERITIES, type Severity } from '../../core/rules/finding.ts';
import type { RuleHelp } from '../../core/rules/rule.ts';
import type { LabelledLocation, Range } from '../location.ts';
import { text } from '../methods.ts';
import type { SourceCall } from './calls.ts';

export const SEVERITY_LABELS = { error: 'Errors', warning: 'Warnings', hint: 'Hints' };
export const STANDINGS = ['open', 'suppressed', 'baselined'] as const;
export const GROUPINGS = ['file', 'rule', 'severity'] as const;
export type Standing = (typeof STANDINGS)[number];
export type Grouping = (typeof GROUPINGS)[number];

/** An empty `rule`, `file` or `command` lets every finding through. */
export const findingFilter = v.object({
  /** Words that must all be in the message, the path or the rule's id. */
  search: text,
  severities: v.array(v.picklist(SEVERITIES)),
  rule: text,
  file: text,
  /** The id of a command: the findings in it, and at the calls to it. */
  command: text,
  standing: v.picklist(STANDINGS),
});
export type FindingFilter = v.InferOutput<typeof findingFilter>;

export const EVERY_OPEN_FINDING: FindingFilter = {
  search: '',
  severities: [...SEVERITIES],
  rule: '',
  file: '',
  command: '',
  standing: 'open',
};

export type Tally = Record<Severity, number>;

export interface FindingItem extends Range {
  /** The same after an edit that only moves the finding. */
  key: string;
  rule: string;
  severity: Severity;
  message: string;
}

/** A finding's key ends with its file, after a colon. */
export function fileOfKey(key: string): string {
  return key.slice(key.indexOf(':') + 1);
}

/** How many findings each choice would show, with the rest of the filter as it is. */
export interface FindingCounts {
  severities: Tally;
  standings: Record<Standing, number>;
  rules: { id: string; count: number }[];
}

export interface FindingDetail extends FindingItem {
  standing: Standing;
  related: LabelledLocation[];
  /** The call that it is about, if the binder has something to say of it. */
  call: SourceCall | null;
  help: RuleHelp | null;
}
