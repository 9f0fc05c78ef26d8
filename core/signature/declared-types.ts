import type { Script } from '../summary/script.ts';
import type { ClassDefinition, EnumDefinition, Statement } from '../syntax/tree.ts';
import { sameName } from '../text/words.ts';
import { memberKey, unwrap } from '../values/well-known.ts';
import { isBroken } from './nodes.ts';
import type { DeclaredType } from './signature.ts';

/** The enums and classes that a file declares. */
export function readTypes(script: Script): DeclaredType[] {
  const { outline } = script;
  // A syntax error may have swallowed members.
  const isWhole = (node: Statement) => !isBroken(node, script);
  return [...outline.all('Enum').filter(isWhole).map(readEnum), ...outline.all('Class').filter(isWhole).map(readClass)];
}

export function readCompiledTypes({ outline, text }: Script): string[] {
  if (outline.commandsNamed('add-type').length === 0) return [];
  return [...text.matchAll(/\bpublic +(?:enum|class|struct) +(\w+)/g)].map(([, name = '']) => name.toLowerCase());
}

function readEnum(node: EnumDefinition): DeclaredType {
  const values = new Map<string, number | null>();
  let next: number | null = 0;
  const members = node.members.map(({ name, value: written }) => {
    const value = written ? integerValue(written, node.name, values) : next;
    values.set(name.toLowerCase(), value);
    next = value === null ? null : value + 1;
    return { name, value };
  });
  const flags = node.attributes.some(({ name }) => /^(?:system\.)?flags(?:attribute)?$/i.test(name));
  return { kind: 'enum', name: node.name, flags, members };
}

/** Members are numbers, or made of numbers and earlier members, as in `1 -shl 3` and `[Access]::Read -bor 4`. */
function integerValue(written: Statement, enumName: string, earlier: Map<string, number | null>): number | null {
  const node = unwrap(written);
  const operand = (inner: Statement) => integerValue(inner, enumName, earlier) ?? NaN;
  let value = NaN;
  if (node.kind === 'Number') value = node.value;
  else if (node.kind === 'Unary' && node.operator === '-') value = -operand(node.operand);
  else if (node.kind === 'Binary') value = combine(node.operator, operand(node.left), operand(node.right));
  else if (node.kind === 'Member' && node.target.kind === 'TypeLiteral' && sameName(node.target.type, enumName)) {
    value = earlier.get(memberKey(node)) ?? NaN;
  }
  return Number.isSafeInteger(value) ? value : null;
}

function combine(operator: string, left: number, right: number): number {
  if (operator === '+') return left + right;
  if (operator === '-') return left - right;
  if (operator === '*') return left * right;
  if (left !== (left | 0) || right !== (right | 0)) return NaN;
  if (operator === '-bor') return left | right;
  return operator === '-shl' && right < 31 ? left << right : NaN;
}

function readClass({ name, attributes, bases, members }: ClassDefinition): DeclaredType {
  const own = members.filter(({ isStatic }) => !isStatic);
  const arities = own.flatMap((member) =>
    member.body && sameName(member.name, name) ? (member.body.paramBlock?.parameters.length ?? 0) : [],
  );
  // These, and a [TypeConverter()], convert a value as a constructor that takes one does.
  const converts = members.some(
    (member) => member.isStatic && /^(?:parse|op_implicit|op_explicit)$/i.test(member.name),
  );
  return {
    kind: 'class',
    name,
    bases: bases.map(({ type }) => type),
    properties: own.filter(({ body }) => !body).map((member) => member.name),
    // A class that declares no constructor gets one without parameters.
    constructorArities: [
      ...new Set([...(arities.length > 0 ? arities : [0]), ...(converts || attributes.length > 0 ? [1] : [])]),
    ],
  };
}
