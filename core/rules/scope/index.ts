import type { Rule } from '../rule.ts';
import { argsInScriptBlock } from './args-in-script-block.ts';
import { assignmentStaysLocal } from './assignment-stays-local.ts';
import { callBeforeDefinition } from './call-before-definition.ts';
import { commandNotInRunspace } from './command-not-in-runspace.ts';
import { commandOutOfScope } from './command-out-of-scope.ts';
import { dotSourceRunsCode } from './dot-source-runs-code.ts';
import { exportNotDefined } from './export-not-defined.ts';
import { hiddenInput } from './hidden-input.ts';
import { loadCollision } from './load-collision.ts';
import { loadCycle } from './load-cycle.ts';
import { missingFile } from './missing-file.ts';
import { misspelledCommand } from './misspelled-command.ts';
import { pathCaseDiffers } from './path-case-differs.ts';
import { pathDependsOnLocation } from './path-depends-on-location.ts';
import { shadowsBuiltIn } from './shadows-built-in.ts';
import { variableNotInRunspace } from './variable-not-in-runspace.ts';

export const SCOPE_RULES: readonly Rule[] = [
  argsInScriptBlock,
  assignmentStaysLocal,
  callBeforeDefinition,
  commandNotInRunspace,
  commandOutOfScope,
  dotSourceRunsCode,
  exportNotDefined,
  hiddenInput,
  loadCollision,
  loadCycle,
  missingFile,
  misspelledCommand,
  pathCaseDiffers,
  pathDependsOnLocation,
  shadowsBuiltIn,
  variableNotInRunspace,
];
