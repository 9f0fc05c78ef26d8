import type { Rule } from '../rule.ts';
import { aliasClash } from './alias-clash.ts';
import { ambiguousSets } from './ambiguous-sets.ts';
import { argsInAdvancedFunction } from './args-in-advanced-function.ts';
import { automaticVariableParameter } from './automatic-variable-parameter.ts';
import { commonParameterClash } from './common-parameter-clash.ts';
import { defaultNeverUsed } from './default-never-used.ts';
import { defaultThrowsBeforeInput } from './default-throws-before-input.ts';
import { duplicatePosition } from './duplicate-position.ts';
import { dynamicParameterMisused } from './dynamic-parameter-misused.ts';
import { exclusiveSwitches } from './exclusive-switches.ts';
import { helpOutOfDate } from './help-out-of-date.ts';
import { invalidAttribute } from './invalid-attribute.ts';
import { invalidDefault } from './invalid-default.ts';
import { paramNotFirst } from './param-not-first.ts';
import { readOnlyParameter } from './read-only-parameter.ts';
import { setNamesDifferInCase } from './set-names-differ-in-case.ts';
import { switchMisdeclared } from './switch-misdeclared.ts';
import { syntaxError } from './syntax-error.ts';
import { unapprovedVerb } from './unapproved-verb.ts';
import { unknownBoundParameter } from './unknown-bound-parameter.ts';
import { unknownSetName } from './unknown-set-name.ts';
import { unreachableSet } from './unreachable-set.ts';
import { validateSetOneString } from './validate-set-one-string.ts';
import { validationReadsParameter } from './validation-reads-parameter.ts';

export const DECLARATION_RULES: readonly Rule[] = [
  syntaxError,
  paramNotFirst,
  commonParameterClash,
  aliasClash,
  duplicatePosition,
  unreachableSet,
  ambiguousSets,
  unknownSetName,
  defaultNeverUsed,
  invalidDefault,
  defaultThrowsBeforeInput,
  switchMisdeclared,
  exclusiveSwitches,
  automaticVariableParameter,
  readOnlyParameter,
  validateSetOneString,
  argsInAdvancedFunction,
  validationReadsParameter,
  dynamicParameterMisused,
  helpOutOfDate,
  unapprovedVerb,
  invalidAttribute,
  setNamesDifferInCase,
  unknownBoundParameter,
];
