// Launches in a script: the program called directly, through Start-Process or cmd, or as a scheduled task.
import { perScript, type Script } from '../summary/script.ts';
import type { Command, Expression } from '../syntax/tree.ts';
import { given, unwrap, wellKnownName, type Given, type Shape } from '../values/well-known.ts';
import { assignedTo } from './assigned.ts';
import { isCmd, launchesInCmdArguments, launchesOfProgram } from './cmd-commands.ts';
import { expandVariables } from './cmd-variables.ts';
import { isExpression, TextReader } from './expression-text.ts';
import { hostNamed, isUnknownProgram, launchesInWords, mayNameHost, type Launch } from './host.ts';
import { holeAt, joinedWithSpaces, lettersIn, plainText, wordOf, type Letter, type Word } from './letters.ts';
import { isLoneName } from './parameter-names.ts';
import { inDoubleQuotes } from './quoting.ts';
import { splitCommandLine } from './split.ts';

const START_PROCESS: Shape = {
  positional: ['filepath', 'argumentlist'],
  named: ['path', 'pspath', 'args', 'workingdirectory', 'verb'],
  switches: ['wait', 'nonewwindow', 'nnw', 'passthru', 'loaduserprofile', 'lup', 'usenewenvironment'],
};

const TASK_ACTION: Shape = { positional: ['execute', 'argument', 'workingdirectory'] };

export const launchesInScript = perScript((script): readonly Launch[] => {
  const commands = script.outline.commandsWhere(mayLaunch);
  return commands.length > 0 && mayNameHost(script.text)
    ? commands.flatMap((command) => launchesIn(command, script))
    : [];
});

/** By its name alone, which is empty when it is worked out at run time. */
function mayLaunch(name: string): boolean {
  return (
    name === '' || /powershell|pwsh|cmd/.test(name) || name === 'start-process' || name === 'new-scheduledtaskaction'
  );
}

function launchesIn(command: Command, script: Script): Launch[] {
  if (command.elements.length === 0) return [];
  if (wellKnownName(command) === 'start-process') return launchesInStartProcess(command, script);
  if (command.key === 'new-scheduledtaskaction') return launchesInTaskAction(command, script);
  const program =
    command.name.kind === 'String' ? command.name.value : plainText(new TextReader(script).text(command.name));
  const host = hostNamed(program);
  if (!host && !isCmd(program) && !isUnknownProgram(program)) return [];
  // A script block is code of this file already, and its arguments are serialised.
  const isGivenBlock = command.elements.some(
    (each) => each.kind !== 'CommandParameter' && script.valueOf(each).kind === 'block',
  );
  if (isGivenBlock) return [];

  const reader = new TextReader(script);
  const words = programArguments(command, script, reader);
  const origin = { at: command, directory: null, inputs: reader.inputs };
  if (isCmd(program))
    return launchesInCmdArguments(expandVariables(joinedWithSpaces(words.map(quotedIfSpaced))), origin);
  return launchesInWords(host ?? null, words.map(asHostReceives), origin);
}

function programArguments({ elements }: Command, script: Script, reader: TextReader): Word[] {
  const words: Word[] = [];
  for (const [index, element] of elements.entries()) {
    if (element.kind === 'CommandParameter') {
      const nameEnd = element.value ? element.start + element.name.length + 2 : element.end;
      const value = element.value ? reader.text(element.value) : [];
      words.push(wordOf([...lettersIn(script.text, element.start, nameEnd), ...value], element, true));
    } else if (element.kind === 'String' && element.value === '--%') {
      const rest = elements[index + 1];
      const line = rest?.kind === 'String' ? lettersIn(script.text, rest.start, rest.end) : [];
      return [...words, ...splitCommandLine(expandVariables(line), false)];
    } else words.push(...wordsFor(element, reader, words.at(-1)));
  }
  return words;
}

function wordsFor(element: Expression, reader: TextReader, previous: Word | undefined): Word[] {
  // Whether `a,b` arrives as one argument or two depends on the version of the caller.
  if (element.kind === 'ArrayLiteral') return [wordOf([holeAt(element, 'list', element)], element, false)];
  const items = reader.items(element);
  const isOneArray =
    reader.isArray(element) && isLoneName(previous) && !items.some((item) => /^-|\.ps1$/i.test(plainText(item)));
  if (isOneArray) return [wordOf([holeAt(element, 'list', element)], element, false)];
  const isString = element.kind === 'String' || element.kind === 'ExpandableString';
  return items.map((item) => wordOf(item, element, isString));
}

function quotedIfSpaced(word: Word): Letter[] {
  const text = plainText(word.letters);
  if (text.includes('"') || !(text === '' || /\s/.test(text))) return word.letters;
  return inDoubleQuotes(word.letters, word);
}

/** Before 7.3, PowerShell dropped an empty argument, and passed quotes on unescaped, so scripts escape them by hand. */
function asHostReceives(word: Word): Word {
  const text = plainText(word.letters);
  if (text === '') return wordOf([holeAt(word, 'list')], word, false);
  if (/^"[^"]*"$/.test(text)) return { ...word, letters: word.letters.slice(1, -1) };
  if (!text.includes('\\"') || /(^|[^\\])"/.test(text)) return word;
  return { ...word, letters: word.letters.filter((_, index) => !text.startsWith('\\"', index)) };
}

/** Start-Process joins its arguments with spaces, and adds no quotes. */
function launchesInStartProcess(command: Command, script: Script): Launch[] {
  const values = argumentsOf(command, START_PROCESS, script);
  const named = values.get('path') ?? values.get('pspath');
  // With the program given by an alias, the first loose argument was taken for it, and is the second.
  const list = values.get('args') ?? values.get('argumentlist') ?? (named && values.get('filepath'));
  const path = named ?? values.get('filepath');
  return path && list
    ? launchesStartedBy(command, { path, list, directory: values.get('workingdirectory') }, script)
    : [];
}

/** A task starts in Windows' own folder unless it is given another. */
function launchesInTaskAction(command: Command, script: Script): Launch[] {
  const values = argumentsOf(command, TASK_ACTION, script);
  const [path, list, directory] = TASK_ACTION.positional.map((name) => values.get(name));
  const launches = path && list ? launchesStartedBy(command, { path, list, directory }, script) : [];
  return launches.map((launch) => ({ ...launch, directory: launch.directory ?? [holeAt(command, 'value')] }));
}

interface Start {
  path: Expression;
  list: Expression;
  directory: Expression | null | undefined;
}

function launchesStartedBy(command: Command, { path, list, directory }: Start, script: Script): Launch[] {
  const reader = new TextReader(script);
  const program = plainText(reader.text(path));
  const line = joinedWithSpaces(reader.items(list));
  const origin = { at: command, directory: directory ? reader.text(directory) : null, inputs: reader.inputs };
  return launchesOfProgram(program, isCmd(program) ? expandVariables(line) : line, origin);
}

/** Empty when a splat may hide some of them. */
function argumentsOf(command: Command, shape: Shape, script: Script): Given['values'] {
  const { values } = given(command, shape);
  for (const element of command.elements) {
    if (element.kind !== 'Variable' || !element.splatted) continue;
    const assigned = assignedTo(element, script);
    const table = assigned && unwrap(assigned);
    if (table?.kind !== 'Hashtable') return new Map();
    for (const { key, value } of table.entries) {
      if (key.kind === 'String' && isExpression(value)) values.set(key.value.toLowerCase(), value);
    }
  }
  return values;
}
