// Formulas for joining texts, adding to lists and choosing between values.
import { HOLE, isKnownText, LONGEST_TEXT, ROOT, type Condition, type Formula } from './formula.ts';
import { bareTypeKey } from './well-known.ts';

/** `$null`, or no output. Unlike `@()`, it is an empty text in a string, and adding to it starts no list. */
export const NOTHING: Formula = { op: 'list', parts: [] };

const LINE_END = /^(?:(?:\r|\\r)\??)?(?:\n|\\n)$/;

function asText(formula: Formula): Formula {
  if (formula === NOTHING) return '';
  if (typeof formula === 'string') return formula;
  if (formula.op === 'either') return { ...formula, parts: formula.parts.map(asText) };
  const isWords = formula.op === 'list' && formula.parts.every((part) => typeof part === 'string' && part !== HOLE);
  return isWords ? formula.parts.join(' ') : formula;
}

export function concatOf(pieces: Formula[]): Formula {
  const parts = pieces.map(asText);
  if (!parts.every((part) => typeof part === 'string')) return { op: 'concat', parts };
  const text = parts.join('');
  return text.length > LONGEST_TEXT ? HOLE : text;
}

export function listOfFormulas(parts: Formula[]): Formula {
  return { op: 'list', parts };
}

/** A loop's output. Code stays as it is, since it is never added to. */
export function gatheredFrom(output: Formula): Formula {
  return typeof output === 'string' || output.op === 'content' || output.op === 'block'
    ? output
    : { op: 'gathered', of: output };
}

/** `+` joins texts, unless its left side is a list. Numbers are not added up. */
export function sumOf(left: Formula, right: Formula): Formula {
  if (left === NOTHING) return right;
  if (isList(left)) return listOfFormulas([left, right]);
  const mayBeNumbers =
    typeof right === 'string' && /^\d+$/.test(right) && (typeof left !== 'string' || /^\d+$/.test(left));
  if (mayBeNumbers) return HOLE;
  const isFragment = typeof right === 'string' && /^(?:[\\/._ -]|$)/.test(right);
  if (typeof left === 'string' || isFragment) return concatOf([left, right]);
  return { op: 'sum', parts: [left, right] };
}

export function isList(formula: Formula): boolean {
  if (typeof formula === 'string' || formula === NOTHING) return false;
  if (formula.op === 'either') return formula.parts.some(isList);
  return formula.op === 'list' || formula.op === 'listing' || formula.op === 'where' || formula.op === 'some';
}

/** Where it stands for several things, it holds them all at once, unlike a loop's variable. */
export function holdsAllAtOnce(formula: Formula): boolean {
  if (typeof formula === 'string') return false;
  switch (formula.op) {
    case 'gathered':
    case 'list':
    case 'where':
      return true;
    case 'listing':
      return !formula.itself || holdsAllAtOnce(formula.of);
    case 'some':
      return false;
    case 'sum':
    case 'join':
    case 'either':
      return holdsAllAtOnce(formula.parts[0] ?? HOLE);
    default:
      return 'of' in formula && holdsAllAtOnce(formula.of);
  }
}

/** It is `b` where the condition is known to hold. */
export function eitherOf(a: Formula, b: Formula, condition?: Condition): Formula {
  if (a === b) return a;
  // Naming the list on both sides would double its weight at each addition in a branch.
  if (typeof b !== 'string' && b.op === 'list' && b.parts[0] === a && isList(a)) {
    const added = listOfFormulas(b.parts.slice(1));
    const possible: Formula = { op: 'some', of: added };
    return listOfFormulas([a, condition ? { op: 'either', parts: [possible, added], condition } : possible]);
  }
  return condition ? { op: 'either', parts: [a, b], condition } : { op: 'either', parts: [a, b] };
}

/** `-f`. An item that is padded or formatted is not known. */
export function formatOf(template: Formula, itemAt: (index: number) => Formula): Formula {
  if (typeof template !== 'string') return HOLE;
  const pieces = template.replace(/\{\d+[,:][^{}]*\}/g, HOLE).split(/\{(\d+)\}/);
  return concatOf(pieces.map((piece, index) => (index % 2 ? itemAt(Number(piece)) : piece)));
}

/** `-join`, of items that are written out, or of the code in files. */
export function joinOf(items: readonly Formula[], separator: Formula): Formula {
  const [first] = items;
  if (items.length === 1 && typeof first === 'object' && first.op === 'content') return first;
  return items.length < 2 ? HOLE : concatOf(items.flatMap((item, index) => (index ? [separator, item] : item)));
}

/** `-split` or `.Split()` of a text that is written out, at a comma, a semicolon, a space or a line's end. */
export function splitOf(text: Formula, separator: Formula): Formula {
  if (!isKnownText(text) || text.startsWith(ROOT) || typeof separator !== 'string') return HOLE;
  const mark = LINE_END.test(separator) ? '\n' : separator;
  // People trim the pieces and drop the empty ones, in more ways than are followed.
  return /^[,; \n]$/.test(mark) ? listOfFormulas(text.split(mark).flatMap((piece) => piece.trim() || [])) : HOLE;
}

/** What a cast, or a variable's type, makes of a value. A list that can grow may get more items from any code. */
export function typedAs(type: string, value: Formula): Formula {
  if (value === HOLE) return value;
  const name = bareTypeKey(type);
  if (/^(?:arraylist|list|hashset|queue|stack|collection)\b/.test(name)) return listOfFormulas([value, HOLE]);
  return name === 'array' || name.endsWith('[]') ? listOfFormulas([value]) : value;
}
