// What is known of an expression's value.
import type { Cast, Command, Hashtable, Invoke, Member, ScriptBlock, Statement, Variable } from '../syntax/tree.ts';
import { cached } from '../text/groups.ts';
import { sameName } from '../text/words.ts';
import { isStep } from './changes.ts';
import { branchesOf, workIn } from './control.ts';
import { afterEscape, either, entryOf, isKeyed, isOrHoldsKeyed } from './merge.ts';
import {
  applyBinary,
  applyUnary,
  concatenate,
  constantText,
  FOLLOWED_OPERATORS,
  gather,
  MOST_ITEMS,
  stringAfter,
} from './operators.ts';
import { NEW_OBJECT } from './tables.ts';
import {
  arrayValue,
  stringValue,
  UNKNOWN,
  UNKNOWN_STRING,
  COMPOSED_STRING,
  type Entry,
  type TableValue,
  type Value,
} from './value.ts';
import { bareTypeKey, given, memberKey, soleCommand, unwrap, wellKnownName } from './well-known.ts';

/** How far evaluation follows nested expressions and variables. */
const MOST_DEPTH = 60;

/** Values share their parts, so one that doubles is small to hold and huge to read. This bounds the latter. */
const MOST_WEIGHT = 3000;

const EMPTY_TABLE: Value = { kind: 'table', entries: [], open: false };
const SECURE_STRING: Value = { kind: 'unknown', type: 'securestring' };
const DICTIONARY = /^(?:hashtable|ordered|ordereddictionary|idictionary)$/;

export class Evaluator {
  readonly #readVariable: (variable: Variable) => Value;
  readonly #tables = new Map<Hashtable, Value>();
  readonly #weights = new Map<Value, number>();
  #depth = 0;

  constructor(readVariable: (variable: Variable) => Value) {
    this.#readVariable = readVariable;
  }

  valueOf = (node: Statement): Value => {
    if (node.kind === 'String') return stringValue(node.value);
    if (this.#depth >= MOST_DEPTH) return UNKNOWN;
    this.#depth++;
    try {
      const value = this.#evaluate(node);
      return value.kind !== 'unknown' && this.#weightOf(value) > MOST_WEIGHT ? UNKNOWN : value;
    } finally {
      this.#depth--;
    }
  };

  #evaluate(node: Statement): Value {
    switch (node.kind) {
      case 'Variable':
        return this.#readVariable(node);
      case 'Number':
        return { kind: 'number', value: node.value, type: node.type };
      case 'ExpandableString': {
        const texts: string[] = [];
        for (const part of node.parts) {
          const text = typeof part === 'string' ? part : constantText(this.valueOf(part));
          if (text === undefined) return stringAfter(texts.join(''));
          texts.push(text);
        }
        return concatenate(texts);
      }
      case 'Paren':
        return this.valueOf(node.inner);
      case 'ArrayLiteral':
        return arrayValue(node.items.slice(0, MOST_ITEMS).map(this.valueOf), node.items.length > MOST_ITEMS);
      case 'ArrayExpression':
        return this.#outputOf(node.statements);
      case 'SubExpression':
        return node.statements.length ? collapse(this.#outputOf(node.statements)) : UNKNOWN;
      case 'Hashtable':
        return this.#tableOf(node);
      case 'ScriptBlock':
        if (isTemplateTag(node)) return UNKNOWN;
        return { kind: 'block', start: node.start, end: node.end, output: this.#blockOutput(node) };
      case 'Cast':
        return this.#castOf(node);
      case 'Unary':
        return applyUnary(node.operator, this.valueOf(node.operand));
      case 'Binary':
        if (node.operator === '-f' || node.operator === '-join') return COMPOSED_STRING;
        if (!FOLLOWED_OPERATORS.has(node.operator)) return UNKNOWN;
        return applyBinary(node.operator, this.valueOf(node.left), this.valueOf(node.right));
      case 'Ternary':
        return either(this.valueOf(node.whenTrue), this.valueOf(node.whenFalse));
      case 'If': {
        if (!node.otherwise) return UNKNOWN;
        const arms = branchesOf(node);
        return arms.map(({ statements }) => collapse(this.#outputOf(statements))).reduce(either);
      }
      case 'Member':
        return this.#memberOf(node);
      case 'Index':
        return this.#entryValue(node.target, () => keyAsIndex(this.valueOf(node.index)), 'table');
      case 'Invoke':
        return this.#resultOf(node);
      case 'Pipeline':
        return this.#resultOfCommand(soleCommand(node));
      default:
        return UNKNOWN;
    }
  }

  #weightOf(value: Value): number {
    if (value.kind === 'cast') return this.#weightOf(value.value);
    if (value.kind === 'block') return this.#weightOf(value.output);
    if (value.kind !== 'array' && value.kind !== 'choice' && !isKeyed(value)) return 1;
    return cached(this.#weights, value, () => {
      const parts =
        value.kind === 'array'
          ? value.items
          : value.kind === 'choice'
            ? value.options
            : value.entries.map((entry) => entry.value);
      return parts.reduce((sum, part) => sum + 2 * this.#weightOf(part), 1);
    });
  }

  #outputOf(statements: readonly Statement[]): Value & { kind: 'array' } {
    const work = workIn({ statements: statements.slice(0, MOST_ITEMS + 1) });
    const emitting = work.filter((statement) => statement.kind !== 'Assignment' && !isSilent(statement));
    const output = gather(emitting.map((statement) => this.valueOf(statement)));
    return statements.length > MOST_ITEMS ? arrayValue(output.items, true) : output;
  }

  #blockOutput({ blocks }: ScriptBlock): Value {
    const block = blocks[0];
    if (!block) return arrayValue([]);
    if (!block.implicit || block.statements.length > 2) return UNKNOWN;
    const output = this.#outputOf(block.statements);
    return output.items.length === 0 && !output.open ? output : collapse(output);
  }

  #tableOf(node: Hashtable): Value {
    const known = this.#tables.get(node);
    if (known) return known;
    const entries: Entry[] = [];
    for (const { key: keyNode, value } of node.entries) {
      const key = constantText(this.valueOf(keyNode));
      if (key === undefined) return { kind: 'table', entries: [], open: true };
      entries.push({ key, value: this.heldValue(value), certain: true, start: keyNode.start, end: keyNode.end });
    }
    const table: Value = { kind: 'table', entries, open: false };
    this.#tables.set(node, table);
    return table;
  }

  /** A value as kept under a key. A collection there can change unseen, and nesting would let constants double. */
  heldValue(node: Statement): Value {
    const value = this.valueOf(node);
    const isCollection = isOrHoldsKeyed(value) || (value.kind === 'cast' && value.value.kind === 'array');
    return isCollection ? afterEscape(value) : value;
  }

  #castOf({ attribute, operand }: Cast): Value {
    const value = this.valueOf(operand);
    if (attribute.kind !== 'TypeConstraint') return value;
    const isLiteralObject = bareTypeKey(attribute.type) === 'pscustomobject' && value.kind === 'table';
    return isLiteralObject ? objectOf(value) : castTo(attribute.type, value);
  }

  #memberOf(node: Member): Value {
    const { target, member } = node;
    if (member.kind !== 'String') return UNKNOWN;
    if (!node.isStatic) return this.#entryValue(target, () => member.value);
    if (target.kind !== 'TypeLiteral') return UNKNOWN;
    if (bareTypeKey(target.type) === 'string') return memberKey(node) === 'empty' ? stringValue('') : UNKNOWN;
    return { kind: 'cast', type: target.type, value: stringValue(member.value), isMember: true };
  }

  #entryValue(target: Statement, key: () => string | undefined, only?: 'table'): Value {
    if (target.kind !== 'Variable') return UNKNOWN;
    const holder = this.valueOf(target);
    if (!isKeyed(holder) || (only && holder.kind !== only)) return UNKNOWN;
    const entry = entryOf(holder, key() ?? '');
    return entry?.certain ? entry.value : UNKNOWN;
  }

  #resultOf(node: Invoke): Value {
    const method = memberKey(node);
    if (method === 'clone' && !node.isStatic) {
      const original = this.valueOf(node.target);
      return original.kind === 'table' ? original : UNKNOWN;
    }
    if (method !== 'new' || node.target.kind !== 'TypeLiteral') return UNKNOWN;
    const { type } = node.target;
    return DICTIONARY.test(bareTypeKey(type)) && node.arguments.length === 0 ? EMPTY_TABLE : { kind: 'unknown', type };
  }

  #resultOfCommand(command: Command | undefined): Value {
    if (!command || command.redirections.length > 0) return UNKNOWN;
    switch (wellKnownName(command)) {
      case 'new-object':
        return this.#constructed(command);
      case 'get-credential':
        return { kind: 'unknown', type: 'pscredential' };
      case 'convertto-securestring':
        return SECURE_STRING;
      case 'read-host': {
        const { values, splatted } = given(command, { positional: [], switches: ['assecurestring', 'maskinput'] });
        const secure = values.get('assecurestring');
        return splatted || secure ? UNKNOWN : secure === null ? SECURE_STRING : UNKNOWN_STRING;
      }
      default:
        return UNKNOWN;
    }
  }

  /** `New-Object hashtable`, `New-Object psobject -Property @{ … }` */
  #constructed(command: Command): Value {
    const { values, splatted } = given(command, NEW_OBJECT);
    const type = values.get('typename');
    if (type?.kind !== 'String' || splatted || values.has('argumentlist')) return UNKNOWN;
    const properties = values.get('property');
    const name = bareTypeKey(type.value);
    if (DICTIONARY.test(name)) return properties ? UNKNOWN : EMPTY_TABLE;
    const table = properties && (name === 'psobject' || name === 'pscustomobject') ? this.valueOf(properties) : UNKNOWN;
    return table.kind === 'table' ? objectOf(table) : UNKNOWN;
  }
}

/** A value after a cast, or after being stored in a variable with a type. */
export function castTo(type: string, value: Value): Value {
  const name = bareTypeKey(type);
  if (name === 'object' || name === 'psobject') return value;
  if (name === 'void' || name === 'ref' || name === 'pscustomobject') return UNKNOWN;
  if (DICTIONARY.test(name)) return value.kind === 'table' ? value : { kind: 'unknown', type: 'hashtable' };
  if (name === 'string') return concatenate([constantText(value)]);
  const isFollowed = value.kind !== 'unknown' && value.kind !== 'choice' && value.kind !== 'cast';
  return isFollowed ? { kind: 'cast', type, value } : { kind: 'unknown', type };
}

/** The key `PSTypeName` is no property. It names the object's type, to which type data may add any. */
function objectOf({ entries, open }: TableValue): Value {
  const properties = entries.filter(({ key }) => !sameName(key, 'PSTypeName'));
  return { kind: 'object', entries: properties, open: open || properties.length < entries.length };
}

/** An ordered table takes a number for a position. */
function keyAsIndex(index: Value): string | undefined {
  return index.kind === 'string' ? index.value : undefined;
}

/** Output becomes one value when it is captured. */
function collapse(output: Value & { kind: 'array' }): Value {
  if (output.open) return UNKNOWN;
  return output.items.length > 1 ? output : (output.items[0] ?? UNKNOWN);
}

/** `{{ name }}` parses, as a block in a block. */
function isTemplateTag({ start, end, blocks }: ScriptBlock): boolean {
  const inner = blocks[0]?.statements[0];
  return inner?.kind === 'ScriptBlock' && inner.start === start + 1 && inner.end === end - 1;
}

function isSilent(statement: Statement): boolean {
  return statement.kind !== 'Paren' && isStep(unwrap(statement));
}
