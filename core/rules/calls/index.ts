import type { Rule } from '../rule.ts';
import { ambiguousParameter } from './ambiguous-parameter.ts';
import { ambiguousSet } from './ambiguous-set.ts';
import { conflictingParameters } from './conflicting-parameters.ts';
import { defaultNotForwarded } from './default-not-forwarded.ts';
import { duplicateArgument } from './duplicate-argument.ts';
import { exampleDoesNotBind } from './example-does-not-bind.ts';
import { extraPositional } from './extra-positional.ts';
import { failsOnTargetVersion } from './fails-on-target-version.ts';
import { forwardedParameterUnknown } from './forwarded-parameter-unknown.ts';
import { forwardedValueRejected } from './forwarded-value-rejected.ts';
import { inputNotBound } from './input-not-bound.ts';
import { invalidConversion } from './invalid-conversion.ts';
import { invalidValue } from './invalid-value.ts';
import { missingArgument } from './missing-argument.ts';
import { missingMandatory } from './missing-mandatory.ts';
import { unknownParameter } from './unknown-parameter.ts';

export const CALL_RULES: readonly Rule[] = [
  unknownParameter,
  ambiguousParameter,
  duplicateArgument,
  missingArgument,
  extraPositional,
  conflictingParameters,
  ambiguousSet,
  missingMandatory,
  invalidValue,
  invalidConversion,
  inputNotBound,
  forwardedParameterUnknown,
  defaultNotForwarded,
  forwardedValueRejected,
  exampleDoesNotBind,
  failsOnTargetVersion,
];
