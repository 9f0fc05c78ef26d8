import { textAt } from '../../signature/nodes.ts';
import type { Script } from '../../summary/script.ts';
import { SET_ALIAS } from '../../summary/steps.ts';
import type { Command } from '../../syntax/tree.ts';
import { spanOf } from '../../text/span.ts';
import { given } from '../../values/well-known.ts';
import type { Rule } from '../rule.ts';
import type { ProblemInCall } from '../shared/calls.ts';
import { reportUnlessDefined } from './non-commands.ts';

/** A script, a program or a cmdlet, and then an option. */
const WITH_ARGUMENTS = /(?:\.(?:ps1|exe)|^["'][a-z]+-[a-z]+) +[-/][a-z]/i;
/** A path's last part, though it has spaces and a dash. */
const ENDS_AS_FILE = /\.(?:ps1|exe) +[^:]*\.(?:ps1|exe|cmd|bat)["']$/i;
const UNEXPANDED = /^'\$(?:PSScriptRoot|PSHome|Home|env:\w+)[\\/]/i;
/** A cmdlet and anything, or a word and an option. Two plain words may be a file's name. */
const COMMAND_LINE = /^(?:[a-z]+-[a-z]+ +\S|[\w-]+(?:\.exe)? +--?[a-z])(?!.*\.(?:ps1|exe|cmd|bat)$)/i;
const ALIAS_MESSAGE =
  'An alias stands for a name alone, so this one will not be found. Write a function that passes these arguments.';
const LONGEST_NAME = 500;

const example = (call: string) => ({ 'main.ps1': call, 'print.ps1': 'param($Title)\n$Title' });

export const stringIsNoName: Rule<ProblemInCall> = {
  id: 'string-is-no-name',
  severity: 'warning',
  help: {
    what: 'The string after `&` or `.`, or the value of an alias, holds arguments too, or a variable between single quotes.',
    why: 'PowerShell takes the whole string for the name of a command, and does not parse or expand it again.',
    bad: example('& "$PSScriptRoot/print.ps1 -Title Report"'),
    good: example('& "$PSScriptRoot/print.ps1" -Title Report'),
  },
  inScript(script, { keep }) {
    for (const command of script.outline.commandsWhere((name) => name === '' || /[ $]/.test(name))) {
      const message = command.operator ? messageFor(command, script) : undefined;
      if (message) keep({ call: command.start, at: spanOf(command.name), message });
    }
    for (const command of script.outline.commandsNamed('set-alias', 'new-alias')) {
      const value = given(command, SET_ALIAS).values.get('value');
      if (value?.kind === 'String' && COMMAND_LINE.test(value.value))
        keep({ call: command.start, at: spanOf(value), message: ALIAS_MESSAGE });
    }
  },
  onFact: reportUnlessDefined,
};

function messageFor({ name, operator }: Command, script: Script): string | undefined {
  const string = script.variables.sourceOf(name);
  if ((string.kind !== 'String' && string.kind !== 'ExpandableString') || string.quoting === 'bare') return undefined;
  if (string.end - string.start > LONGEST_NAME || (name.kind === 'Variable' && script.variables.isSetByName(name.key)))
    return undefined;
  const written = textAt(script, string);
  if (UNEXPANDED.test(written))
    return 'Between single quotes the variable is not expanded, so there is no such path. Use double quotes.';
  // What stands in `$( )` is code, and has its own arguments.
  if (written.includes('$(') || !WITH_ARGUMENTS.test(written) || ENDS_AS_FILE.test(written)) return undefined;
  return `${operator} takes this whole string for the command's name, arguments and all. Put the arguments after the string.`;
}
