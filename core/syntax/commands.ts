import { checkNotDashes, isStopParsing, readArgument, readArgumentList, startsRedirection } from './arguments.ts';
import {
  AMPERSAND, BACKTICK, CLOSE_BRACKET, COLON, COMMA, DOLLAR, DOT, END, GREATER, LESS, OPEN_BRACE, PIPE, QUESTION,
  endsCommand, endsParameterName, endsWord, isDash, isDigit, isDoubleQuote, isNewline, isQuote, isSpace, startsName,
} from './characters.ts'; // prettier-ignore
import { stringNode } from './nodes.ts';
import type { Scanner } from './scanner.ts';
import { readLiteralWord } from './strings.ts';
import type { Command, CommandParameter, Expression, Redirection } from './tree.ts';
import { wordAt } from './words.ts';

/** Reads a command with its arguments, where no expression starts. */
export function readCommand(s: Scanner): Command {
  const start = s.position;
  const operator = peekCallOperator(s);
  if (operator) s.position++;
  const name = operator ? readCalledName(s, operator) : readCommandName(s);
  const key = name.kind === 'String' ? name.value.toLowerCase() : '';
  const elements: Command['elements'] = [];
  const redirections: Redirection[] = [];
  let { end } = name;
  let readsNames = true;
  s.position = end;
  if (isStopParsing(name)) end = readVerbatim(s, elements) ?? end;
  if (s.dialect === 'workflow' && key === 'inlinescript') joinNextBrace(s);

  for (let c = s.skipSpace(); !endsCommand(c); c = s.skipSpace()) {
    if (startsRedirection(s, c)) {
      end = readRedirection(s, redirections).end;
      continue;
    }
    const element: CommandParameter | Expression =
      (readsNames && isDash(c) ? readParameter(s) : null) ?? readValue(s, c);
    s.countPiece();
    elements.push(element);
    end = element.end;
    if (element.kind === 'CommandParameter') readsNames = element.name !== '-';
    else if (isStopParsing(element)) end = readVerbatim(s, elements) ?? end;
  }
  return { kind: 'Command', start, end, parent: null, blockIndex: 0, operator, name, key, elements, redirections };
}

/** Reads a redirection, and adds it to those of the same command or expression. */
export function readRedirection(s: Scanner, earlier: Redirection[]): Redirection {
  const start = s.position;
  const operator = readRedirectionOperator(s);
  const after = s.position;
  const merges = operator.includes('&');
  if (operator === '<') {
    const message =
      "PowerShell has no '<'. To compare, write -lt; to read a file, pipe from Get-Content; for text, use quotes.";
    s.reportFailure(message, start, after);
  }
  const target = merges ? null : (readArgument(s) ?? s.failMissing("a file's name", `after '${operator}'`, after));
  if (target) checkNotDashes(s, target);
  const end = (s.position = target?.end ?? after);
  if (merges && !/^[2-6*]>&1$/.test(operator)) {
    s.report(
      'A stream can be merged only into the output, as in 2>&1. To write an error, use Write-Error.',
      start,
      end,
    );
  } else if (earlier.some((other) => streamOf(other.operator) === streamOf(operator))) {
    s.fail('This stream is already redirected. Remove one of the two.', start, end);
  }
  const redirection: Redirection = { kind: 'Redirection', start, end, parent: null, operator, target };
  earlier.push(redirection);
  return redirection;
}

function readRedirectionOperator(s: Scanner): string {
  const start = s.position;
  if (s.take(LESS)) return '<';
  const hasStream = !s.take(GREATER);
  if (hasStream) s.position += 2;
  if (!s.take(GREATER) && hasStream && s.peek() === AMPERSAND && isDigit(s.peek(1))) s.position += 2;
  return s.text.slice(start, s.position);
}

function streamOf(operator: string): string {
  return operator.startsWith('>') ? '1' : operator.charAt(0);
}

function peekCallOperator(s: Scanner): Command['operator'] {
  const c = s.peek();
  if (c !== DOT) return c === AMPERSAND ? '&' : null;
  const next = s.peek(1);
  return endsWord(next) || next === DOLLAR || isQuote(next) ? '.' : null;
}

function readCalledName(s: Scanner, operator: string): Expression {
  const after = s.position;
  if (startsRedirection(s, s.skipSpace())) return readCommandName(s);
  return readArgument(s) ?? s.failMissing('a command to run', `after '${operator}'`, after);
}

/** Without `&`, a name is not expanded, and even a redirection or a parameter is taken for one. */
function readCommandName(s: Scanner): Expression {
  const start = s.position;
  const c = s.peek();
  if (startsRedirection(s, c)) {
    const name = readRedirectionOperator(s);
    return stringNode(start, s.position, name, 'bare');
  }
  const nameEnd = isDash(c) ? parameterNameEnd(s) : undefined;
  if (nameEnd !== undefined) {
    s.position = nameEnd;
    s.take(COLON);
    return stringNode(start, s.position, s.text.slice(start, s.position), 'bare');
  }
  if (c === COMMA || c === CLOSE_BRACKET || c === BACKTICK)
    return readArgument(s) ?? s.failMissing('a command', 'here');
  return readLiteralWord(s);
}

function joinNextBrace(s: Scanner): void {
  const before = s.position;
  if (s.skipLines() !== OPEN_BRACE) s.position = before;
}

function readValue(s: Scanner, c: number): Expression {
  const value = c === COMMA ? null : readArgumentList(s);
  return (
    value ?? s.mend('No argument comes before this comma. Remove it, or put it in quotes.', s.position, ++s.position)
  );
}

/** Reads `-Name`, `-Name:value` or `--`. Anything else that starts with a dash is a bare word. */
function readParameter(s: Scanner): CommandParameter | null {
  const start = s.position;
  const isDashes = isDash(s.peek(1)) && endsWord(s.peek(2));
  const at = isDashes ? start + 2 : parameterNameEnd(s);
  if (at === undefined) return null;

  const name = isDashes ? '-' : wordAt(s.text, start + 1, at);
  const c = s.codeAt(at);
  s.position = c === COLON ? at + 1 : at;
  const value =
    c === COLON
      ? (readArgumentList(s) ?? s.mend(`Add a value after '-${name}:', or remove the colon.`, at, at + 1))
      : null;
  if (value) checkNotDashes(s, value);
  return { kind: 'CommandParameter', start, end: value?.end ?? at, parent: null, name, value };
}

/** From a dash. Undefined when a bare word starts there instead. */
function parameterNameEnd(s: Scanner): number | undefined {
  const first = s.peek(1);
  if (!startsName(first) && first !== QUESTION) return undefined;
  let at = s.nameEnd(s.position + 2);
  for (let c = s.codeAt(at); !endsParameterName(c); c = s.codeAt(++at)) if (isQuote(c)) return undefined;
  return at;
}

/** After `--%` the rest of the line is text, up to a `|` or `&&` outside double quotes. Returns its end, if it has any. */
function readVerbatim(s: Scanner, elements: Command['elements']): number | undefined {
  let start = s.position;
  while (isSpace(s.codeAt(start))) start++;
  let at = start;
  let isQuoted = false;
  for (let c = s.codeAt(at); c !== END && !isNewline(c); c = s.codeAt(++at)) {
    if (isDoubleQuote(c)) isQuoted = !isQuoted;
    else if (!isQuoted && (c === PIPE || (c === AMPERSAND && s.codeAt(at + 1) === AMPERSAND))) break;
  }
  s.position = at;
  if (at === start) return undefined;
  elements.push(stringNode(start, at, s.text.slice(start, at), 'bare'));
  return at;
}
