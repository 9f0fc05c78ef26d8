import { readAttributes, withoutTypes } from './attributes.ts';
import {
  CLOSE_BRACE, CLOSE_BRACKET, CLOSE_PAREN, COMMA, DOLLAR, END, EQUALS, OPEN_BRACE, OPEN_BRACKET, OPEN_PAREN,
} from './characters.ts'; // prettier-ignore
import { pieceEnd, readOrRecover } from './recovery.ts';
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

/** Reads from the opening parenthesis. */
export function readParameterList(s: Scanner, start: number, attributes: Attribute[]): ParamBlock {
  const parameters: ParameterNode[] = [];
  const reported = s.problems.length;
  const recover = (s: Scanner, start: number) => {
    // Only a mistake that has been reported marks the signature as unknown.
    if (s.problems.length === reported) throw BROKEN;
    return salvageParameter(s, start);
  };
  s.position++;
  while (s.skipLines() !== CLOSE_PAREN) {
    const parameter = readOrRecover(s, readParameter, recover);
    parameters.push(parameter);
    readSeparator(s, parameter);
  }
  return { kind: 'ParamBlock', start, end: ++s.position, parent: null, attributes, parameters };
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

/** Passes over a broken parameter, and keeps its name. Without that, or if its brackets do not pair up, all is lost. */
function salvageParameter(s: Scanner, start: number): ParameterNode {
  const stoppedAt = s.position;
  const closers: number[] = [];
  let variable: Variable | undefined;
  s.position = start;
  for (let c = s.skipLines(); c !== END; c = s.skipLines()) {
    const closer = CLOSERS.get(c);
    if (closers.length === 0 && (c === COMMA || c === CLOSE_PAREN)) {
      if (!variable) break;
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
    else s.position = Math.min(pieceEnd(s, c), s.end);
  }
  s.position = stoppedAt;
  throw BROKEN;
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
