import type { Rule } from '../rule.ts';
import { bareBoolean } from './bare-boolean.ts';
import { keywordAsCommand } from './keyword-as-command.ts';
import { lineNotContinued } from './line-not-continued.ts';
import { notACommand } from './not-a-command.ts';

export const STATEMENT_RULES: readonly Rule[] = [bareBoolean, lineNotContinued, keywordAsCommand, notACommand];
