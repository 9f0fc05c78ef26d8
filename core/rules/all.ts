import { ARGUMENT_RULES } from './arguments/index.ts';
import { CALL_RULES } from './calls/index.ts';
import { DECLARATION_RULES } from './declarations/index.ts';
import { LAUNCH_RULES } from './launch/index.ts';
import { PIPELINE_RULES } from './pipeline/index.ts';
import type { Rule } from './rule.ts';
import { SCOPE_RULES } from './scope/index.ts';
import { STATEMENT_RULES } from './statements/index.ts';

export const RULES: readonly Rule[] = [
  ...CALL_RULES,
  ...ARGUMENT_RULES,
  ...STATEMENT_RULES,
  ...LAUNCH_RULES,
  ...DECLARATION_RULES,
  ...PIPELINE_RULES,
  ...SCOPE_RULES,
];
