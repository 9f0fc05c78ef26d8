import { isAndOr } from '../../syntax/operators.ts';
import type { Assignment, Binary, Expression, Hashtable, Invoke, Statement, Unary } from '../../syntax/tree.ts';
import { sameName } from '../../text/words.ts';
import { memberKey } from '../../values/well-known.ts';
import { stringOf, stringsOf, truthOf } from '../attributes.ts';
import { NO_ARGUMENTS } from './arguments.ts';
import { callBlock } from './calls.ts';
import { callMethod, cast, construct, getMember, keyOf, setEntry, setMember } from './objects.ts';
import {
  booleanThing,
  certainThings,
  isImpliedBy,
  isNull,
  itemsOf,
  listThing,
  MOST_LENGTH,
  NULL_THING,
  stringThing,
  tableThing,
  UNKNOWN_THING,
  valueOf,
  type Item,
  type Reader,
  type Thing,
} from './things.ts';
import { assignVariable, lose, loseMentioned, readVariable, scopeSetBy } from './variables.ts';

export function evaluate(node: Statement, reader: Reader): Thing {
  switch (node.kind) {
    case 'String':
      return stringThing(node.value, node);
    case 'Number':
      return { kind: 'constant', value: { kind: 'number', value: node.value, type: node.type } };
    case 'ExpandableString': {
      const parts = node.parts.map((part) => (typeof part === 'string' ? stringThing(part) : reader.evaluate(part)));
      return joined(parts);
    }
    case 'Variable':
      return readVariable(node, reader);
    case 'TypeLiteral':
      return { kind: 'type', name: node.type };
    case 'ScriptBlock':
      return { kind: 'code', node };
    case 'Paren':
      return reader.evaluate(node.inner);
    case 'ArrayLiteral':
      return listThing(node.items.map(reader.evaluate), reader);
    case 'ArrayExpression':
      return { kind: 'list', items: reader.run(node.statements), madeWhen: reader.path };
    case 'SubExpression':
      return collected(reader.run(node.statements), reader);
    case 'Hashtable':
      return evaluateTable(node, reader);
    case 'Cast': {
      const thing = reader.evaluate(node.operand);
      return node.attribute.kind === 'Attribute' ? thing : cast(node.attribute.type, thing, node, reader);
    }
    case 'Member':
      return getMember(reader.evaluate(node.target), keyOf(reader.evaluate(node.member)), reader);
    case 'Index':
      return getMember(reader.evaluate(node.target), keyOf(reader.evaluate(node.index)), reader);
    case 'Invoke':
      return evaluateInvoke(node, reader);
    case 'Unary':
      return evaluateUnary(node, reader);
    case 'Binary':
      return evaluateBinary(node, reader);
    case 'Assignment':
      return assign(node, reader);
    case 'Pipeline':
    case 'If':
    case 'Switch':
    case 'ForEach':
    case 'Try':
      return collected(reader.run([node]), reader);
    default:
      loseMentioned(node, reader);
      return UNKNOWN_THING;
  }
}

export function truthOfThing(thing: Thing): boolean | undefined {
  if (thing.kind === 'constant') return truthOf(thing.value);
  if (thing.kind !== 'list') return thing.kind === 'unknown' ? undefined : true;
  const items = certainThings(thing);
  if (!items || items.some(({ kind }) => kind === 'unknown' || kind === 'list')) return undefined;
  return items.length === 1 ? truthOfThing(items[0] as Thing) : items.length > 0;
}

/** Output as one value. */
function collected(items: Item[], reader: Reader): Thing {
  const [only] = items;
  if (!only) return NULL_THING;
  const isSingle = items.length === 1 && (isImpliedBy(only.when, reader.path) || only.thing.kind === 'dictionary');
  return isSingle ? only.thing : { kind: 'list', items, madeWhen: reader.path };
}

function joined(parts: readonly Thing[]): Thing {
  const text = stringsOf(parts.map(valueOf))?.join('');
  return text !== undefined && text.length <= MOST_LENGTH ? stringThing(text) : UNKNOWN_THING;
}

function evaluateTable(node: Hashtable, reader: Reader): Thing {
  const table = tableThing([], reader);
  for (const { key, value } of node.entries)
    setMember(table, keyOf(reader.evaluate(key)), reader.evaluate(value), reader);
  return table;
}

function evaluateInvoke(node: Invoke, reader: Reader): Thing {
  const target = reader.evaluate(node.target);
  const given = node.arguments.map(reader.evaluate);
  const method = memberKey(node);
  if (target.kind === 'type' && method === 'new') return construct(target.name, given, node, reader);
  if (target.kind === 'code' && method === 'getnewclosure') return target;
  if (target.kind === 'code' && (method === 'invoke' || method === 'invokereturnasis')) {
    return collected(callBlock(target.node, { ...NO_ARGUMENTS, positional: given }, reader), reader);
  }
  return callMethod(target, method, given, reader);
}

function evaluateUnary(node: Unary, reader: Reader): Thing {
  const { operator, operand } = node;
  if (operator === '++' || operator === '--') return evaluateIncrement(node, reader);
  const truth = truthOfThing(reader.evaluate(operand));
  return operator === '-not' && truth !== undefined ? booleanThing(!truth) : UNKNOWN_THING;
}

function evaluateBinary({ operator, ...operands }: Binary, reader: Reader): Thing {
  const left = reader.evaluate(operands.left);
  const right = reader.evaluate(operands.right);
  if (operator === '+') return add(left, right, reader);
  if (isAndOr(operator)) {
    const truths = [truthOfThing(left), truthOfThing(right)];
    const deciding = operator === '-or';
    return booleanThing(truths.includes(deciding) ? deciding : truths.includes(undefined) ? undefined : !deciding);
  }
  const equal = operator === '-eq' || operator === '-ne' ? areEqual(left, right) : undefined;
  return booleanThing(equal === undefined ? undefined : equal === (operator === '-eq'));
}

function areEqual(left: Thing, right: Thing): boolean | undefined {
  if (left.kind === 'unknown' || left.kind === 'list' || right.kind === 'unknown') return undefined;
  if (isNull(left) || isNull(right)) return isNull(left) && isNull(right);
  if (left.kind !== 'constant' || right.kind !== 'constant' || left.value.kind !== right.value.kind) return undefined;
  return sameName(stringOf(left.value) ?? '', stringOf(right.value) ?? '');
}

function add(left: Thing, right: Thing, reader: Reader): Thing {
  if (left.kind === 'constant' && left.value.kind === 'string') return joined([left, right]);
  if (left.kind === 'list') {
    const items = [...left.items, ...itemsOf(right, reader.path)];
    if (items.length <= MOST_LENGTH) return { kind: 'list', items, madeWhen: left.madeWhen };
  }
  lose(left, reader);
  lose(right, reader);
  return UNKNOWN_THING;
}

/** `$position++`, which numbers parameters as they are made. */
function evaluateIncrement({ operand, postfix, operator }: Unary, reader: Reader): Thing {
  const before = reader.evaluate(operand);
  const after: Thing =
    before.kind === 'constant' && before.value.kind === 'number'
      ? { kind: 'constant', value: { ...before.value, value: before.value.value + (operator === '++' ? 1 : -1) } }
      : UNKNOWN_THING;
  store(operand, after, reader);
  return postfix ? before : after;
}

function assign({ target, operator, value }: Assignment, reader: Reader): Thing {
  let thing = reader.evaluate(value);
  if (operator !== '=') thing = add(operator === '+=' ? reader.evaluate(target) : UNKNOWN_THING, thing, reader);
  store(target, thing, reader);
  return thing;
}

function store(target: Expression, thing: Thing, reader: Reader): void {
  if (target.kind === 'Variable') {
    return assignVariable(target.key, thing, { scope: scopeSetBy(target, reader), path: reader.path });
  }
  if (target.kind === 'Cast') {
    const { attribute, operand } = target;
    return store(operand, attribute.kind === 'Attribute' ? thing : cast(attribute.type, thing, target, reader), reader);
  }
  if (target.kind === 'Member' || target.kind === 'Index') {
    const key = reader.evaluate(target.kind === 'Member' ? target.member : target.index);
    return setEntry(reader.evaluate(target.target), key, thing, reader);
  }
  lose(thing, reader);
  if (target.kind === 'ArrayLiteral') for (const item of target.items) store(item, UNKNOWN_THING, reader);
}
