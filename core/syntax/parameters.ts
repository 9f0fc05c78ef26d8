import { readAttributes, withoutTypes } from './attributes.ts';
import { CLOSE_PAREN, COMMA, DOLLAR, EQUALS, OPEN_BRACE, OPEN_BRACKET, OPEN_PAREN } from './characters.ts';
import type { Scanner } from './scanner.ts';
import type { Attribute, ParamBlock, ParameterNode, Variable } from './tree.ts';
import { readVariable, startsVariable } from './variables.ts';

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
  s.position++;
  if (s.skipLines() !== CLOSE_PAREN) {
    for (;;) {
      const parameter = readParameter(s);
      parameters.push(parameter);
      const next = s.skipLines();
      if (next === CLOSE_PAREN) break;
      if (next !== COMMA) failAfterParameter(s, parameter, next);
      const comma = s.position++;
      if (s.skipLines() !== CLOSE_PAREN) continue;
      s.report('No parameter follows this comma. Remove it.', comma, comma + 1);
      break;
    }
  }
  return { kind: 'ParamBlock', start, end: ++s.position, parent: null, attributes, parameters };
}

/** Reads the variable that a declaration needs here. */
export function expectVariable(s: Scanner, where: string): Variable {
  const isVariable = s.peek() === DOLLAR && (s.peek(1) === OPEN_BRACE || startsVariable(s.peek(1)));
  return isVariable ? readVariable(s) : s.failMissing('a variable, such as $Name,', where);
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

function failAfterParameter(s: Scanner, { variable, end }: ParameterNode, next: number): never {
  const isAnother = next === OPEN_BRACKET || next === DOLLAR;
  if (isAnother) s.fail(`Add a comma after $${variable.name}, before the next parameter.`, variable.start, end);
  s.failMissing("',' or ')'", `after the parameter $${variable.name}`, end);
}
