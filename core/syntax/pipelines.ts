import { abridge, nearest } from '../text/words.ts';
import { startsRedirection } from './arguments.ts';
import {
  AMPERSAND, BANG, COLON, DOLLAR, PIPE, PLUS, QUESTION, endsCommand, endsStatement, isDash, isNewline, isQuote,
  startsName,
} from './characters.ts'; // prettier-ignore
import { readCommand, readRedirection } from './commands.ts';
import { readExpression } from './expressions.ts';
import { numberEnd, startsNumber } from './number-literals.ts';
import { binaryOperators, peekAssignmentOperator } from './operators.ts';
import type { Scanner } from './scanner.ts';
import type { Assignment, Expression, Pipeline, PipelineChain, Redirection, Statement } from './tree.ts';

/** Reads an assignment, an expression, a pipeline or a chain of them. Null when the statement is empty. */
export function readPipeline(s: Scanner): Statement | null {
  if (endsStatement(s.skipSpace())) return null;
  s.descend();
  const first = readLeadingExpression(s);
  const operator = first && peekAssignmentOperator(s, s.skipSpace());
  const statement = first && operator ? readAssignment(s, first, operator) : readChain(s, first);
  s.depth--;
  s.position = statement.end;
  return statement;
}

function readLeadingExpression(s: Scanner): Expression | null {
  const c = s.peek();
  if (startsName(c) || (c !== DOLLAR && isNameLikeNumber(s, c))) return null;
  return readExpression(s, true);
}

/** Where a command could start, `7:30`, `-1:` and `1?` are names. */
function isNameLikeNumber(s: Scanner, c: number): boolean {
  const digits = c === BANG || c === PLUS || isDash(c) ? s.position + 1 : s.position;
  if (!startsNumber(s, digits)) return false;
  const next = s.codeAt(numberEnd(s, digits));
  return next === COLON || next === QUESTION;
}

function readAssignment(s: Scanner, target: Expression, operator: Assignment['operator']): Assignment {
  if (operator === '??=') s.noteSince(7, 'The ??= operator', s.position, s.position + 3);
  const after = (s.position += operator.length);
  if (endsStatement(s.skipLines())) s.failMissing('a value', `after '${operator}'`, after);
  const value = s.grammar.statement(s);
  return { kind: 'Assignment', start: target.start, end: value.end, parent: null, target, operator, value };
}

function readChain(s: Scanner, first: Expression | null): Statement {
  let last = readElements(s, first);
  let operator = peekChainOperator(s);
  if (!operator) return last;

  const { start } = last;
  const pipelines = [last];
  const operators: PipelineChain['operators'] = [];
  for (; operator; operator = peekChainOperator(s)) {
    if (last.kind === 'Pipeline' && last.background) {
      s.fail(`'&' can only end a chain. Remove it before '${operator}'.`, last.end - 1, last.end);
    }
    s.noteSince(7, `The ${operator} operator`, s.position, s.position + 2);
    const after = (s.position += 2);
    if (endsStatement(s.skipLines())) s.failMissing('a command', `after '${operator}'`, after);
    last = readElements(s, readLeadingExpression(s));
    operators.push(operator);
    pipelines.push(last);
  }
  return { kind: 'PipelineChain', start, end: last.end, parent: null, pipelines, operators };
}

function peekChainOperator(s: Scanner): '&&' | '||' | null {
  const c = s.skipSpace();
  if ((c !== AMPERSAND && c !== PIPE) || s.peek(1) !== c) return null;
  return c === PIPE ? '||' : '&&';
}

/** `first` is the expression that the pipeline starts with, if it has one. */
function readElements(s: Scanner, first: Expression | null): Statement {
  const redirections: Redirection[] = [];
  if (first) {
    let c = s.skipSpace();
    if (endsStatement(c) && !pipeIsOnNextLine(s)) return first;
    for (; startsRedirection(s, c); c = s.skipSpace()) readRedirection(s, redirections);
    if (!endsCommand(c)) failAfterExpression(s, first);
  }
  const head = first ?? readElement(s);
  const elements = [head];
  let { end } = redirections.at(-1) ?? head;
  while (takePipe(s)) {
    const after = s.position;
    if (endsStatement(s.skipLines())) s.failMissing('a command', "after '|'", after);
    const value = readLeadingExpression(s);
    if (value) {
      s.fail(
        "Only the first part of a pipeline can be a value. To run it, put '&' before it; to compute it for each item, use ForEach-Object { … }.",
        value.start,
        value.end,
      );
    }
    const command = readElement(s);
    elements.push(command);
    end = command.end;
  }

  const background = s.skipSpace() === AMPERSAND && s.peek(1) !== AMPERSAND;
  if (background) {
    end = ++s.position;
    s.noteSince(6, "A trailing '&'", end - 1, end);
  }
  if (first && end === first.end) return first;
  return { kind: 'Pipeline', start: head.start, end, parent: null, elements, redirections, background };
}

function readElement(s: Scanner): Pipeline['elements'][number] {
  const start = s.position;
  const operator = peekChainOperator(s) ?? (s.peek() === PIPE ? '|' : null);
  if (operator) {
    s.fail(
      `No command comes before this '${operator}'. Put it at the end of the line that it continues.`,
      start,
      start + operator.length,
    );
  }
  return readCommand(s);
}

function takePipe(s: Scanner): boolean {
  s.skipSpace();
  if (pipeIsOnNextLine(s)) {
    s.skipLines();
    s.noteSince(7, "A '|' at the start of a line", s.position, s.position + 1);
  }
  return s.peek(1) !== PIPE && s.take(PIPE);
}

/** Lines of comment may come between, but no empty line. PowerShell lets the first `|` of `||` count too. */
function pipeIsOnNextLine(s: Scanner): boolean {
  const before = s.position;
  let c = s.peek();
  while (isNewline(c)) {
    const line = (s.position = s.afterLineEnd(s.position));
    c = s.skipSpace();
    if (isNewline(c) && s.text.slice(line, s.position).trim() === '') break;
  }
  const found = s.position > before && c === PIPE;
  s.position = before;
  return found;
}

function failAfterExpression(s: Scanner, value: Expression): never {
  const start = s.position;
  const end = s.wordEnd(start);
  const word = s.text.slice(start, end);
  s.fail(`'${abridge(word)}' can't follow the value before it. ${remedyAfter(s, value, word)}`, start, end);
}

function remedyAfter(s: Scanner, value: Expression, word: string): string {
  const isString = isQuote(s.codeAt(value.end - 1));
  if (word === '{') return "A ')' is probably missing before it.";
  if (value.kind === 'Variable' && word.toLowerCase() === 'in')
    return 'To compare, write -in. A foreach loop must start its statement: after a |, use ForEach-Object { … }.';
  if (value.kind === 'Variable' && value.splatted && value.key === 'echo') return 'This is a line of a batch file.';
  if (word.startsWith('!=')) return 'To compare, write -ne.';
  if (isString && value.end === s.position)
    return 'The string ends there: double a quote that belongs inside it, or close an earlier string.';
  const operator = isDash(s.peek()) ? nearest(word, binaryOperators(), 1) : undefined;
  if (operator) return `Did you mean ${operator}?`;
  if (isQuote(s.codeAt(value.start)) || (value.kind === 'Variable' && isDash(s.peek())))
    return "To run a command by its path or from a variable, put '&' before it.";
  return "Add an operator, a comma or ';' between them.";
}
