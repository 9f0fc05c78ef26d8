import type { Argument } from '../../binding/invocation.ts';
import { collectsRemaining } from '../../binding/probe.ts';
import type { ProjectCommand } from '../../project/command.ts';
import type { Call, Project } from '../../project/project.ts';
import { isSwitch } from '../../signature/parameter.ts';
import type { Parameter, Signature } from '../../signature/signature.ts';
import { contains } from '../../text/span.ts';
import { sameName } from '../../text/words.ts';
import type { Value } from '../../values/value.ts';
import type { Problem } from '../finding.ts';
import type { FileContext, Rule } from '../rule.ts';
import {
  calleeName,
  calleeSignature,
  isMeantToWork,
  linkToDeclaration,
  receiverAt,
  takesAnything,
} from '../shared/calls.ts';
import { isPositional, parameterWithName } from '../shared/parameters.ts';
import { dashedTexts, type DashedText } from './dashed-texts.ts';
import { collectedName, nameAfterComma, nameAfterSpace } from './mistyped-names.ts';

/** Text that starts with a dash is ordinary for these. */
const TAKES_TEXT =
  /message|text|pattern|description|title|object|arg|line|command|string|expected|actual|word|token|query|flag|option|switch|param|^value$/i;

const FUNCTION = 'function Copy-Album {\n    param($Name, [switch]$Shuffle)\n    "$Name $Shuffle"\n}\n';

export const namePassedAsValue: Rule<DashedText> = {
  id: 'name-passed-as-value',
  severity: 'warning',
  help: {
    what: "A parameter's name is passed inside a string, after a comma or a space, in an array that is splatted, or in `-ArgumentList`. Or it is misspelt, and given to a cmdlet such as `Write-Host` that takes whatever is left.",
    why: 'PowerShell knows a name only when it is written bare in the call, or is a key of a splatted hashtable. Anything else is a value, and binds by position.',
    bad: `${FUNCTION}$extra = '-Shuffle'\nCopy-Album $extra`,
    good: `${FUNCTION}$extra = @{ Shuffle = $true }\nCopy-Album @extra`,
  },
  inScript(script, { keep }) {
    for (const text of dashedTexts(script)) keep(text);
  },
  onFact(text, { callAt, withProject, report }) {
    const call = callAt(text.call);
    if (!call || !isMeantToWork(call)) return;
    withProject((project) => {
      const problem = problemWithText(text, call, project);
      if (problem) report(problem);
    });
  },
  onCall(call, context) {
    if (!('command' in call.target)) return;
    const { file, report } = context;
    const args = call.site.arguments;
    for (let index = 0; index < args.length; index++) {
      const argument = args[index] as Argument;
      if (argument.kind === 'name' && argument.name === '-') return;
      if (argument.kind === 'name' || !hasDash(argument.value) || !isMeantToWork(call)) continue;
      const problem =
        nameAfterComma(argument, call, file.text) ??
        nameAfterSpace(index, call, file.text) ??
        problemWithArgument(stringsIn(argument.value), index, call);
      if (problem) return report(problem);
    }
    const collected = isMeantToWork(call) ? collectedName(call) : undefined;
    if (collected) report(collected);
    if (call.target.kind === 'project') checkWrapper(call, call.target.command, context);
  },
};

/** Every argument is asked this, so it makes no list. */
function hasDash(value: Value | null): value is Value {
  if (value?.kind === 'string') return value.value.startsWith('-') || value.value.startsWith(' -');
  if (value?.kind === 'array') return value.items.some(hasDash);
  return value?.kind === 'choice' && value.options.some(hasDash);
}

/** The plain strings that a value is, may be or holds. */
function stringsIn(value: Value): string[] {
  if (value.kind === 'string') return [value.value];
  if (value.kind === 'array') return value.items.flatMap(stringsIn);
  return value.kind === 'choice' ? value.options.flatMap(stringsIn) : [];
}

function problemWithArgument(texts: readonly string[], index: number, call: Call): Problem | undefined {
  const args = call.site.arguments;
  const argument = args[index];
  const signature = calleeSignature(call);
  if (!argument || !signature || takesAnything(call, signature)) return undefined;
  const [parameter] = texts.flatMap((text) => parameterIn(text, signature) ?? []);
  if (!parameter) return undefined;
  if (argument.kind === 'value') {
    // Beside a script block, as in `It '-Force works' { … }`, a string is a label.
    const isLabel = args.some(({ value }) => value?.kind === 'block');
    if (
      isLabel ||
      !isPositional(args, index, signature) ||
      TAKES_TEXT.test(receiverAt(call, argument.start)?.name ?? '')
    )
      return undefined;
  }
  const message = `-${parameter.name} is inside ${argument.kind === 'splat' ? 'an array' : 'a string'}, so ${calleeName(call)} takes it for a value. ${splatAdvice(parameter)}`;
  return { at: argument, message, related: linkToDeclaration(call, parameter) };
}

function problemWithText({ texts, at, callee }: DashedText, call: Call, project: Project): Problem | undefined {
  if (!callee) {
    const index = call.site.arguments.findIndex(({ start, kind }) => start === at.start && kind !== 'name');
    return problemWithArgument(texts, index, call);
  }
  const signature = typeof callee === 'string' ? soleSignatureNamed(callee, project) : callee;
  const parameter = signature && parameterListed(texts, signature);
  if (!parameter) return undefined;
  const message = `-ArgumentList binds by position only, so -${parameter.name} arrives as a value. Give just the values, in the order of the parameters.`;
  return { at, message };
}

/** The first parameter that an item of `-ArgumentList` names, unless the item lands in another that takes text. */
function parameterListed(texts: readonly string[], signature: Signature): Parameter | undefined {
  for (const [index, text] of texts.entries()) {
    const named = parameterIn(text, signature);
    const receiver = signature.parameters[index];
    if (named && (!receiver || receiver === named || !TAKES_TEXT.test(receiver.name))) return named;
  }
  return undefined;
}

function soleSignatureNamed(name: string, project: Project): Signature | undefined {
  const [only, ...namesakes] = project.commandsNamed(name);
  return namesakes.length === 0 ? only?.definition.signature : undefined;
}

/** A parameter that collects the remaining arguments keeps names as plain strings, unlike `$args`. */
function checkWrapper(call: Call, wrapper: ProjectCommand, { withProject, report }: FileContext): void {
  const { binding } = call.verdict;
  if (binding.outcome !== 'binds' || !isMeantToWork(call)) return;
  const own = wrapper.definition.signature;
  const rest = collectsRemaining(own) ? binding.bound.find(({ by }) => by === 'remaining') : undefined;
  if (!rest) return;
  const names = call.site.arguments.filter(
    (each) => each.kind === 'name' && contains(rest, each.start) && !parameterWithName(own, each.name),
  );
  if (names.length === 0) return;
  withProject((project) => {
    const problem = problemInWrapper(call, names, rest.parameter, project.calleesOf(wrapper));
    if (problem) report(problem);
  });
}

/** The wrapper splats what it has collected to a command that has a parameter of one of these names. */
function problemInWrapper(
  call: Call,
  names: readonly Argument[],
  collector: Parameter,
  inners: readonly Call[],
): Problem | undefined {
  for (const inner of inners) {
    const splat = inner.site.arguments.find(({ kind, name }) => kind === 'splat' && sameName(name, collector.name));
    const signature = splat && splat.value?.kind !== 'table' ? calleeSignature(inner) : undefined;
    const lost = signature && names.find(({ name }) => parameterWithName(signature, name));
    if (!splat || !lost) continue;
    const message = `${calleeName(call)} collects -${lost.name} in $${collector.name} as a string, so ${calleeName(inner)} takes it for a value. Declare the parameter in ${calleeName(call)}, or forward with @args.`;
    return {
      at: lost,
      message,
      related: [{ file: inner.file, start: splat.start, end: splat.end, label: 'It is passed on here' }],
    };
  }
  return undefined;
}

/** The parameter that a string starts with, if the string reads as arguments and not as a sentence. */
function parameterIn(text: string, signature: Signature): Parameter | undefined {
  // With a space on each side, it is a piece of some longer text.
  if (/^\s+-\w+\s+$/.test(text)) return undefined;
  const [, name = '', rest = ''] = /^\s*-(\w+)(?:[\s:]+(.*))?$/s.exec(text.slice(0, 200)) ?? [];
  const parameter = parameterWithName(signature, name);
  const value = rest.replace(/(^|\s)-\w.*/s, '').trim();
  if (!parameter || value === '' || /^['"]/.test(value)) return parameter;
  return /\s/.test(value) || (isSwitch(parameter) && !value.startsWith('$')) ? undefined : parameter;
}

function splatAdvice(parameter: Parameter): string {
  return `Write it bare, or splat a hashtable such as @{ ${parameter.name} = ${isSwitch(parameter) ? '$true' : '…'} }.`;
}
