// Classes and enums. Each reader starts just after its keyword; `start` is where the attributes before it begin.
import { sameName } from '../text/words.ts';
import { readAttribute } from './attributes.ts';
import { closeBrace } from './blocks.ts';
import {
  CLOSE_BRACE, COLON, COMMA, DOLLAR, END, EQUALS, OPEN_BRACE, OPEN_BRACKET, OPEN_PAREN, SEMICOLON, endsStatement,
  startsName,
} from './characters.ts'; // prettier-ignore
import { readExpression } from './expressions.ts';
import { readMethodArguments } from './members.ts';
import { expectVariable, readParameterList } from './parameters.ts';
import { A_VALUE, type Scanner } from './scanner.ts';
import { readScriptBlock } from './script-blocks.ts';
import { readName } from './strings.ts';
import type { Attribute, ClassDefinition, ClassMember, EnumDefinition, Expression, TypeConstraint } from './tree.ts';
import { readBareType, withoutSystem } from './type-names.ts';

export function readClass(s: Scanner, start: number, attributes: Attribute[]): ClassDefinition {
  const name = expectName(s, "after 'class'");
  const bases: TypeConstraint[] = [];
  for (let separator = COLON; s.skipLines() === separator; separator = COMMA) {
    s.position++;
    bases.push(readBareType(s));
  }
  const open = s.expect(OPEN_BRACE, `to start the body of ${name}`);
  const members: ClassMember[] = [];
  for (let c = s.skipLines(); c !== CLOSE_BRACE && c !== END; c = s.skipLines()) {
    const member = readMember(s, name);
    members.push(member);
    if (s.skipLines() === SEMICOLON && member.body)
      s.report("No ';' may follow a method. Remove it.", s.position, s.position + 1);
    s.skipSeparators();
  }
  closeBrace(s, open);
  return { kind: 'Class', start, end: s.position, parent: null, name, attributes, bases, members };
}

export function readEnum(s: Scanner, start: number, attributes: Attribute[]): EnumDefinition {
  const name = expectName(s, "after 'enum'");
  if (s.skipLines() === COLON) {
    const colon = s.position++;
    const underlying = readBareType(s);
    s.noteSince(6.2, "An enum's underlying type", colon, underlying.end);
    if (withoutSystem(underlying.type) === 'string') {
      s.reportAt(underlying, "An enum's values are whole numbers. Give a type such as int or byte, or none.");
    }
  }
  const open = s.expect(OPEN_BRACE, `to start the body of ${name}`);
  const members: EnumDefinition['members'] = [];
  for (let c = s.skipLines(); c !== CLOSE_BRACE && c !== END; c = s.skipSeparators()) {
    members.push({ name: expectName(s, "for the enum's member"), value: readInitialValue(s, 'enum member') });
  }
  closeBrace(s, open);
  return { kind: 'Enum', start, end: s.position, parent: null, name, attributes, members };
}

function expectName(s: Scanner, where: string): string {
  const after = s.position;
  return startsName(s.skipLines()) ? readName(s).value : s.failMissing('a plain name', where, after);
}

function readMember(s: Scanner, className: string): ClassMember {
  const start = s.position;
  const member: ClassMember = {
    kind: 'ClassMember', start, end: start, parent: null, name: '', isStatic: false, attributes: [], initialValue: null,
    baseArguments: [], body: null,
  }; // prettier-ignore
  readModifiers(s, member);
  if (s.peek() === DOLLAR) {
    const variable = expectVariable(s, 'for the property');
    member.name = variable.name;
    member.initialValue = readInitialValue(s, 'property');
    member.end = (member.initialValue ?? variable).end;
  } else readMethod(s, member, className);
  return member;
}

function readModifiers(s: Scanner, member: ClassMember): void {
  const seen: string[] = [];
  for (;;) {
    if (s.skipLines() === OPEN_BRACKET) {
      member.attributes.push(readAttribute(s));
      continue;
    }
    const end = s.nameEnd(s.position);
    const word = s.text.slice(s.position, end).toLowerCase();
    if (word !== 'static' && word !== 'hidden') return;
    if (seen.includes(word)) s.report(`'${word}' is given twice. Remove one.`, s.position, end);
    else seen.push(word);
    member.isStatic ||= word === 'static';
    s.position = end;
  }
}

function readMethod(s: Scanner, member: ClassMember, className: string): void {
  const start = s.position;
  if (!startsName(s.peek())) s.failMissing("a property, a method or '}'", 'in the class');
  const name = (member.name = readName(s).value);
  if (s.skipLines() !== OPEN_PAREN) {
    s.fail(
      'A class holds only properties, such as [int] $Size, and methods, such as [void] Run() { }.',
      start,
      start + name.length,
    );
  }
  const parameters = readParameterList(s, s.position, []);
  if (s.skipLines() === COLON) {
    const colon = s.position++;
    if (member.isStatic || !sameName(name, className)) {
      s.fail(
        `':' and 'base(…)' can follow only a constructor, which is named ${className} and is not static.`,
        colon,
        colon + 1,
      );
    }
    if (!s.takeKeyword('base')) s.failMissing("'base(…)'", "after the constructor's ':'");
    s.position = s.expect(OPEN_PAREN, "after 'base'");
    member.baseArguments = readMethodArguments(s);
  }
  s.position = s.expect(OPEN_BRACE, `to start the body of ${name}`);
  const body = (member.body = readScriptBlock(s));
  if (body.paramBlock) {
    s.reportAt(body.paramBlock, "A method's parameters go in the parentheses after its name, not in param().");
  }
  body.paramBlock = parameters;
  member.end = body.end;
}

/** Reads any `= value`, up to the end of a property or an enum's member. */
function readInitialValue(s: Scanner, owner: 'property' | 'enum member'): Expression | null {
  let value = null;
  if (s.skipSpace() === EQUALS) {
    const after = ++s.position;
    const next = owner === 'property' ? s.skipLines() : s.skipSpace();
    value = readExpression(s, true);
    const mayBeEmpty = owner === 'property' && endsStatement(next);
    if (!value && !mayBeEmpty) s.failMissing(A_VALUE, "after '='", after);
  }
  if (!endsStatement(s.skipSpace())) s.failMissing("';' or a new line", 'between members');
  return value;
}
