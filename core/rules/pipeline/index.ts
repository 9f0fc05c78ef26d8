import type { Rule } from '../rule.ts';
import { arrayOutputUnrolled } from './array-output-unrolled.ts';
import { cleanupInEnd } from './cleanup-in-end.ts';
import { collectionAsInputObject } from './collection-as-input-object.ts';
import { currentObjectNotSet } from './current-object-not-set.ts';
import { currentObjectOnly } from './current-object-only.ts';
import { missingProcessBlock } from './missing-process-block.ts';
import { nothingPiped } from './nothing-piped.ts';
import { pipelineParameterInBegin } from './pipeline-parameter-in-begin.ts';
import { sameInputTwice } from './same-input-twice.ts';
import { steppablePipelineEscapes } from './steppable-pipeline-escapes.ts';
import { strayOutput } from './stray-output.ts';

export const PIPELINE_RULES: readonly Rule[] = [
  missingProcessBlock,
  pipelineParameterInBegin,
  currentObjectOnly,
  currentObjectNotSet,
  sameInputTwice,
  collectionAsInputObject,
  nothingPiped,
  strayOutput,
  arrayOutputUnrolled,
  cleanupInEnd,
  steppablePipelineEscapes,
];
