import { CLOSE_BRACKET, CLOSE_PAREN, COMMA, EQUALS, OPEN_BRACKET, OPEN_PAREN, startsName } from './characters.ts';
import type { Scanner } from './scanner.ts';
import type { Attribute, TypeConstraint } from './tree.ts';
import { skipTypeName, typeNode } from './type-names.ts';
import { wordAt } from './words.ts';

/** Reads `[Type]` or `[Attribute(…)]`. */
export function readAttribute(s: Scanner): Attribute | TypeConstraint {
  const start = s.position;
  const known = s.attributes.get(start);
  if (known && known.end <= s.end) {
    s.position = known.end;
    return known;
  }
  s.position++;
  s.skipLines();
  const nameStart = s.position;
  skipTypeName(s, true);
  const name = wordAt(s.text, nameStart, s.position);
  if (s.skipSpace() !== OPEN_PAREN) {
    if (!s.take(CLOSE_BRACKET)) s.failMissing("']'", "after the type's name");
    return typeNode(start, s.position, name);
  }
  const attribute: Attribute = { kind: 'Attribute', start, end: start, parent: null, name, positional: [], named: [] };
  readArguments(s, attribute);
  attribute.end = s.expect(CLOSE_BRACKET, 'to close the attribute') + 1;
  s.attributes.set(start, attribute);
  return attribute;
}

/** Reads any attributes and types here, and the line ends after each. */
export function readAttributes(s: Scanner): (Attribute | TypeConstraint)[] {
  const attributes: (Attribute | TypeConstraint)[] = [];
  while (s.skipLines() === OPEN_BRACKET) attributes.push(readAttribute(s));
  return attributes;
}

/** For `param`, `class` and `enum`, which may follow attributes but not a type. */
export function withoutTypes(s: Scanner, read: readonly (Attribute | TypeConstraint)[], keyword: string): Attribute[] {
  const attributes: Attribute[] = [];
  for (const item of read) {
    if (item.kind === 'Attribute') attributes.push(item);
    else s.reportAt(item, `A type can't stand before '${keyword}'. For an attribute, write [${item.type}()].`);
  }
  return attributes;
}

export function strayAttributeMessage(name: string, isBeforeParam: boolean): string {
  const isForParam = isBeforeParam || /^(cmdletbinding|outputtype|alias)$/i.test(name);
  const remedy = isForParam
    ? 'Put it just before param(), and both first in the body.'
    : 'Put it before a variable, param() or a class.';
  return `The attribute [${name}()] can't stand here. ${remedy}`;
}

function readArguments(s: Scanner, attribute: Attribute): void {
  s.position++;
  // A comma before the first argument is passed over.
  if (s.skipLines() === COMMA) s.position++;
  let end = s.position;
  if (s.skipLines() !== CLOSE_PAREN) {
    do {
      const after = s.position;
      if (startsName(s.skipLines())) attribute.named.push(readNamedArgument(s));
      else
        attribute.positional.push(
          s.grammar.expression(s, false) ?? s.failMissing('an argument', 'in the attribute', after),
        );
      end = s.position;
      s.skipLines();
    } while (s.take(COMMA));
  }
  if (!s.take(CLOSE_PAREN)) s.failMissing("',' or ')'", "after the attribute's argument", end);
}

function readNamedArgument(s: Scanner): Attribute['named'][number] {
  const start = s.position;
  const end = (s.position = s.nameEnd(start));
  const name = s.text.slice(start, end);
  if (s.skipSpace() !== EQUALS) return { start, end, name, value: null };
  const after = ++s.position;
  s.skipLines();
  const value =
    s.grammar.expression(s, false) ?? s.failMissing('a value (in quotes, if it is text)', `after '${name} ='`, after);
  return { start, end, name, value };
}
