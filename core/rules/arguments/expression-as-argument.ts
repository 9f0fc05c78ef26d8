import { typeWritten } from '../../binding/conversion/types.ts';
import { collectsRemaining } from '../../binding/probe.ts';
import { isCmd } from '../../launch/cmd-commands.ts';
import { hostNamed } from '../../launch/host.ts';
import type { Call } from '../../project/project.ts';
import { isLetter } from '../../syntax/characters.ts';
import { isFormatTemplate, isOperatorName } from '../../syntax/operators.ts';
import type { Command, Expression } from '../../syntax/tree.ts';
import { spanOf, type Span } from '../../text/span.ts';
import { wellKnownName } from '../../values/well-known.ts';
import type { Rule } from '../rule.ts';
import {
  calleeName,
  calleeSignature,
  isMeantToWork,
  isPrinter,
  looksLikeCmdlet,
  mayPassOn,
  receiverAt,
} from '../shared/calls.ts';
import { parameterMeantBy } from '../shared/parameters.ts';
import { abridgedSource, type CommandElement } from '../shared/source.ts';

/** Part of an expression among a command's arguments. */
interface Stray {
  call: number;
  at: Span;
  /**
   * - `word`: a whole expression, such as `[Math]::PI`
   * - `sum`: one like `$a+1`, a `+` between values, or the `*` in `'-' * 40`
   * - `weak`: an operator that is also common as text
   * - `name`: an operator such as `-eq`
   * - `format`: `-f` after a template
   * - `arithmetic`: one like `$a-1` or `$a*2`, which is as often a name
   * - `getter`: a command such as `Get-Date`
   * - `type`: a type in brackets
   */
  form: 'word' | 'sum' | 'weak' | 'name' | 'format' | 'arithmetic' | 'getter' | 'type';
}

const STATIC_MEMBER = /^\[[a-z_][\w.+`[\],]*\]::[\w$]/i;
const CAST =
  /^\[(?:system\.[\w.]+|string|char|u?int\d*|long|double|decimal|bool|datetime|guid|version|xml|array|ref|ordered|pscustomobject)(?:\[\])?\](?:[$@'"\d]|$)/i;
const TYPE = /^\[[a-z][\w.]*(?:\[[\w.,[\]]*\])?\]$/i;
const GLUED = /^(?:\$[\w:]+\+(?:\d+$|\$\w|['"])|!\$\w+$|\d+\.\.(?:\d+|\$\w+)$)/;
const ARITHMETIC = /^\$\w+[-*/]\d+$/;
/** These need no arguments, and are run for their value. */
const GETTER = /^(?:get-(?:date|location|credential|random)|new-(?:guid|temporaryfile))$/i;
/** A parameter that goes by such a name does not take a command's name. */
const TAKES_NO_COMMAND = /^(?:(?:literal|file)?path|destination|string|\w*credential|date)$/i;
/** A parameter that goes by such a name may be meant to take `+` or `1..9` as text. */
const TAKES_SYMBOLS = /op|sign|symbol|char|sep|delim|expr|range|pattern|key/i;
const LONGEST_OPERATOR = 'inotcontains'.length;

export const expressionAsArgument: Rule<Stray> = {
  id: 'expression-as-argument',
  severity: 'warning',
  help: {
    what: "A static member, a cast, an operator or a command such as `Get-Date` stands among a command's arguments without parentheses.",
    why: 'There it is only text. The command gets the characters as typed, or the operands as separate arguments.',
    bad: "$count = 3\nWrite-Output 'Files: ' + $count",
    good: "$count = 3\nWrite-Output ('Files: ' + $count)",
  },
  inScript({ outline, text }, { keep }) {
    outline.all('Command').forEach((command) => {
      const { elements } = command;
      for (let index = 0; index < elements.length; index++) {
        const element = elements[index] as CommandElement;
        if (element.kind === 'String' && element.value === '--%') break;
        const part = element.kind === 'CommandParameter' && element.value ? element.value : element;
        const form = formOf(part, index > 0 ? elements[index - 1] : undefined, elements[index + 1], text);
        if (!form || (form === 'type' && command.key !== 'new-object')) continue;
        if (!isMeantAsText(command)) keep({ call: command.start, at: spanOf(part), form });
        break;
      }
    });
  },
  onFact(stray, { callAt, file, report }) {
    const call = callAt(stray.call);
    const written = abridgedSource(file, stray.at);
    if (!call || !isMeantToWork(call) || !isMistake(stray, written, call)) return;
    report({ at: stray.at, message: messageFor(stray, written, calleeName(call)) });
  },
};

function messageFor({ form }: Stray, written: string, callee: string): string {
  if (form === 'type')
    return `${callee} takes the brackets for part of the type's name. Write ${written.slice(1, -1)}.`;
  return form !== 'word' && form !== 'getter' && !/[$\d'"]/.test(written)
    ? `Here ${written} is an argument of ${callee}, not an operator. Put parentheses around the expression, and around any command in it.`
    : `${callee} gets ${written} as text, not its value. Put parentheses around the whole expression.`;
}

function formOf(
  part: CommandElement,
  previous: CommandElement | undefined,
  next: CommandElement | undefined,
  text: string,
): Stray['form'] | undefined {
  if (part.kind === 'CommandParameter') {
    if (!next || part.name.length > LONGEST_OPERATOR || !isOperatorName(part.name)) return undefined;
    if (part.name.length > 1) return 'name';
    const followsTemplate =
      previous && isQuoted(previous) && isFormatTemplate(text.slice(previous.start, previous.end));
    // A bare word is no operand. In `Write-Host '{0}' -f Red` it is a colour.
    return followsTemplate && isValue(next) ? 'format' : undefined;
  }
  if ((part.kind !== 'String' && part.kind !== 'ExpandableString') || part.quoting !== 'bare') return undefined;
  if (isLetter(text.charCodeAt(part.start)))
    return part.kind === 'String' && GETTER.test(part.value) ? 'getter' : undefined;
  const word = text.slice(part.start, part.end);
  if (word.startsWith('[')) {
    const hasOperand = !word.endsWith(']') || word.includes('$') || (next?.kind === 'Paren' && next.start === part.end);
    if (!hasOperand && TYPE.test(word)) return 'type';
    return (hasOperand && CAST.test(word)) || STATIC_MEMBER.test(word) ? 'word' : undefined;
  }
  if (GLUED.test(word)) return 'sum';
  if (ARITHMETIC.test(word)) return 'arithmetic';
  if (!isValue(previous)) return undefined;
  // At the end of a line, it is meant to join the next line on.
  if (word === '+') return isValue(next) || (!next && isQuoted(previous)) ? 'sum' : undefined;
  if (/^\+[$'"]/.test(word) || (word.startsWith('+') && previous.end === part.start)) return 'sum';
  const repeats = word === '*' ? next?.kind === 'Number' : /^\*\d+$/.test(word) && previous.end === part.start;
  if (repeats && isQuoted(previous)) return 'sum';
  return /^[-*/%]$/.test(word) && isValue(next) && !isQuoted(previous) && !isQuoted(next) ? 'weak' : undefined;
}

function isValue(element: CommandElement | undefined): element is Expression {
  if (!element || element.kind === 'CommandParameter') return false;
  return (element.kind !== 'String' && element.kind !== 'ExpandableString') || element.quoting !== 'bare';
}

function isQuoted(element: CommandElement): boolean {
  return (element.kind === 'String' || element.kind === 'ExpandableString') && element.quoting !== 'bare';
}

/** These read their arguments as code, and `Write-Host 1 + 2 = 3` prints a sum on purpose. */
function isMeantAsText(command: Command): boolean {
  const name = wellKnownName(command);
  if (hostNamed(name) || isCmd(name) || /^(invoke-expression|ssh(\.exe)?)$/.test(name)) return true;
  return command.elements.some((each) => each.kind === 'String' && each.quoting === 'bare' && each.value === '=');
}

function isMistake({ form, at }: Stray, written: string, call: Call): boolean {
  if (form === 'word') return true;
  if (form === 'type') return call.target.kind === 'builtin' && receiverAt(call, at.start)?.name === 'TypeName';
  if (form === 'getter') return TAKES_NO_COMMAND.test(receiverNameAt(call, at) ?? '');
  const signature = calleeSignature(call);
  if (!signature) return looksLikeCmdlet(call) && (form === 'sum' || form === 'format');
  if (mayPassOn(call, signature)) return false;
  const { binding } = call.verdict;
  const isLost = binding.outcome === 'fails' || (binding.outcome === 'binds' && binding.leftovers.length > 0);
  switch (form) {
    case 'sum':
      return isLost || !TAKES_SYMBOLS.test(receiverAt(call, at.start)?.name ?? '');
    case 'arithmetic':
      return typeWritten(receiverAt(call, at.start)?.type ?? null).kind === 'number';
    case 'weak':
      return isLost;
    case 'name':
      return !parameterMeantBy(signature, written.slice(1)) && (isLost || collectsRemaining(signature));
    case 'format':
      return isPrinter(call) || !parameterMeantBy(signature, 'f');
  }
}

/** Of a cmdlet that is not known, the name that is written before the argument. */
function receiverNameAt(call: Call, { start }: Span): string | undefined {
  if (!looksLikeCmdlet(call)) return receiverAt(call, start)?.name;
  return call.site.arguments.findLast((argument) => argument.start < start)?.name;
}
