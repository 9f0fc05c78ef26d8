// How cmd.exe cuts a line into commands: quotes, carets, `&`, `|`, parentheses, redirections, `if` and `for`.
import { plainText, type Letter } from './letters.ts';

/** A line without its carets. */
export interface CmdLine {
  letters: Letter[];
  /** The same text with each quoted or escaped character masked, so that what remains has its special meaning. */
  shape: string;
  /** It ends in a caret, which joins the next line on. */
  continues: boolean;
}

export interface CmdCommand {
  letters: Letter[];
  /** It may not run, or may run many times. */
  isConditional: boolean;
  /** It stands in `for /f … ('…')`, and is read again by another cmd.exe. */
  isNested: boolean;
}

/** cmd.exe refuses a longer line or value. */
export const MOST_IN_LINE = 8191;

const MASK = '_';
const CONDITION =
  /if\s+(?:\/i\s+)?(?:not\s+)?(?:(?:exist|defined|errorlevel|cmdextversion)\s+\S+|[^\s=]+\s*==\s*\S+|\S+\s+(?:equ|neq|lss|leq|gtr|geq)\s+\S+)/iy;
const REDIRECTION = /(?:(?<=\s)\d)?(?:>>?|<)(?:&\d|\s*[^\s&|<>)]*)/y;

/** Adds a physical line to a logical one. After a continuation, its first character counts as escaped. */
export function appendLine(line: CmdLine, letters: readonly Letter[]): void {
  let isEscaped = line.continues;
  let isInQuotes = false;
  for (const letter of letters) {
    if (letter.char === '^' && !isInQuotes && !isEscaped) {
      isEscaped = true;
      continue;
    }
    const isQuote = letter.char === '"' && !isEscaped;
    if (isQuote) isInQuotes = !isInQuotes;
    line.letters.push(letter);
    line.shape += isQuote || isInQuotes || (isEscaped && !/\s/.test(letter.char)) ? MASK : letter.char;
    isEscaped = false;
  }
  line.continues = isEscaped;
}

export function emptyLine(): CmdLine {
  return { letters: [], shape: '', continues: false };
}

/** `blocks.open` counts the parentheses that are open, and carries over from line to line. */
export function commandsIn(line: CmdLine, blocks: { open: number }): CmdCommand[] {
  const { shape } = line;
  const commands: CmdCommand[] = [];
  let isConditional = false;
  for (let at = 0; at < shape.length;) {
    const char = shape.charAt(at);
    const keyword = /^(?:rem|else|if|for|do)(?![^\s(/])|^:/i.exec(shape.slice(at, at + 5))?.[0].toLowerCase();
    if (keyword === 'rem' || keyword === ':') break;
    if (keyword) {
      isConditional = true;
      if (keyword === 'if') at = matchEnd(CONDITION, shape, at) ?? shape.length;
      else if (keyword === 'for') at = readForHeader(line, at, commands);
      else at += keyword.length;
    } else if (/[\s@&|(),;]/.test(char)) {
      if (char === '(') blocks.open++;
      if (char === ')' && blocks.open > 0) blocks.open--;
      isConditional ||= char === '|' || shape.startsWith('&&', at);
      at++;
    } else {
      const command = { letters: [], isConditional: isConditional || blocks.open > 0, isNested: false };
      at = readCommand(line, at, blocks.open > 0, command.letters);
      commands.push(command);
    }
  }
  return commands;
}

function readCommand({ letters, shape }: CmdLine, start: number, isInBlock: boolean, command: Letter[]): number {
  let at = start;
  for (let letter = letters[at]; letter; letter = letters[at]) {
    const char = shape.charAt(at);
    if (char === '&' || char === '|' || (char === ')' && isInBlock)) break;
    const end = matchEnd(REDIRECTION, shape, at);
    if (end === undefined) command.push(letter);
    at = end ?? at + 1;
  }
  return at;
}

/** Steps over `for … in (…)`, and notes the command whose output `for /f` reads. */
function readForHeader({ letters, shape }: CmdLine, start: number, commands: CmdCommand[]): number {
  const open = shape.indexOf('(', start);
  const close = open < 0 ? -1 : shape.indexOf(')', open);
  if (close < 0) return shape.length;
  const header = plainText(letters.slice(start, open));
  const set = plainText(letters.slice(open, close));
  const quote = /usebackq/i.test(header) ? '`' : "'";
  if (/\/f/i.test(header) && set.slice(1).trimStart().startsWith(quote)) {
    const inner = letters.slice(open + set.indexOf(quote) + 1, open + set.lastIndexOf(quote));
    commands.push({ letters: inner, isConditional: true, isNested: true });
  }
  return close + 1;
}

function matchEnd(sticky: RegExp, text: string, at: number): number | undefined {
  sticky.lastIndex = at;
  return sticky.test(text) ? sticky.lastIndex : undefined;
}
