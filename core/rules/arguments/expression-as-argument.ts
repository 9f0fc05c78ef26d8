import { isCmd } from '../../launch/cmd-commands.ts';
import { hostNamed } from '../../launch/host.ts';
import type { Call } from '../../project/project.ts';
import { wellKnownName } from '../../values/well-known.ts';
import { precedenceOf } from '../../syntax/operators.ts';
import type { Command, Expression } from '../../syntax/tree.ts';
import { spanOf, type Span } from '../../text/span.ts';
import { isReal } from '../calls/failures.ts';
import type { Rule } from '../rule.ts';
import { calledName, parameterNamed, quote, receiverOf, signatureOf, takesAnything } from './callee.ts';

type Element = Command['elements'][number];

/** Part of an expression among a command's arguments. */
interface Stray {
  call: number;
  at: Span;
  /**
   * A `word` such as `[Math]::PI` is a whole expression. A `sum` is one like `$a+1`, or a `+` between values. `weak`
   * operators are also common as text. A `name` is an operator such as `-eq`, and a `format` is `-f` after a template.
   */
  form: 'word' | 'sum' | 'weak' | 'name' | 'format';
}

const STATIC_MEMBER = /^\[[a-z_][\w.+`[\],]*\]::[\w$]/i;
const CAST =
  /^\[(?:system\.[\w.]+|string|char|u?int\d*|long|double|decimal|bool|datetime|guid|version|xml|array|ref|ordered|pscustomobject)(?:\[\])?\](?:[$@'"\d]|$)/i;
const GLUED = /^(?:\$[\w:]+\+(?:\d+$|\$\w|['"])|!\$\w+$|\d+\.\.(?:\d+|\$\w+)$)/;
const PRINTERS = /^Write-(Host|Output)$/;

export const expressionAsArgument: Rule<Stray> = {
  id: 'expression-as-argument',
  severity: 'warning',
  help: {
    what: "A static member, a cast or an operator stands among a command's arguments without parentheses.",
    why: 'There it is only text. The command gets the characters as typed, or the operands as separate arguments.',
    bad: "$count = 3\nWrite-Output 'Files: ' + $count",
    good: "$count = 3\nWrite-Output ('Files: ' + $count)",
  },
  inScript({ outline, text }, { keep }) {
    for (const command of outline.all('Command')) {
      const { elements } = command;
      for (let index = 0; index < elements.length; index++) {
        const element = elements[index] as Element;
        if (element.kind === 'String' && element.value === '--%') break;
        const part = element.kind === 'CommandParameter' && element.value ? element.value : element;
        const form = formOf(part, elements[index - 1], elements[index + 1], text);
        if (!form) continue;
        if (!takesCode(command)) keep({ call: command.start, at: spanOf(part), form });
        break;
      }
    }
  },
  onFact(stray, { callAt, file, report }) {
    const call = callAt(stray.call);
    const written = quote(file.text, stray.at);
    if (!call || !isReal(call) || !isMistake(stray, written, call)) return;
    const isOperator = stray.form !== 'word' && !/[$\d'"]/.test(written);
    const message = isOperator
      ? `Here ${written} is an argument of ${calledName(call)}, not an operator. Put parentheses around the expression, and around any command in it.`
      : `${calledName(call)} gets ${written} as text, not its value. Put parentheses around the whole expression.`;
    report({ at: stray.at, message });
  },
};

function formOf(
  part: Element,
  previous: Element | undefined,
  next: Element | undefined,
  text: string,
): Stray['form'] | undefined {
  if (part.kind === 'CommandParameter') {
    if (part.name.length > 11 || !next || precedenceOf(`-${part.name.toLowerCase()}`) === 0) return undefined;
    if (part.name.length > 1) return 'name';
    return previous && isQuoted(previous) && /\{0[},:]/.test(text.slice(previous.start, previous.end))
      ? 'format'
      : undefined;
  }
  if ((part.kind !== 'String' && part.kind !== 'ExpandableString') || part.quoting !== 'bare') return undefined;
  const word = text.slice(part.start, part.end);
  if (word.startsWith('[')) {
    const isCast =
      CAST.test(word) &&
      (!word.endsWith(']') || word.includes('$') || (next?.kind === 'Paren' && next.start === part.end));
    return isCast || STATIC_MEMBER.test(word) ? 'word' : undefined;
  }
  if (GLUED.test(word)) return 'sum';
  if (!isValue(previous)) return undefined;
  // At the end of a line, it is meant to join the next line on.
  if (word === '+') return isValue(next) || (!next && isQuoted(previous)) ? 'sum' : undefined;
  if (/^\+[$'"]/.test(word) || (word.startsWith('+') && previous.end === part.start)) return 'sum';
  return /^[-*/%]$/.test(word) && isValue(next) && !isQuoted(previous) && !isQuoted(next) ? 'weak' : undefined;
}

function isValue(element: Element | undefined): element is Expression {
  if (!element || element.kind === 'CommandParameter') return false;
  return (element.kind !== 'String' && element.kind !== 'ExpandableString') || element.quoting !== 'bare';
}

function isQuoted(element: Element): boolean {
  return (element.kind === 'String' || element.kind === 'ExpandableString') && element.quoting !== 'bare';
}

/** These read their arguments as code, and `Write-Host 1 + 2 = 3` prints a sum on purpose. */
function takesCode(command: Command): boolean {
  const name = wellKnownName(command);
  if (hostNamed(name) || isCmd(name) || /^(invoke-expression|ssh(\.exe)?)$/.test(name)) return true;
  return command.elements.some((each) => each.kind === 'String' && each.quoting === 'bare' && each.value === '=');
}

function isMistake({ form, at }: Stray, written: string, call: Call): boolean {
  if (form === 'word') return true;
  const signature = signatureOf(call);
  if (!signature)
    return (
      (form === 'sum' || form === 'format') &&
      call.target.kind === 'unknown' &&
      /^[a-z]+-\w+$/i.test(call.site.name ?? '')
    );
  const isPrinter = PRINTERS.test(calledName(call));
  if (!signature.compiled && takesAnything(call, signature)) return false;
  const { binding } = call.verdict;
  const isLost = binding.outcome === 'fails' || (binding.outcome === 'binds' && binding.leftovers.length > 0);
  switch (form) {
    case 'sum':
      return isLost || !/op|sign|symbol|char|sep|delim|expr|range|pattern|key/i.test(receiverOf(call, at)?.name ?? '');
    case 'weak':
      return isLost;
    case 'name':
      return !parameterNamed(signature, written.slice(1)) && (isLost || isPrinter);
    case 'format':
      return isPrinter || !parameterNamed(signature, 'f');
  }
}
