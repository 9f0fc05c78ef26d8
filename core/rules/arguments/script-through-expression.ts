import { assignedTo } from '../../launch/assigned.ts';
import { evaluatedBy } from '../../launch/evaluated.ts';
import { TextReader } from '../../launch/expression-text.ts';
import { HOLE_LETTER, plainText, type Letter } from '../../launch/letters.ts';
import { textAt } from '../../signature/nodes.ts';
import type { Script } from '../../summary/script.ts';
import type { Expression } from '../../syntax/tree.ts';
import { abridge } from '../../text/words.ts';
import type { Rule } from '../rule.ts';

/** An operator or none, then a path in quotes or without spaces. */
const OPENING = /^\s*([&.]\s+|&)?(?:"([^"]*)"|'([^']*)'|([^\s'";|]+))/;
const NAMES_A_SCRIPT = /\.ps1\b|^\$\w*script(path|file)\w*$/i;
/** These give a script's code, and not its path. */
const FETCHES_CODE = /get-content|download|invoke-|readall|\b(gc|cat|irm|iwr)\b/i;

const example = (call: string) => ({
  'main.ps1': `$title = 'Weekly report'\n${call}`,
  'print.ps1': 'param($Title)\n$Title',
});

export const scriptThroughExpression: Rule = {
  id: 'script-through-expression',
  severity: 'warning',
  help: {
    what: 'A script is run by pasting values into a string for `Invoke-Expression`.',
    why: 'Each value becomes text and is parsed again. Objects are lost, a space splits an argument or the path, and a quote or semicolon changes the code.',
    bad: example('Invoke-Expression "$PSScriptRoot/print.ps1 -Title $title"'),
    good: example('& "$PSScriptRoot/print.ps1" -Title $title'),
  },
  inScript(script, { report }) {
    for (const command of script.outline.commandsNamed('invoke-expression')) {
      const argument = evaluatedBy(command, script.variables);
      if (!argument) continue;
      const reader = new TextReader(script);
      const letters = reader.text(argument);
      if (!runsScript(letters, script) || !pastesValues(letters, reader.inputs)) continue;
      const message = `Values pasted into this string lose their type and break on spaces. Call the script directly: ${directCall(reader.inputs, script)}`;
      report({ at: { start: command.start, end: command.name.end }, message });
    }
  },
};

/** Takes code apart after the path that it starts with. */
function openingOf(code: string) {
  const [head, operator, double, single, bare] = OPENING.exec(code) ?? [];
  const path = double ?? single ?? bare;
  if (!head || !path) return undefined;
  return { operator: operator?.trim(), path, isQuoted: bare === undefined, rest: code.slice(head.length) };
}

function runsScript(letters: readonly Letter[], script: Script): boolean {
  const text = plainText(letters);
  const opening = openingOf(text);
  if (!opening || (opening.isQuoted && !opening.operator)) return false;
  const { operator, path, rest } = opening;
  if (/\.ps1$/i.test(path)) return true;

  // Without an operator or arguments, an unknown value is more likely the code itself.
  if (path !== HOLE_LETTER || !(operator || rest.trim())) return false;
  const node = letters[text.indexOf(HOLE_LETTER)]?.hole?.node;
  const origin = node?.kind === 'Variable' ? (assignedTo(node, script) ?? node) : node;
  const source = origin ? textAt(script, origin) : '';
  return NAMES_A_SCRIPT.test(source) && !FETCHES_CODE.test(source);
}

/** The script's own folder is safe to paste between quotes. */
function pastesValues(letters: readonly Letter[], inputs: readonly Expression[]): boolean {
  if (letters.some(({ hole }) => hole && hole.kind !== 'folder')) return true;
  const isQuoted = openingOf(plainText(letters))?.isQuoted;
  return inputs.some(
    (input, index) => index > 0 && input.kind === 'Variable' && !(input.key === 'psscriptroot' && isQuoted),
  );
}

function directCall(inputs: readonly Expression[], { text }: Script): string {
  const [first, second] = inputs;
  const string = first?.kind === 'Variable' ? second : first;
  const code =
    string?.kind === 'ExpandableString' && string.quoting === 'double'
      ? text.slice(string.start + 1, string.end - 1)
      : '';
  const opening = openingOf(code.replace(/`"|""/g, '"').replaceAll('`$', '$'));
  if (!opening || opening.path.includes('$(')) return '& $path -Name $value';
  const { operator = '&', path, rest } = opening;
  const isOneVariable = /^\$[\w:]+$/.test(path);
  const withBareVariables = rest.replace(/(['"])(\$[\w:]+)\1/g, '$2');
  return abridge(`${operator} ${isOneVariable ? path : `"${path}"`}${withBareVariables}`, 100);
}
