import { CALL_RULES } from './calls/index.ts';
import { DECLARATION_RULES } from './declarations/index.ts';
import { PIPELINE_RULES } from './pipeline/index.ts';
import type { Rule } from './rule.ts';
import { SCOPE_RULES } from './scope/index.ts';

export const RULES: readonly Rule[] = [...CALL_RULES, ...DECLARATION_RULES, ...PIPELINE_RULES, ...SCOPE_RULES];
