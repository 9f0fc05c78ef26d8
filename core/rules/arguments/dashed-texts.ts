// Strings that start like a parameter's name, in the places where a call's own arguments do not show them.
import { readersOf } from '../../launch/assigned.ts';
import { TextReader } from '../../launch/expression-text.ts';
import { plainText } from '../../launch/letters.ts';
import { RUNSPACE_STARTER, STARTS_RUNSPACE } from '../../launch/sent-files.ts';
import type { Signature } from '../../signature/signature.ts';
import type { Script } from '../../summary/script.ts';
import type { Command, ExpandableString, Expression } from '../../syntax/tree.ts';
import { spanOf, type Span } from '../../text/span.ts';
import { given } from '../../values/well-known.ts';

export interface DashedText {
  call: number;
  at: Span;
  /** The string, or every item of `-ArgumentList` in its order. */
  texts: string[];
  /** For `-ArgumentList`, what gets it: a script block's signature, or the name of a function or script. */
  callee: Signature | string | null;
}

export function dashedTexts(script: Script): DashedText[] {
  const found: DashedText[] = [];
  for (const string of script.outline.all('ExpandableString')) {
    const head = string.parts[0];
    if (typeof head !== 'string' || string.quoting === 'bare' || !/^ ?-\w+[ :]/.test(head)) continue;
    const texts = [string.parts.map((part) => (typeof part === 'string' ? part : '$x')).join('')];
    for (const argument of placesOf(string, script)) {
      if (argument.parent?.kind === 'Command')
        found.push({ call: argument.parent.start, at: spanOf(argument), texts, callee: null });
    }
  }
  for (const command of script.outline.commandsNamed(...STARTS_RUNSPACE)) {
    if (command.elements.length <= 2) continue;
    const listed = argumentListOf(command, script);
    if (listed) found.push(listed);
  }
  return found;
}

/** Where a string whose value is unknown is used, directly or through the variable that it is assigned to. */
function placesOf(string: ExpandableString, script: Script): Expression[] {
  if (script.valueOf(string).kind !== 'unknown') return [];
  return string.parent?.kind === 'Assignment' ? readersOf(string, script) : [string];
}

function argumentListOf(command: Command, script: Script): DashedText | undefined {
  const { values, rest } = given(command, RUNSPACE_STARTER);
  const list = values.get('argumentlist') ?? values.get('args');
  if (!list) return undefined;
  const texts = new TextReader(script).items(list).map(plainText);
  if (!texts.some((text) => text.startsWith('-'))) return undefined;
  const file = values.get('filepath');
  const blocks = [values.get('scriptblock'), ...rest];
  const callee = file ? scriptNameIn(file, script) : blocks.map((each) => each && blockIn(each, script)).find(Boolean);
  return callee ? { call: command.start, at: spanOf(list), texts, callee } : undefined;
}

function scriptNameIn(path: Expression, script: Script): string | undefined {
  const { start, end } = script.variables.sourceOf(path);
  return /([\w.-]+\.ps1)['")]*$/i.exec(script.text.slice(Math.max(start, end - 200), end))?.[1];
}

function blockIn(argument: Expression, script: Script): DashedText['callee'] {
  if (argument.kind === 'Variable' && argument.prefix === 'function') return argument.name;
  const block = script.variables.sourceOf(argument);
  return block.kind === 'ScriptBlock' ? script.signatureOf(script.outline.bodyOf(block)) : null;
}
