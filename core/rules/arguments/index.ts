import type { Rule } from '../rule.ts';
import { dictionaryNotSplatted } from './dictionary-not-splatted.ts';
import { earlyExpansion } from './early-expansion.ts';
import { expressionAsArgument } from './expression-as-argument.ts';
import { hashtableSplatToProgram } from './hashtable-splat-to-program.ts';
import { ignoredArgument } from './ignored-argument.ts';
import { memberNotExpanded } from './member-not-expanded.ts';
import { methodStyleCall } from './method-style-call.ts';
import { namePassedAsValue } from './name-passed-as-value.ts';
import { scriptThroughExpression } from './script-through-expression.ts';
import { switchGivenValue } from './switch-given-value.ts';
import { variableForItsName } from './variable-for-its-name.ts';

export const ARGUMENT_RULES: readonly Rule[] = [
  ignoredArgument,
  methodStyleCall,
  expressionAsArgument,
  switchGivenValue,
  namePassedAsValue,
  dictionaryNotSplatted,
  hashtableSplatToProgram,
  variableForItsName,
  earlyExpansion,
  memberNotExpanded,
  scriptThroughExpression,
];
