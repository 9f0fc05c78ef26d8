// Which operator stands at the scanner's position. Each is given in lower case with plain hyphens, at its own length.
import {
  BANG, COMMA, DOT, EQUALS, GREATER, PERCENT, PLUS, QUESTION, SLASH, STAR, isDash, isLetter, startsName,
} from './characters.ts'; // prettier-ignore
import type { Scanner } from './scanner.ts';
import type { Assignment } from './tree.ts';

const CASED = 'eq ne gt ge lt le like notlike match notmatch replace contains notcontains in notin split'.split(' ');

/** Loosest first. */
const LEVELS = [
  ['-and', '-or', '-xor'],
  ['-band', '-bor', '-bxor'],
  ['-is', '-isnot', '-as', '-join', '-shl', '-shr', ...CASED.flatMap((name) => [`-${name}`, `-i${name}`, `-c${name}`])],
  ['??'],
  ['+', '-'],
  ['*', '/', '%'],
  ['-f'],
  ['..'],
];

const PRECEDENCE = new Map(LEVELS.flatMap((operators, level) => operators.map((operator) => [operator, level + 1])));
const SPELLINGS = new Map([['!', '-not'], ...CASED.map((name) => [`-i${name}`, `-${name}`] as const)]);
const PREFIX_WORDS = new Set(['-not', '-bnot', '-join', '-split', '-isplit', '-csplit']);

export function peekBinaryOperator(s: Scanner, c: number): string | null {
  if (c < PERCENT || c === COMMA) return null;
  const next = s.peek(1);
  if (isDash(c)) {
    if (!startsName(next) && next !== QUESTION) return next === EQUALS || isDash(next) ? null : '-';
    const word = peekOperatorWord(s);
    return PRECEDENCE.has(word) ? word : null;
  }
  if (c === DOT) return next === DOT ? '..' : null;
  if (c === QUESTION) return next === QUESTION && s.peek(2) !== EQUALS ? '??' : null;
  if (next === EQUALS) return null;
  if (c === PLUS) return next === PLUS ? null : '+';
  if (c === STAR) return next === GREATER ? null : '*';
  return c === SLASH ? '/' : c === PERCENT ? '%' : null;
}

/** One spelling for an operator that has several: `-eq` for `-ieq`, and `-not` for `!`. */
export function usualSpelling(operator: string): string {
  return SPELLINGS.get(operator) ?? operator;
}

/** An expression's source as an argument of its own, where one with an operator or a type in front would be text. */
export function asArgument(expression: string): string {
  return /^[^'"(@{]*\s|^\[/.test(expression) ? `(${expression})` : expression;
}

/** Its left side decides whether its right side runs. */
export function isAndOr(operator: string): boolean {
  return operator === '-and' || operator === '-or';
}

/** A higher number binds more tightly. */
export function precedenceOf(operator: string): number {
  return PRECEDENCE.get(operator) ?? 0;
}

/** With a dash before it, this name would be a binary operator in an expression. */
export function isOperatorName(name: string): boolean {
  return precedenceOf(`-${name.toLowerCase()}`) > 0;
}

/** It has a place for the first value after `-f`. */
export function isFormatTemplate(text: string): boolean {
  return /\{0[},:]/.test(text);
}

export function binaryOperators(): Iterable<string> {
  return PRECEDENCE.keys();
}

export function peekPrefixOperator(s: Scanner, c: number): string | null {
  const next = s.peek(1);
  if (c === BANG) return startsName(next) ? null : '!';
  if (c === PLUS) return next === PLUS ? '++' : next === EQUALS ? null : '+';
  if (!isDash(c) || next === EQUALS) return null;
  if (isDash(next)) return '--';
  if (!startsName(next) && next !== QUESTION) return '-';
  const word = isLetter(next) ? peekOperatorWord(s) : '';
  return PREFIX_WORDS.has(word) ? word : null;
}

export function peekAssignmentOperator(s: Scanner, c: number): Assignment['operator'] | null {
  if (c === EQUALS) return '=';
  if (c === QUESTION) return s.peek(1) === QUESTION && s.peek(2) === EQUALS ? '??=' : null;
  if (s.peek(1) !== EQUALS) return null;
  if (isDash(c)) return '-=';
  return c === PLUS ? '+=' : c === STAR ? '*=' : c === SLASH ? '/=' : c === PERCENT ? '%=' : null;
}

function peekOperatorWord(s: Scanner): string {
  const word = s.text.slice(s.position, s.lettersEnd(s.position + 1)).toLowerCase();
  return word.startsWith('-') ? word : `-${word.slice(1)}`;
}
