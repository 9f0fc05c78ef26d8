// Strings that start like a parameter's name, in the places where a call's own arguments do not show them.
import { assignedTo } from '../../launch/assigned.ts';
import { TextReader } from '../../launch/expression-text.ts';
import { textOf } from '../../launch/letters.ts';
import { wellKnownName } from '../../values/well-known.ts';
import type { Signature } from '../../signature/signature.ts';
import type { Script } from '../../summary/script.ts';
import type { Command, ExpandableString, Expression } from '../../syntax/tree.ts';
import { spanOf, type Span } from '../../text/span.ts';
import type { Value } from '../../values/value.ts';

export interface DashedText {
  call: number;
  at: Span;
  texts: string[];
  /** For `-ArgumentList`, what gets it: a script block's signature, or the name of a function or script. */
  callee: Signature | string | null;
}

const RUNS_BLOCKS = new Set(['invoke-command', 'icm', 'start-job', 'sajb', 'start-threadjob']);

export function dashedTexts(script: Script): DashedText[] {
  const found: DashedText[] = [];
  for (const string of script.outline.all('ExpandableString')) {
    const [head] = string.parts;
    if (typeof head !== 'string' || string.quoting === 'bare' || !/^ ?-\w+[ :]/.test(head)) continue;
    const texts = [string.parts.map((part) => (typeof part === 'string' ? part : '$x')).join('')];
    for (const argument of placesOf(string, script)) {
      if (argument.parent?.kind === 'Command')
        found.push({ call: argument.parent.start, at: spanOf(argument), texts, callee: null });
    }
  }
  for (const command of script.outline.all('Command')) {
    const listed =
      command.elements.length > 2 && RUNS_BLOCKS.has(wellKnownName(command))
        ? argumentListOf(command, script)
        : undefined;
    if (listed) found.push(listed);
  }
  return found;
}

/** The plain strings that a value is, may be or holds. */
export function stringsIn(value: Value): string[] {
  if (value.kind === 'string') return value.isName ? [] : [value.value];
  if (value.kind === 'array') return value.items.flatMap(stringsIn);
  return value.kind === 'choice' ? value.options.flatMap(stringsIn) : [];
}

/** Where a string whose value is unknown is used, directly or through the variable that it is assigned to. */
function placesOf(string: ExpandableString, script: Script): Expression[] {
  const { parent } = string;
  if (script.valueOf(string).kind !== 'unknown') return [];
  if (parent?.kind !== 'Assignment' || parent.target.kind !== 'Variable') return [string];
  const readers = script.outline.mentions(parent.target.key).filter(({ start }) => start >= string.end);
  return readers.slice(0, 10).filter((reader) => assignedTo(reader, script) === string);
}

function argumentListOf(command: Command, script: Script): DashedText | undefined {
  const list = valueOfParameter(command, /^(args|ar\w*)$/i);
  const callee = list && calleeOf(command, list, script);
  if (!list || !callee) return undefined;
  const texts = new TextReader(script)
    .items(list)
    .map(textOf)
    .filter((text) => text.startsWith('-'));
  return texts.length > 0 ? { call: command.start, at: spanOf(list), texts, callee } : undefined;
}

function calleeOf(command: Command, list: Expression, script: Script): DashedText['callee'] {
  const file = valueOfParameter(command, /^(file\w*|pspath)$/i);
  if (file)
    return (
      /([\w.-]+\.ps1)['")]*$/i.exec(script.text.slice(Math.max(file.start, file.end - 200), file.end))?.[1] ?? null
    );
  const named = valueOfParameter(command, /^(scr\w*|command)$/i);
  for (const element of named ? [named] : command.elements) {
    if (element.kind === 'Variable' && element.prefix === 'function') return element.name;
    const block = element.kind === 'Variable' && element !== list ? assignedTo(element, script) : element;
    if (block?.kind === 'ScriptBlock') return script.signatureOf(script.outline.bodyOf(block));
  }
  return null;
}

function valueOfParameter({ elements }: Command, names: RegExp): Expression | undefined {
  const index = elements.findIndex((element) => element.kind === 'CommandParameter' && names.test(element.name));
  const name = elements[index];
  const value = name?.kind === 'CommandParameter' ? (name.value ?? elements[index + 1]) : undefined;
  return value?.kind === 'CommandParameter' ? undefined : value;
}
