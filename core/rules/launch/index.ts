import type { Rule } from '../rule.ts';
import { backslashEscapesQuote } from './backslash-escapes-quote.ts';
import { cmdVariableInPath } from './cmd-variable-in-path.ts';
import { commandExpandedByCaller } from './command-expanded-by-caller.ts';
import { objectBecomesString } from './object-becomes-string.ts';
import { pwshNeedsCommand } from './pwsh-needs-command.ts';

export const LAUNCH_RULES: readonly Rule[] = [
  objectBecomesString,
  commandExpandedByCaller,
  pwshNeedsCommand,
  backslashEscapesQuote,
  cmdVariableInPath,
];
