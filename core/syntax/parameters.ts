import type { Span } from '../text/span.ts';
import { readAttributes, withoutTypes } from './attributes.ts';
import {
  CLOSE_BRACE, CLOSE_BRACKET, CLOSE_PAREN, COMMA, DOLLAR, END, EQUALS, OPEN_BRACE, OPEN_BRACKET, OPEN_PAREN, isLetter,
} from './characters.ts'; // prettier-ignore
import { indentAt, pieceEnd, readOrRecover } from './recovery.ts';
import { BROKEN, type Scanner } from './scanner.ts';
import type { Attribute, ParamBlock, ParameterNode, Variable } from './tree.ts';
import { readVariable, startsVariable } from './variables.ts';

const CLOSERS = new Map([
  [OPEN_PAREN, CLOSE_PAREN],
  [OPEN_BRACKET, CLOSE_BRACKET],
  [OPEN_BRACE, CLOSE_BRACE],
]);
const CLOSING = new Set(CLOSERS.values());

/** Reads `[attributes] param(…)`, if that comes next. */
export function readParamBlock(s: Scanner): ParamBlock | null {
  const first = s.skipLines();
  const start = s.position;
  const attributes = first === OPEN_BRACKET ? readAttributes(s) : null;
  if (s.takeKeyword('param') && s.skipLines() === OPEN_PAREN) {
    return readParameterList(s, start, attributes ? withoutTypes(s, attributes, 'param') : []);
  }
  s.position = start;
  return null;
}

/** Reads the parentheses after a function's name. */
export function readListedParameters(s: Scanner): ParamBlock {
  return readOrRecover(s, (s) => readParameterList(s, s.position, []), skipToBody);
}

/** Reads from the opening parenthesis. */
export function readParameterList(s: Scanner, start: number, attributes: Attribute[]): ParamBlock {
  const parameters: ParameterNode[] = [];
  const { failures } = s;
  s.position++;
  while (s.skipLines() !== CLOSE_PAREN) {
    s.countPiece();
    const parameter = readOrRecover(s, readParameter, salvageParameter);
    if (parameter) {
      parameters.push(parameter);
      readSeparator(s, parameter);
    } else s.take(COMMA);
  }
  const isBroken = s.failures > failures;
  return { kind: 'ParamBlock', start, end: ++s.position, parent: null, attributes, parameters, isBroken };
}

/** What stands in for parameters that could not be read at all. */
export function lostParameters({ start, end }: Span): ParamBlock {
  return { kind: 'ParamBlock', start, end, parent: null, attributes: [], parameters: [], isBroken: true };
}

/** Reads the variable that a declaration needs here. */
export function expectVariable(s: Scanner, where: string): Variable {
  return isAtVariable(s) ? readVariable(s) : s.failMissing('a variable, such as $Name,', where);
}

function readParameter(s: Scanner): ParameterNode {
  const start = s.position;
  const attributes = readAttributes(s);
  const variable = expectVariable(s, 'for the parameter');
  let defaultValue = null;
  if (s.skipLines() === EQUALS) {
    const after = ++s.position;
    s.skipLines();
    defaultValue =
      s.grammar.expression(s, false) ??
      s.failMissing('a default value (text in quotes, a command in parentheses)', "after '='", after);
  }
  return {
    kind: 'Parameter',
    start,
    end: (defaultValue ?? variable).end,
    parent: null,
    attributes,
    variable,
    defaultValue,
  };
}

/** Passes over a broken parameter, and keeps its name if it has one. If its brackets do not pair up, all are lost. */
function salvageParameter(s: Scanner, start: number): ParameterNode | null {
  const stoppedAt = s.position;
  const closers: number[] = [];
  let variable: Variable | undefined;
  s.position = start;
  for (let c = s.skipLines(); c !== END; c = s.skipLines()) {
    const closer = CLOSERS.get(c);
    if (closers.length === 0 && (c === COMMA || c === CLOSE_PAREN)) {
      if (!variable) return null;
      return {
        kind: 'Parameter',
        start,
        end: variable.end,
        parent: null,
        attributes: [],
        variable,
        defaultValue: null,
      };
    }
    if (closer) closers.push(closer);
    else if (CLOSING.has(c) && closers.pop() !== c) break;
    if (!variable && closers.length === 0 && isAtVariable(s)) variable = readVariable(s);
    else s.position = pieceEnd(s, c);
  }
  s.position = stoppedAt;
  throw BROKEN;
}

/** Where a function has no body, it stops at the next line that is not indented under it. */
function skipToBody(s: Scanner, start: number): ParamBlock {
  const { position: stoppedAt } = s;
  const indent = indentAt(s, start);
  let end = (s.position = start + 1);
  const isNext = (c: number) =>
    c === OPEN_BRACE || c === CLOSE_BRACE || (isLetter(c) && !s.isOnLineOf(end) && indentAt(s, s.position) <= indent);
  for (let c = s.skipLines(); c !== END && (s.position < stoppedAt || !isNext(c)); c = s.skipLines()) {
    s.position = end = pieceEnd(s, c);
  }
  return lostParameters({ start, end });
}

function readSeparator(s: Scanner, { variable, end }: ParameterNode): void {
  const next = s.skipLines();
  if (next === COMMA) {
    const comma = s.position++;
    if (s.skipLines() === CLOSE_PAREN) s.report('No parameter follows this comma. Remove it.', comma, comma + 1);
  } else if (next === OPEN_BRACKET || next === DOLLAR) {
    s.reportFailure(`Add a comma after $${variable.name}, before the next parameter.`, variable.start, end);
  } else if (next !== CLOSE_PAREN) {
    s.failMissing("',' or ')'", `after the parameter $${variable.name}`, end);
  }
}

function isAtVariable(s: Scanner): boolean {
  return s.peek() === DOLLAR && (s.peek(1) === OPEN_BRACE || startsVariable(s.peek(1)));
}
