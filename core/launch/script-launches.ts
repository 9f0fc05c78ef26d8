// Launches in a script: the program called directly, through Start-Process, or through cmd.
import type { Script } from '../summary/script.ts';
import type { Command, Expression } from '../syntax/tree.ts';
import { unwrap, wellKnownName } from '../values/well-known.ts';
import { assignedTo } from './assigned.ts';
import { isCmd, launchesInCmdArguments } from './cmd-commands.ts';
import { expandVariables } from './cmd-variables.ts';
import { TextReader, isExpression } from './expression-text.ts';
import { isLoneName } from './file-call.ts';
import { hostNamed, launchFromLine, launchFromWords, type Launch, type Origin } from './host.ts';
import {
  after,
  before,
  holeAt,
  joinedWithSpaces,
  lettersFor,
  lettersIn,
  textOf,
  wordOf,
  type Letter,
  type Word,
} from './letters.ts';
import { splitCommandLine } from './split.ts';

const STARTERS = new Set(['start-process', 'start', 'saps']);
const START_SWITCHES =
  'wait nonewwindow nnw passthru loaduserprofile lup usenewenvironment whatif confirm verbose debug'.split(' ');
const START_PARAMETERS = {
  program: ['filepath', 'path', 'pspath'],
  line: ['argumentlist', 'args'],
  directory: ['workingdirectory'],
};

type StartArguments = Partial<Record<keyof typeof START_PARAMETERS, Expression>>;

const launchesByScript = new WeakMap<Script, Launch[]>();

export function launchesInScript(script: Script): readonly Launch[] {
  let launches = launchesByScript.get(script);
  if (!launches) {
    const mayLaunch = /powershell|pwsh/i.test(script.text);
    launches = mayLaunch ? script.outline.all('Command').flatMap((command) => launchesIn(command, script)) : [];
    launchesByScript.set(script, launches);
  }
  return launches;
}

function launchesIn(command: Command, script: Script): Launch[] {
  if (command.elements.length === 0) return [];
  if (STARTERS.has(wellKnownName(command))) return launchesInStart(command, script);
  const program =
    command.name.kind === 'String' ? command.name.value : textOf(new TextReader(script).text(command.name));
  const host = hostNamed(program);
  if (!host && !isCmd(program)) return [];
  // A script block is code of this file already, and its arguments are serialised.
  if (
    command.elements.some((element) => element.kind !== 'CommandParameter' && script.valueOf(element).kind === 'block')
  )
    return [];

  const reader = new TextReader(script);
  const words = programArguments(command, script, reader);
  const origin = { at: command, directory: null, inputs: reader.inputs };
  if (!host) return launchesThroughCmd(joinedWithSpaces(words.map(quotedIfSpaced)), origin);
  const launch = launchFromWords(host, words.map(withoutLegacyQuotes), origin);
  return launch ? [launch] : [];
}

function launchesThroughCmd(line: readonly Letter[], origin: Origin): Launch[] {
  return launchesInCmdArguments(withCmdVariables(line), origin);
}

function withCmdVariables(line: readonly Letter[]): Letter[] {
  return expandVariables(line, { values: new Map(), fileName: null, isDelayed: false });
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
      return [...words, ...splitCommandLine(withCmdVariables(line), false)];
    } else words.push(...wordsFor(element, reader, words.at(-1)));
  }
  return words;
}

function wordsFor(element: Expression, reader: TextReader, previous: Word | undefined): Word[] {
  // Whether `a,b` arrives as one argument or two depends on the version of the caller.
  if (element.kind === 'ArrayLiteral') return [wordOf([holeAt(element, 'list', element)], element, false)];
  const items = reader.items(element);
  const isOneArray =
    reader.isArray(element) && isLoneName(previous) && !items.some((item) => /^-|\.ps1$/i.test(textOf(item)));
  if (isOneArray) return [wordOf([holeAt(element, 'list', element)], element, false)];
  const isString = element.kind === 'String' || element.kind === 'ExpandableString';
  return items.map((item) => wordOf(item, element, isString));
}

function quotedIfSpaced(word: Word): Letter[] {
  const text = textOf(word.letters);
  if (text.includes('"') || !(text === '' || /\s/.test(text))) return word.letters;
  return [...lettersFor('"', before(word)), ...word.letters, ...lettersFor('"', after(word))];
}

/** Before 7.3, PowerShell passed quotes on unescaped, so scripts wrap or escape them by hand. */
function withoutLegacyQuotes(word: Word): Word {
  const text = textOf(word.letters);
  if (/^"[^"]*"$/.test(text)) return { ...word, letters: word.letters.slice(1, -1) };
  if (!text.includes('\\"') || /(^|[^\\])"/.test(text)) return word;
  return { ...word, letters: word.letters.filter((_, index) => !text.startsWith('\\"', index)) };
}

/** Start-Process joins its arguments with spaces, and adds no quotes. */
function launchesInStart(command: Command, script: Script): Launch[] {
  const given = startArguments(command, script);
  if (!given?.program || !given.line) return [];
  const reader = new TextReader(script);
  const program = textOf(reader.text(given.program));
  const host = hostNamed(program);
  if (!host && !isCmd(program)) return [];

  const line = joinedWithSpaces(reader.items(given.line));
  const origin = {
    at: command,
    directory: given.directory ? reader.text(given.directory) : null,
    inputs: reader.inputs,
  };
  if (!host) return launchesThroughCmd(line, origin);
  const launch = launchFromLine(host, line, origin);
  return launch ? [launch] : [];
}

/** Undefined when a splat hides some of them. */
function startArguments({ elements }: Command, script: Script): StartArguments | undefined {
  const given: StartArguments = {};
  const positional: Expression[] = [];
  for (let index = 0; index < elements.length; index++) {
    const element = elements[index];
    if (element?.kind === 'CommandParameter') {
      const name = element.name.toLowerCase();
      const isSwitch = START_SWITCHES.some((full) => full.startsWith(name)) && name !== 'verb' && name !== 'path';
      const value = element.value ?? (isSwitch ? undefined : elements[++index]);
      if (value && value.kind !== 'CommandParameter') give(given, name, value);
    } else if (element?.kind === 'Variable' && element.splatted) {
      const assigned = assignedTo(element, script);
      const table = assigned && unwrap(assigned);
      if (table?.kind !== 'Hashtable') return undefined;
      for (const { key, value } of table.entries) {
        if (key.kind === 'String' && isExpression(value)) give(given, key.value.toLowerCase(), value);
      }
    } else if (element) positional.push(element);
  }
  given.program ??= positional.shift();
  given.line ??= positional.shift();
  return given;
}

function give(given: StartArguments, name: string, value: Expression): void {
  for (const role of ['program', 'line', 'directory'] as const) {
    if (START_PARAMETERS[role].some((full) => full.startsWith(name))) given[role] = value;
  }
}
