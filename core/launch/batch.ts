// Follows a batch file from top to bottom, as far as its launches of PowerShell need.
import { leafOf } from '../text/paths.ts';
import { firstWord, launchesInCommand, launchesInLine } from './cmd-commands.ts';
import { appendLine, commandsIn, emptyLine, type CmdCommand } from './cmd-line.ts';
import { expandVariables, type Environment } from './cmd-variables.ts';
import { mayNameHost, type Launch } from './host.ts';
import { holeAt, lettersFor, lettersIn, MOST_LETTERS, plainText, spanOfAll, type Letter } from './letters.ts';

/** cmd.exe refuses a longer line or value. */
const MOST_IN_LINE = 8191;

/** Bounds the work on a file whose variables double and redouble. Real files expand to a small part of it. */
const MOST_EXPANDED = 100 * MOST_LETTERS;

interface State extends Environment {
  directory: Letter[] | null;
  /** Variables that more than one line sets. After a jump, any of those lines may have run last. */
  changing: ReadonlySet<string>;
  /** Those of them that were set since the last jump. */
  unsettled: string[];
}

export function launchesInBatch(text: string, path: string): Launch[] {
  if (!mayNameHost(text)) return [];
  const fileName = leafOf(path);
  const isDelayed = /enabledelayedexpansion/i.test(text);
  const state: State = {
    values: new Map(),
    fileName,
    isDelayed,
    directory: null,
    changing: setTwice(text),
    unsettled: [],
  };
  const launches: Launch[] = [];
  const blocks = { open: 0 };
  let line = emptyLine();
  let expanded = 0;
  for (const { 0: written, index } of text.matchAll(/[^\r\n]*(?:\r\n?|\n|$)/g)) {
    const content = written.replace(/[\r\n]+$/, '');
    if (!line.continues && /^[\s@]*(?::|rem\b)/i.test(content)) {
      if (/^\s*:\w/.test(content)) forgetChanging(state);
      continue;
    }
    const letters = expandVariables(lettersIn(text, index, index + Math.min(content.length, MOST_IN_LINE + 1)), state);
    if ((expanded += letters.length) > MOST_EXPANDED) break;
    appendLine(line, letters);
    if (line.continues && content !== '') continue;
    for (const command of commandsIn(line, blocks)) {
      if (line.letters.length <= MOST_IN_LINE) launches.push(...run(command, state));
      else state.values.clear();
    }
    line = emptyLine();
  }
  return launches;
}

function setTwice(text: string): Set<string> {
  const seen = new Set<string>();
  const twice = new Set<string>();
  for (const [, name = ''] of text.toLowerCase().matchAll(/\bset[ \t]{1,40}(?:\/[ap][ \t]{0,40})?"?([\w.$#-]+)/g)) {
    (seen.has(name) ? twice : seen).add(name);
  }
  return twice;
}

function forgetChanging({ values, unsettled }: State): void {
  for (const name of unsettled.splice(0)) values.delete(name);
}

function run(command: CmdCommand, state: State): Launch[] {
  const origin = { at: spanOfAll(command.letters), directory: state.directory, inputs: [] };
  if (command.isNested) return launchesInLine(command.letters, origin);
  const { text, rest } = firstWord(command.letters);
  const name = text.toLowerCase();
  if (name === 'set' || name.startsWith('set/')) setVariable(command, state);
  else if (name === 'cd' || name === 'chdir' || name === 'pushd') changeDirectory(rest, state);
  else if (name === 'popd') state.directory = null;
  else if (name === 'call' || name === 'endlocal') forgetChanging(state);
  return launchesInCommand(command.letters, origin);
}

function setVariable({ letters, isConditional }: CmdCommand, { values, changing, unsettled }: State): void {
  const text = plainText(letters);
  const [head, option, quote, name] = /^\s*set\s*(\/[ap]\s*)?("?)([^=\s"]+)\s*[-+*/]?=/i.exec(text) ?? [];
  if (!head || !name) return;
  const close = quote ? text.lastIndexOf('"') : -1;
  if (changing.has(name.toLowerCase())) unsettled.push(name.toLowerCase());
  if (option || isConditional) values.delete(name.toLowerCase());
  else values.set(name.toLowerCase(), letters.slice(head.length, close >= head.length ? close : undefined));
}

function changeDirectory(rest: readonly Letter[], state: State): void {
  const first = firstWord(rest);
  const { text, letters } = /^\/d$/i.test(first.text) ? firstWord(first.rest) : first;
  if (text === '') return;
  const at = spanOfAll(letters);
  const from = state.directory ?? lettersFor('.', at);
  const path = /^([\\/\ufffc]|[a-z]:)/i.test(text) ? letters : [...from, ...lettersFor('/', at), ...letters];
  state.directory = path.length > MOST_IN_LINE ? [holeAt(at, 'value')] : path;
}
