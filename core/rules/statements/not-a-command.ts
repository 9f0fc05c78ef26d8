import type { Script } from '../../summary/script.ts';
import type { Command } from '../../syntax/tree.ts';
import { abridge } from '../../text/words.ts';
import { isAutomatic } from '../../values/automatic.ts';
import type { Rule } from '../rule.ts';
import type { ProblemInCall } from '../shared/calls.ts';
import { nonCommandChecks } from './non-commands.ts';

/** `name[0]`, `name.Property` and `!name`. A short ending is more likely a program's extension. */
const LACKS_DOLLAR = /^(?:!([a-z_]\w*)$|([a-z_]\w*)(?:\[\d+\]|\.[a-z]\w{3,}))/i;
/** `Get-Date.Year`. With another verb, it is more likely a script that is run without its extension. */
const WITH_MEMBER = /^(get-\w+)(\.[a-z]\w{3,})$/i;
const FILE_NAME = /\.(?:exe|com|cmd|bat|ps1|msi|msc|cpl|vbs|appx|msix|html|docx|xlsx|json)$/i;

/** Each with what to say of it. */
const FOREIGN: [pattern: RegExp, advice: string][] = [
  [/^\/\/[^/]*$|^\/\*/, 'A comment starts with # or <#.'],
  [/^={7}$/, 'A merge has left its marks here.'],
  [/^[-+]?=(?!<)/, 'Remove one of the two assignment operators, or give the first a variable.'],
  [/^\$\.\w/, 'The current object is $_.'],
  [/^[a-z]+[\u2013-\u2015][a-z]+$/i, 'Its dash is a long one: type a hyphen.'],
  [/^env:\\?\w+$/i, 'Read the variable as $env:Name.'],
  [/^![a-z]+-\w+$/i, 'To negate a command, put it in parentheses.'],
  [/^[a-z]:\\program$/i, 'The space ends the path: put it in quotes, with & before it.'],
];

export const notACommand: Rule<ProblemInCall> = {
  id: 'not-a-command',
  severity: 'warning',
  help: {
    what: "Text that can't be a command's name stands where one is expected: a variable without its `$`, a command without its parentheses as in `!Test-Path`, a path with a space, a doubled `=`, `throw new`, a `//` comment or a name with a long dash.",
    why: 'PowerShell takes any bare word at the start of a statement for a command, and looks for it only when the line runs.',
    bad: 'try { Get-Item $args[0] } catch { $reason = _.Exception.Message }',
    good: 'try { Get-Item $args[0] } catch { $reason = $_.Exception.Message }',
  },
  ...nonCommandChecks(
    (name) =>
      name === 'new' ||
      LACKS_DOLLAR.test(name) ||
      WITH_MEMBER.test(name) ||
      FOREIGN.some(([pattern]) => pattern.test(name)),
    (word, command, script) => {
      const advice = adviceFor(word, command, script);
      return advice && `PowerShell runs ${abridge(word)} as a command. ${advice}`;
    },
  ),
};

function adviceFor(word: string, command: Command, { outline, text }: Script): string | undefined {
  if (word.startsWith('=') && text[command.start - 1] === '=') return 'To compare, write -eq in place of ==.';
  const holder = command.parent?.parent;
  if (word === '=' && holder?.kind === 'Flow') return `Remove it: ${holder.keyword} takes its value directly.`;
  if (command.key === 'new') return holder?.kind === 'Flow' ? 'Leave it out, or write [Type]::new(…).' : undefined;
  const [, getter, member] = WITH_MEMBER.exec(word) ?? [];
  if (getter) return isUsedAsValue(command) && !FILE_NAME.test(word) ? `Write (${getter})${member}.` : undefined;
  const [, negated, opening] = LACKS_DOLLAR.exec(word) ?? [];
  const key = (negated ?? opening)?.toLowerCase();
  if (key === undefined) return FOREIGN.find(([pattern]) => pattern.test(word))?.[1];
  const isVariable = key === '_' || key === 'args' || (!isAutomatic(key) && outline.mentions(key).length > 0);
  if (!isVariable || FILE_NAME.test(word) || !isUsedAsValue(command)) return undefined;
  return `Write ${negated ? `!$${negated}` : `$${abridge(word)}`}.`;
}

/** As a statement of its own, it may be a file that is opened. */
function isUsedAsValue({ parent }: Command): boolean {
  const holder = parent?.parent;
  return holder?.kind !== 'Block' && holder?.kind !== 'NamedBlock';
}
