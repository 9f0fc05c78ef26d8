// The text that an expression in a script turns into, with holes where that can't be known.
import type { Script } from '../summary/script.ts';
import type { Binary, ExpandableString, Expression, Statement, StringLiteral, Variable } from '../syntax/tree.ts';
import type { Span } from '../text/span.ts';
import type { Value } from '../values/value.ts';
import { unwrap } from '../values/well-known.ts';
import { assignedTo } from './assigned.ts';
import {
  holeAt,
  joinedWithSpaces,
  kindOfVariable,
  lettersFor,
  MOST_LETTERS,
  movedTo,
  plainText,
  type Hole,
  type Letter,
} from './letters.ts';

/** How many expressions one call may be followed through. Variables made of each other could double the work at each step. */
const MOST_STEPS = 300;

/** Reads the arguments of one call. */
export class TextReader {
  /** Each expression that was read. */
  readonly inputs: Expression[] = [];
  readonly #script: Script;
  #steps = 0;

  constructor(script: Script) {
    this.#script = script;
  }

  /** As one string. */
  text(expression: Expression): Letter[] {
    const node = unwrap(expression);
    const letters = this.#spend() && isExpression(node) ? this.#read(node) : undefined;
    if (letters && letters.length <= MOST_LETTERS) return letters;
    return [holeAt(expression, node.kind === 'Variable' ? kindOfHole(node) : 'value', expression)];
  }

  /** As the strings of an array. */
  items(expression: Expression): Letter[][] {
    const node = unwrap(expression);
    if (!this.#spend()) return [[holeAt(expression, 'list')]];
    if (node.kind === 'ArrayLiteral' || node.kind === 'ArrayExpression') {
      const parts: Statement[] = node.kind === 'ArrayLiteral' ? node.items : node.statements;
      return parts.flatMap((part) => (isExpression(part) ? this.items(part) : [[holeAt(part, 'list')]]));
    }
    if (node.kind === 'Binary' && node.operator === '+' && this.isArray(node.left)) {
      return [...this.items(node.left), ...this.items(node.right)];
    }
    if (!this.isArray(expression)) return [this.text(expression)];

    const assigned = node.kind === 'Variable' ? assignedTo(node, this.#script) : undefined;
    if (assigned && isExpression(assigned)) return this.items(assigned).map((item) => movedTo(item, expression));
    const value = this.#script.valueOf(node);
    if (value.kind !== 'array' || value.items.length > MOST_STEPS) return [[holeAt(expression, 'list')]];
    const items = value.items.map((item) => knownText(item, expression) ?? [holeAt(expression, 'value')]);
    return value.open ? [...items, [holeAt(expression, 'list')]] : items;
  }

  isArray(expression: Expression): boolean {
    return this.#script.valueOf(expression).kind === 'array';
  }

  #spend(): boolean {
    return ++this.#steps <= MOST_STEPS;
  }

  #read(node: Expression): Letter[] | undefined {
    this.inputs.push(node);
    if (node.kind === 'String' || node.kind === 'ExpandableString') return this.#readString(node);
    if (node.kind === 'Number') return lettersFor(this.#script.text.slice(node.start, node.end), node);
    if (node.kind === 'Variable') return this.#readVariable(node);
    return node.kind === 'Binary' ? this.#readBinary(node) : undefined;
  }

  #readVariable(variable: Variable): Letter[] | undefined {
    if (variable.splatted) return undefined;
    if (variable.key === 'psscriptroot') return [holeAt(variable, 'folder')];
    const assigned = assignedTo(variable, this.#script);
    const letters = assigned && isExpression(assigned) ? this.text(assigned) : undefined;
    if (letters && (letters.length !== 1 || !letters[0]?.hole)) return movedTo(letters, variable);
    return knownText(this.#script.valueOf(variable), variable);
  }

  #readBinary({ operator, left, right }: Binary): Letter[] | undefined {
    if (operator === '-join') {
      return right.kind === 'String' && right.value === ' ' ? joinedWithSpaces(this.items(left)) : undefined;
    }
    if (operator !== '+' && operator !== '-f') return undefined;
    const first = this.text(left);
    const mayBeNumber = /^[\ufffc\d.]*$/.test(plainText(first)) && first[0]?.hole?.kind !== 'folder';
    if (mayBeNumber) return undefined;
    if (operator === '+') return [...first, ...this.text(right)];
    const values = right.kind === 'ArrayLiteral' ? right.items.map((item) => this.text(item)) : this.items(right);
    return formatted(first, values);
  }

  #readString(node: StringLiteral | ExpandableString): Letter[] | undefined {
    if (node.end - node.start > MOST_LETTERS) return undefined;
    const { text } = this.#script;
    const parts = node.kind === 'String' ? [node.value] : node.parts;
    let at = contentStart(node, text);
    const letters: Letter[] = [];
    for (const part of parts) {
      if (typeof part === 'string') at = trace(part, text, at, node, letters);
      else {
        for (const letter of this.text(part)) letters.push(letter);
        at = part.end;
      }
      if (letters.length > MOST_LETTERS) return undefined;
    }
    return letters;
  }
}

const EXPRESSION_KINDS = new Set([
  'String', 'ExpandableString', 'Number', 'Variable', 'ArrayLiteral', 'Hashtable', 'ScriptBlock', 'Paren',
  'SubExpression', 'ArrayExpression', 'TypeLiteral', 'Cast', 'Unary', 'Binary', 'Ternary', 'Member', 'Invoke', 'Index',
]); // prettier-ignore

export function isExpression(node: Statement): node is Expression {
  return EXPRESSION_KINDS.has(node.kind);
}

/** What an outer launcher pastes in may be its `%*`. */
function kindOfHole({ splatted, prefix, name }: Variable): Hole['kind'] {
  return splatted || prefix === 'outer' ? 'list' : kindOfVariable(name);
}

function knownText(value: Value, at: Span): Letter[] | undefined {
  if (value.kind === 'boolean') return lettersFor(value.value ? 'True' : 'False', at);
  if (value.kind === 'number') return lettersFor(String(value.value), at);
  return value.kind === 'string' && value.value.length <= MOST_LETTERS ? lettersFor(value.value, at) : undefined;
}

/** Past the opening quote, or past the first line of a here-string. */
function contentStart({ quoting, start, end }: StringLiteral | ExpandableString, source: string): number {
  if (quoting.endsWith('here')) return start + (/^[^\r\n]*(\r\n?|\n)/.exec(source.slice(start, end))?.[0].length ?? 0);
  return quoting === 'bare' ? start : start + 1;
}

/** Finds each character of a string's value in its source, past escapes and doubled quotes. Returns where it got to. */
function trace(
  value: string,
  source: string,
  from: number,
  { quoting, end }: StringLiteral | ExpandableString,
  letters: Letter[],
): number {
  const doubled = quoting === 'single' ? "'" : quoting === 'double' ? '"' : '';
  let at = from;
  for (const char of value.split('')) {
    while (quoting === 'bare' && source[at] !== char && (source[at] === '"' || source[at] === "'")) at++;
    const isPair = (source[at] === '`' && !quoting.startsWith('single')) || source[at] === doubled;
    const start = Math.min(at, end);
    at += isPair ? 2 : 1;
    letters.push({ char, start, end: Math.min(at, end), hole: null });
  }
  return at;
}

/** The `-f` operator, for plain `{0}` items. */
function formatted(template: readonly Letter[], values: readonly Letter[][]): Letter[] | undefined {
  let letters: Letter[] = [];
  let from = 0;
  for (const { 0: item, 1: number, index } of plainText(template).matchAll(/\{\{|\}\}|\{(\d+)\}|[{}]/g)) {
    const at = { start: template[index]?.start ?? 0, end: template[index + item.length - 1]?.end ?? 0 };
    const value = item === '{{' || item === '}}' ? lettersFor(item.charAt(0), at) : values[Number(number)];
    if (!value || letters.length > MOST_LETTERS) return undefined;
    letters = letters.concat(template.slice(from, index), movedTo(value, at));
    from = index + item.length;
  }
  return letters.concat(template.slice(from));
}
