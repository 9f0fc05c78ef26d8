// Finds PowerShell behind the commands of cmd.exe that start other programs.
import { appendLine, commandsIn, emptyLine } from './cmd-line.ts';
import { hostNamed, isUnknownProgram, launchesInHostArguments, type Launch, type Origin } from './host.ts';
import { holeAt, plainText, type Letter } from './letters.ts';
import { isBlank } from './split.ts';

/** `call`, `start` and `cmd /c` within each other. Real lines have two or three. */
const MOST_WRAPPERS = 8;

/** More than `start` has. */
const MOST_OPTIONS = 20;

/** Programs that start another, hidden, elevated or in a terminal, with the rest of their line as it stands. */
const STARTS_ANOTHER = /(?:^|[\\/\ufffc])(?:conhost|g?sudo|psexec(?:64)?|serviceui(?:_?x64)?|wt)(?:\.exe)?$/i;
const MOST_NAME = '/serviceui_x64.exe'.length;

export interface FirstWord {
  /** Without its quotes. */
  text: string;
  isQuoted: boolean;
  letters: Letter[];
  rest: Letter[];
}

export function launchesInCommand(command: readonly Letter[], origin: Origin, wrappers = 0): Launch[] {
  const { text, rest } = firstWord(command);
  if (wrappers < MOST_WRAPPERS && /^call$/i.test(text)) return launchesInCommand(rest, origin, wrappers + 1);
  if (wrappers < MOST_WRAPPERS && /^start$/i.test(text)) return launchesInCmdStart(rest, origin, wrappers + 1);
  return launchesOfProgram(text, rest, origin, wrappers);
}

/** `line` is all that follows the program's name. */
export function launchesOfProgram(program: string, line: readonly Letter[], origin: Origin, wrappers = 0): Launch[] {
  const host = hostNamed(program);
  if (host || isUnknownProgram(program)) return launchesInHostArguments(host ?? null, line, origin);
  if (wrappers >= MOST_WRAPPERS) return [];
  if (isCmd(program)) return launchesInCmdArguments(line, origin, wrappers + 1);
  return STARTS_ANOTHER.test(program.slice(-MOST_NAME)) ? launchesAmongWords(line, origin) : [];
}

/** Its own options come first. Where it starts PowerShell is not known. */
function launchesAmongWords(line: readonly Letter[], origin: Origin): Launch[] {
  let word = firstWord(line);
  for (let options = 0; options < MOST_OPTIONS && word.text !== ''; options++, word = firstWord(word.rest)) {
    const host = hostNamed(word.text);
    if (host) return launchesInHostArguments(host, word.rest, { ...origin, directory: [holeAt(origin.at, 'value')] });
  }
  return [];
}

export function isCmd(program: string): boolean {
  return /(?:^|[\\/])cmd(?:\.exe)?$/i.test(program.slice(-'/cmd.exe'.length));
}

/** For what follows `cmd`. Of a command that starts with a quote, it drops that quote and the last. */
export function launchesInCmdArguments(line: readonly Letter[], origin: Origin, wrappers = 0): Launch[] {
  const options = /^\s*(?:\/[^\sck/][^\s/]*\s*)*\/[ck]\s*/i.exec(plainText(line.slice(0, 80)))?.[0];
  if (!options) return [];
  const command = line.slice(options.length);
  const isWrapped = command[0]?.char === '"' && !hostNamed(firstWord(command).text);
  const last = command.findLastIndex(({ char }) => char === '"');
  return launchesInLine(
    isWrapped ? command.filter((_, index) => index > 0 && index !== last) : command,
    origin,
    wrappers,
  );
}

export function launchesInLine(letters: readonly Letter[], origin: Origin, wrappers = 0): Launch[] {
  const line = emptyLine();
  appendLine(line, letters);
  return commandsIn(line, { open: 0 }).flatMap((command) => launchesInCommand(command.letters, origin, wrappers));
}

export function firstWord(line: readonly Letter[]): FirstWord {
  let at = 0;
  while (isBlank(line[at])) at++;
  const isQuoted = line[at]?.char === '"';
  const letters: Letter[] = [];
  let isInQuotes = false;
  for (let letter = line[at]; letter && (isInQuotes || !isBlank(letter)); letter = line[++at]) {
    if (letter.char === '"') isInQuotes = !isInQuotes;
    else letters.push(letter);
  }
  return { text: plainText(letters), isQuoted, letters, rest: line.slice(at) };
}

/** `start` takes its first quoted argument for the window's title. */
function launchesInCmdStart(line: readonly Letter[], origin: Origin, wrappers: number): Launch[] {
  let { directory } = origin;
  let hasTitle = false;
  let rest = line;
  for (let options = 0; options < MOST_OPTIONS; options++) {
    const word = firstWord(rest);
    if (!word.text.startsWith('/') && (hasTitle || !word.isQuoted)) break;
    hasTitle ||= word.isQuoted;
    rest = word.rest;
    if (!/^\/(d|node|affinity)$/i.test(word.text)) continue;
    const value = firstWord(rest);
    if (/^\/d$/i.test(word.text)) directory = value.letters;
    rest = value.rest;
  }
  return launchesInCommand(rest, { ...origin, directory }, wrappers);
}
