// Words that PowerShell runs as commands, though their author meant no command.
import type { Script } from '../../summary/script.ts';
import type { Command } from '../../syntax/tree.ts';
import { spanOf } from '../../text/span.ts';
import { VERB_AND_NOUN } from '../../text/words.ts';
import type { FileContext, Rule } from '../rule.ts';
import { isMeantToWork, type ProblemInCall } from '../shared/calls.ts';

/** `mayFit` is asked once for each lower-case name in a file. */
export function nonCommandChecks(
  mayFit: (name: string) => boolean,
  messageFor: (word: string, command: Command, script: Script) => string | undefined,
): Pick<Rule<ProblemInCall>, 'inScript' | 'onFact'> {
  return {
    inScript(script, { keep }) {
      // After a syntax error, any word may seem to be a command.
      if (script.problems.length > 0) return;
      for (const command of script.outline.commandsWhere((name) => !VERB_AND_NOUN.test(name) && mayFit(name))) {
        const { name, operator, start } = command;
        const message = name.kind === 'String' && !operator ? messageFor(name.value, command, script) : undefined;
        if (message) keep({ call: start, at: spanOf(name), message });
      }
    },
    onFact: reportUnlessDefined,
  };
}

/** There is no finding where the project defines the name. */
export function reportUnlessDefined(
  { call: start, at, message }: ProblemInCall,
  { callAt, report }: FileContext,
): void {
  const call = callAt(start);
  if (call && call.target.kind !== 'project' && isMeantToWork(call)) report({ at, message });
}
