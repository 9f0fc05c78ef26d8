// What an example may do that a script may not: leave blanks, run on into a remark, and show a failure.
import type { Failure } from '../../binding/binding.ts';
import type { Argument } from '../../binding/invocation.ts';
import type { Parameter } from '../../signature/signature.ts';
import type { CallSite } from '../../summary/summary.ts';
import { hasPlaceholder } from '../../text/placeholders.ts';
import type { Span } from '../../text/span.ts';
import { sameName } from '../../text/words.ts';

/** How much of the text after a call is read. */
const LOOK_AHEAD = 400;
const PROSE = /^[a-z]+ [a-z]/i;

/** `[name]`, `{name}`, half of one that a space or a bar has split, `xxxx-xxxx`, `10.0.0.x`, `12…`, `***`, `Value1` and `your-id`. */
const BLANK =
  /^[[{]\w[\w |-]*[\]}]?$|^\w+[\]%]$|(?:^|[\W\d])x{2,}(?:[\W\d]|$)|(?:^|\.)x(?:\.|$)|\.\.\.|…|\*\*\*|^(?:\?+|n|value\d?)$|^your[\W_]|[\W_]here$/i;
const DATE_FORMAT = /^(?:yyyy|mm|dd)[\W_]?(?:yyyy|mm|dd)/i;
/** A word that no command expects, and that leads from a call to its result or to a remark. */
const OPENS_REMARK = /^(?:--|[-=]*>|[=:–—]|\/\/|\.+|etc\.?|OR|\((?:[a-z]+|[A-Z][a-z]+(?= ))(?: [a-z]+)*\))$/;

const ASKS = /\b(?:prompt(?:s|ed)?|ask(?:s|ed)?)\b([^.]*)/gi;
const ASKS_FOR_ANY = /\b(?:parameters?|values?|input|required|mandatory|missing)\b/i;
const REFUSED = /\b(?:throws?|fails|will fail|validation error|cannot (?:validate|process|convert))\b/i;
const CONDITIONAL = /\b(?:if|when|unless)\b/i;

/** The failure comes from reading as code what a person would not. */
export function isExcusable(failure: Failure, site: CallSite, text: string): boolean {
  const after = textAfter(site, text);
  const { kind, at, parameter } = failure;
  if (kind === 'missing-argument') return at?.end === site.end && goesOn(after);
  if (kind === 'missing-mandatory') return expectsPrompt(after, parameter);
  if (!at) return false;
  if (isInRemark(at, site, text)) return true;
  if (kind !== 'invalid-value' && kind !== 'invalid-conversion' && kind !== 'extra-positional') return false;
  const value = site.arguments.find(({ kind, end }) => kind === 'value' && end === at.end) ?? at;
  const written = text.slice(value.start, value.end);
  const endsSentence = at.end === site.end && written.endsWith('.');
  return (
    endsSentence ||
    isBlank(written, value.start > at.start ? parameter : null) ||
    (kind !== 'extra-positional' && expectsRefusal(after))
  );
}

/** Up to the next keyword, or the end of the help. */
function textAfter({ end }: Span, text: string): string {
  return text.slice(end, end + LOOK_AHEAD).split(/#>|\n[ \t#]*\.[a-z]{4}/i)[0] ?? '';
}

/** A long example is often wrapped without a backtick, also between a name and its value. `###` is a blank. */
function goesOn(after: string): boolean {
  const nextLine = /^[ \t]*\r?\n[ \t#]*([^\s.#].*)/.exec(after)?.[1];
  return nextLine === undefined ? /^ ##/.test(after) : !PROSE.test(nextLine);
}

function expectsPrompt(after: string, missing: Parameter | null): boolean {
  if (/\binteractive|\bSupply values\b/i.test(after)) return true;
  const words = missing?.name.match(/[A-Z]?[a-z]{3,}/g) ?? [];
  const namesIt = (wanted: string) => words.some((word) => wanted.toLowerCase().includes(word.toLowerCase()));
  return [...after.matchAll(ASKS)].some(([, wanted = '']) => ASKS_FOR_ANY.test(wanted) || namesIt(wanted));
}

function expectsRefusal(after: string): boolean {
  const [firstSentence = ''] = after.split(/\.\s/);
  return REFUSED.test(firstSentence) && !CONDITIONAL.test(firstSentence);
}

function isInRemark(at: Span, { arguments: args }: CallSite, text: string): boolean {
  const opensRemark = ({ kind, start, end }: Argument, index: number) => {
    const previous = args[index - 1];
    const written = text.slice(start, end);
    // A dot or two is also a path.
    if (/^\.\.?$/.test(written) && previous?.kind === 'name') return false;
    const isSetApart =
      kind === 'value' && previous?.kind === 'value' && /^ {3,}$/.test(text.slice(previous.end, start));
    return OPENS_REMARK.test(written) || (isSetApart && PROSE.test(text.slice(start, start + 40)));
  };
  return args.some((argument, index) => argument.start <= at.start && opensRemark(argument, index));
}

/** It stands for a value of the reader's own, or lists those that there are. `parameter` is the one named before it. */
function isBlank(written: string, parameter: Parameter | null): boolean {
  const value = written.slice(0, LOOK_AHEAD).replace(/^(['"])(.*)\1$/, '$2');
  if (hasPlaceholder(value) || BLANK.test(value)) return true;
  if (!parameter) return false;
  if (sameName(value, parameter.name) || sameName(value, parameter.type ?? '')) return true;
  const allowed = parameter.validators.flatMap((each) => (each.kind === 'set' ? each.values : []));
  if (allowed.length === 0 && DATE_FORMAT.test(value)) return true;
  const options = value.split(/\s*[/|]\s*|\s+or\s+/);
  const isOption = (option: string) => [...allowed, '$true', '$false'].some((each) => sameName(each, option));
  return options.length > 1 && options.every(isOption);
}
