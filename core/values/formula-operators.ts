// Formulas for joining texts, adding to lists and choosing between values.
import { HOLE, LONGEST_TEXT, ROOT, type Formula } from './formula.ts';

/** `$null`, or no output. Unlike `@()`, it is an empty text in a string, and adding to it starts no list. */
export const NOTHING: Formula = { op: 'list', parts: [] };

function asText(formula: Formula): Formula {
  if (formula === NOTHING) return '';
  return typeof formula !== 'string' && formula.op === 'either'
    ? { op: 'either', parts: formula.parts.map(asText) }
    : formula;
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

/** `+` joins texts, unless its left side is a list. Numbers are not added up. */
export function sumOf(left: Formula, right: Formula): Formula {
  if (left === NOTHING) return right;
  if (isList(left) || seemToBeItems(left, right)) return listOfFormulas([left, right]);
  const mayBeNumbers =
    typeof right === 'string' && /^\d+$/.test(right) && (typeof left !== 'string' || /^\d+$/.test(left));
  return mayBeNumbers ? HOLE : concatOf([left, right]);
}

function isList(formula: Formula): boolean {
  if (typeof formula === 'string' || formula === NOTHING) return false;
  if (formula.op === 'either') return formula.parts.some(isList);
  return formula.op === 'list' || formula.op === 'listing' || formula.op === 'where' || formula.op === 'some';
}

/** What a listing or a loop gives is a list only if there are several items, so what is added to it must tell. */
function seemToBeItems(left: Formula, right: Formula): boolean {
  if (typeof left === 'string') return false;
  if (isWholePath(right)) return isWholePath(left);
  if (!isPropertyOfList(left)) return false;
  return typeof right === 'string' ? /^[a-z][\w-]*$/i.test(right) : isList(right) || isPropertyOfList(right);
}

/** As `$files.BaseName` is. */
function isPropertyOfList(formula: Formula): boolean {
  if (typeof formula === 'string' || (formula.op !== 'resolve' && formula.op !== 'leaf' && formula.op !== 'stem'))
    return false;
  const { of } = formula;
  const isOneItem = typeof of === 'string' || of.op === 'some' || (of.op === 'listing' && of.itself);
  return !isOneItem && isList(of);
}

function isWholePath(formula: Formula): boolean {
  if (typeof formula === 'string') return formula.startsWith(ROOT);
  if (formula.op === 'listing') return !formula.relative;
  if (formula.op === 'resolve' || formula.op === 'where') return isWholePath(formula.of);
  return 'parts' in formula && isWholePath(formula.parts[0] ?? HOLE);
}

export function eitherOf(a: Formula, b: Formula): Formula {
  return a === b ? a : { op: 'either', parts: [a, b] };
}
