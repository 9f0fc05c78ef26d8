// `ValidatePattern`, matched in linear time, since the pattern is the user's.
import { RE2JS } from 're2js';
import type { Validator } from '../../signature/signature.ts';

type Pattern = Extract<Validator, { kind: 'pattern' }>;

/** Syntax that RE2 accepts and reads differently from .NET. It refuses the rest of what it lacks. */
const READ_DIFFERENTLY = /\\[QEC\d<>']|\\x\{|\[:|-\[|\(\?[a-z]*U|\(\?P/;

/** On such text `\w`, `\b`, `$` and letter case mean the same in both. */
const PRINTABLE_ASCII = /^[ -~]*$/;

const HARMLESS_OPTIONS = ['none', 'ignorecase', 'multiline', 'singleline', 'compiled', 'cultureinvariant'];
const LONGEST_PATTERN = 2000;
const LONGEST_TEXT = 2000;

const compiled = new WeakMap<Pattern, RE2JS | null>();

/** Undefined where .NET might answer differently. */
export function matchesPattern(validator: Pattern, text: string): boolean | undefined {
  if (text.length > LONGEST_TEXT || !PRINTABLE_ASCII.test(text)) return undefined;
  let expression = compiled.get(validator);
  if (expression === undefined) compiled.set(validator, (expression = compile(validator)));
  return expression?.matcher(text).find();
}

function compile({ pattern, options: written }: Pattern): RE2JS | null {
  const options = written.map((option) => option.toLowerCase());
  if (pattern.length > LONGEST_PATTERN || READ_DIFFERENTLY.test(pattern)) return null;
  if (!options.every((option) => HARMLESS_OPTIONS.includes(option))) return null;
  const ignoresCase = options.includes('ignorecase');
  try {
    return RE2JS.compile(pattern, ignoresCase ? RE2JS.CASE_INSENSITIVE : 0);
  } catch {
    return null;
  }
}
