// The statements that branch, loop and jump. Each reader starts just after its keyword, which is at `start`.
import { checkNotDashes, readArgument } from './arguments.ts';
import { readAttribute } from './attributes.ts';
import { closeBrace, readBlock } from './blocks.ts';
import {
  CLOSE_BRACE, CLOSE_PAREN, COMMA, END, OPEN_BRACE, OPEN_BRACKET, OPEN_PAREN, SEMICOLON, isDash, startsName,
} from './characters.ts'; // prettier-ignore
import { readExpression } from './expressions.ts';
import { readFlag } from './flags.ts';
import { expectVariable } from './parameters.ts';
import { readPipeline } from './pipelines.ts';
import type { Scanner } from './scanner.ts';
import { readName } from './strings.ts';
import type { Block, Flow, For, ForEach, If, Statement, Switch, Trap, Try, TypeConstraint, While } from './tree.ts';

const SWITCH_FLAGS = ['Regex', 'Wildcard', 'Exact', 'CaseSensitive', 'Parallel', 'File'];
const FOREACH_FLAGS = ['Parallel', 'ThrottleLimit'];

export function readIf(s: Scanner, start: number): If {
  const clauses: If['clauses'] = [];
  do {
    const condition = readCondition(s, clauses.length === 0 ? "after 'if'" : "after 'elseif'");
    clauses.push({ condition, body: readBlock(s, 'after the condition') });
  } while (s.takeKeyword('elseif'));
  const otherwise = s.takeKeyword('else') ? readElse(s) : null;
  return { kind: 'If', start, end: s.position, parent: null, clauses, otherwise };
}

export function readWhile(s: Scanner, start: number): While {
  const condition = readCondition(s, "after 'while'");
  const body = readBlock(s, 'after the condition');
  return { kind: 'While', start, end: body.end, parent: null, form: 'while', condition, body };
}

export function readDo(s: Scanner, start: number): While {
  const body = readBlock(s, "after 'do'");
  const form = s.takeKeyword('while') ? 'do-while' : s.takeKeyword('until') ? 'do-until' : null;
  if (!form) s.fail("Add 'while (…)' or 'until (…)' after the block of this 'do'.", start, start + 'do'.length);
  const condition = readCondition(s, 'after the loop');
  return { kind: 'While', start, end: s.position, parent: null, form, condition, body };
}

export function readFor(s: Scanner, start: number): For {
  s.expect(OPEN_PAREN, "after 'for'");
  const initializer = readForPart(s, true);
  const condition = readForPart(s, true);
  const iterator = readForPart(s, false);
  s.expect(CLOSE_PAREN, "after the three parts of 'for'");
  const body = readBlock(s, "after 'for (…)'");
  return { kind: 'For', start, end: body.end, parent: null, initializer, condition, iterator, body };
}

export function readForEach(s: Scanner, start: number): ForEach {
  while (isDash(s.skipLines())) if (readFlag(s, 'foreach', FOREACH_FLAGS) === 'throttlelimit') readFlagValue(s);
  if (s.peek() !== OPEN_PAREN) {
    s.fail(
      "Write 'foreach ($item in $items)' here. For piped input, use ForEach-Object.",
      start,
      start + 'foreach'.length,
    );
  }
  s.position++;
  s.skipLines();
  const variable = expectVariable(s, "after 'foreach ('");
  if (!s.takeKeyword('in')) {
    s.skipLines();
    s.failMissing("'in'", "after the loop's variable", variable.end);
  }
  const collection = readRequired(s, 'the items to loop over', "after 'in'");
  s.expect(CLOSE_PAREN, 'after the items to loop over');
  const body = readBlock(s, "after 'foreach (…)'");
  return { kind: 'ForEach', start, end: body.end, parent: null, variable, collection, body };
}

export function readSwitch(s: Scanner, start: number): Switch {
  const flags: string[] = [];
  let file: Statement | null = null;
  while (isDash(s.skipLines())) {
    const flag = readFlag(s, 'switch', SWITCH_FLAGS);
    flags.push(flag);
    if (flag === 'file') file = readFlagValue(s);
  }
  const subject = file ?? readCondition(s, "after 'switch'");
  const open = s.expect(OPEN_BRACE, "before the cases of 'switch'");
  const clauses: Switch['clauses'] = [];
  let otherwise: Block | null = null;
  if (s.skipLines() === CLOSE_BRACE)
    s.report('This switch has no cases. Add one, such as default { }.', open, s.position + 1);
  for (let c = s.peek(); c !== CLOSE_BRACE && c !== END; c = s.skipSeparators()) {
    const condition = readArgument(s) ?? s.failMissing('a case', "in 'switch'");
    checkNotDashes(s, condition);
    const body = readBlock(s, 'after the case, which is one value or one script block');
    if (condition.kind !== 'String' || condition.quoting !== 'bare' || condition.value.toLowerCase() !== 'default') {
      clauses.push({ condition, body });
    } else if (otherwise) s.reportAt(condition, 'This switch already has a default. Merge the two.');
    else otherwise = body;
  }
  closeBrace(s, open);
  return { kind: 'Switch', start, end: s.position, parent: null, flags, subject, clauses, otherwise };
}

export function readTry(s: Scanner, start: number): Try {
  const body = readBlock(s, "after 'try'");
  const catches: Try['catches'] = [];
  while (s.takeKeyword('catch')) {
    if (catches.at(-1)?.types.length === 0) {
      s.report(
        "An earlier 'catch' takes every error. Move the one without a type to the end.",
        s.position - 'catch'.length,
        s.position,
      );
    }
    catches.push({ types: readCaughtTypes(s), body: readBlock(s, "after 'catch'") });
  }
  const last = s.takeKeyword('finally') ? readBlock(s, "after 'finally'") : null;
  if (!last && catches.length === 0) {
    s.reportFailure(
      "Add 'catch' or 'finally' after the block of this 'try', with a space before any [type].",
      start,
      start + 'try'.length,
    );
  }
  return { kind: 'Try', start, end: s.position, parent: null, body, catches, finally: last };
}

export function readTrap(s: Scanner, start: number): Trap {
  const type = s.skipLines() === OPEN_BRACKET ? readErrorType(s) : null;
  const body = readBlock(s, "after 'trap'");
  return { kind: 'Trap', start, end: body.end, parent: null, type, body };
}

export function readFlow(s: Scanner, start: number, keyword: Flow['keyword']): Flow {
  const after = s.position;
  const takesLabel = keyword === 'break' || keyword === 'continue';
  const value = !takesLabel ? readPipeline(s) : startsName(s.skipSpace()) ? readName(s) : readExpression(s, true);
  return { kind: 'Flow', start, end: (s.position = value?.end ?? after), parent: null, keyword, value };
}

function readCondition(s: Scanner, where: string): Statement {
  s.expect(OPEN_PAREN, where);
  const condition = readRequired(s, 'a condition', 'inside the parentheses');
  s.expect(CLOSE_PAREN, 'to close the condition');
  return condition;
}

function readRequired(s: Scanner, what: string, where: string): Statement {
  const after = s.position;
  s.skipLines();
  return readPipeline(s) ?? s.failMissing(what, where, after);
}

function readElse(s: Scanner): Block {
  const start = s.position - 'else'.length;
  if (s.takeKeyword('if')) s.fail("Write 'elseif' as one word.", start, s.position);
  return readBlock(s, "after 'else'");
}

function readForPart(s: Scanner, allowsSemicolon: boolean): Statement | null {
  s.skipLines();
  const part = readPipeline(s);
  if (allowsSemicolon && s.skipSpace() === SEMICOLON) s.position++;
  return part;
}

function readFlagValue(s: Scanner): Statement {
  const after = s.position;
  s.skipLines();
  return readArgument(s) ?? s.failMissing('a value', 'after the option', after);
}

function readCaughtTypes(s: Scanner): TypeConstraint[] {
  const types: TypeConstraint[] = [];
  if (s.skipLines() !== OPEN_BRACKET) return types;
  do {
    const after = s.position;
    if (s.skipLines() !== OPEN_BRACKET) s.failMissing('a [type]', 'after the comma', after);
    types.push(readErrorType(s));
    s.skipLines();
  } while (s.take(COMMA));
  return types;
}

function readErrorType(s: Scanner): TypeConstraint {
  const type = readAttribute(s);
  return type.kind === 'TypeConstraint'
    ? type
    : s.fail(`Write the type without parentheses: [${type.name}].`, type.start, type.end);
}
