import type { Rule } from '../rule.ts';
import { bareBoolean } from './bare-boolean.ts';
import { keywordAsCommand } from './keyword-as-command.ts';
import { lineNotContinued } from './line-not-continued.ts';
import { notACommand } from './not-a-command.ts';
import { stringIsNoName } from './string-is-no-name.ts';

export const STATEMENT_RULES: readonly Rule[] = [
  bareBoolean,
  lineNotContinued,
  keywordAsCommand,
  notACommand,
  stringIsNoName,
];
