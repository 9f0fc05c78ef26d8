// The few `ValidateScript` blocks whose answer can be read off: constants, and comparisons of `$_` with numbers.
import type { Value } from '../../values/value.ts';

const COMPARISON = /^\$(?:_|psitem) -(eq|ne|gt|ge|lt|le) (-?\d{1,9})$/;
const LONGEST_READ = 200;

const OPERATORS: Record<string, (left: number, right: number) => boolean> = {
  eq: (left, right) => left === right,
  ne: (left, right) => left !== right,
  gt: (left, right) => left > right,
  ge: (left, right) => left >= right,
  lt: (left, right) => left < right,
  le: (left, right) => left <= right,
};

/** Undefined for any other block. */
export function scriptAccepts(text: string, item: Value): boolean | undefined {
  if (text.length > LONGEST_READ) return undefined;
  const code = /^\{(.*)\}$/.exec(text.replace(/\s+/g, ' ').toLowerCase())?.[1]?.trim();
  if (code === '' || code === '$false') return false;
  if (code === undefined || item.kind !== 'number') return undefined;
  const answers = code.split(' -and ').map((term) => {
    const [, operator = '', operand] = COMPARISON.exec(term) ?? [];
    return OPERATORS[operator]?.(item.value, Number(operand));
  });
  return answers.includes(undefined) ? undefined : !answers.includes(false);
}
