// Names of parameters that a slip has turned into values, in a call that PowerShell does not refuse for it.
import type { Argument } from '../../binding/invocation.ts';
import { collectsRemaining } from '../../binding/probe.ts';
import type { Call } from '../../project/project.ts';
import type { Signature } from '../../signature/signature.ts';
import { abridge, nearest, sameName } from '../../text/words.ts';
import type { Problem } from '../finding.ts';
import { calleeName, calleeSignature, isPrinter, linkToDeclaration, mayPassOn, receiverAt } from '../shared/calls.ts';
import { allParameters, isPositional, parameterMeantBy, parameterWithName } from '../shared/parameters.ts';

/** A list for one of these may well hold names. */
const TAKES_NAMES = /arg|param|option|flag|switch|command/i;
/** What people give to a command that prints, as if it were `Write-Host` or a logger. */
const PRINTING_NAME = /^(?:fore|back|nonew|(?:colou?r|message|level|text|value)$)/i;
const COLOUR = /^(?:dark)?(?:black|blue|green|cyan|red|magenta|yellow|gray|white)$/i;

/** Below these lengths, a name that is one edit or two away is another word. */
const SHORTEST_WITH_ONE_SLIP = 5;
const SHORTEST_WITH_TWO = 8;

/** `-Path a, -Force` */
export function nameAfterComma(argument: Argument, call: Call, text: string): Problem | undefined {
  const signature = argument.value?.kind === 'array' ? calleeSignature(call) : undefined;
  const name = /,[\s`]*-(\w+)$/.exec(text.slice(Math.max(argument.start, argument.end - 100), argument.end))?.[1];
  const parameter = signature && name !== undefined ? parameterWithName(signature, name) : undefined;
  if (!signature || !parameter || mayPassOn(call, signature)) return undefined;
  if (TAKES_NAMES.test(receiverAt(call, argument.start)?.name ?? '')) return undefined;
  const message = `The comma makes -${parameter.name} an item of the list, so ${calleeName(call)} takes it for a value. Remove the comma.`;
  return { at: argument, message, related: linkToDeclaration(call, parameter) };
}

/** `- Force` */
export function nameAfterSpace(index: number, call: Call, text: string): Problem | undefined {
  const [dash, word] = call.site.arguments.slice(index, index + 2);
  const written = dash && word && text.slice(dash.start, Math.min(word.end, dash.start + 100));
  const name = written && /^- (\w+)$/.exec(written)?.[1];
  const signature = name ? calleeSignature(call) : undefined;
  const parameter = name && signature && parameterWithName(signature, name);
  if (!dash || !word || !signature || !parameter || mayPassOn(call, signature)) return undefined;
  // `Write-Host Failed - object is locked` is a sentence.
  if (signature.compiled && !/[a-z][A-Z]/.test(parameter.name)) return undefined;
  const message = `After a space, ${name} is no name, so ${calleeName(call)} takes it for a value. Write -${parameter.name}.`;
  return { at: { start: dash.start, end: word.end }, message, related: linkToDeclaration(call, parameter) };
}

/** `Write-Host a -ForgroundColor Red`: a cmdlet that collects the remaining arguments refuses no name. */
export function collectedName(call: Call): Problem | undefined {
  const signature = call.target.kind === 'builtin' ? calleeSignature(call) : undefined;
  if (!signature || signature.open || !collectsRemaining(signature)) return undefined;
  const { binding } = call.verdict;
  // The name that was taken for a value may be why a parameter is missing.
  if (binding.outcome === 'fails' ? binding.failure.kind !== 'missing-mandatory' : binding.outcome !== 'binds')
    return undefined;
  const args = call.site.arguments;
  for (const [index, argument] of args.entries()) {
    const { kind, name } = argument;
    if (kind !== 'name' || parameterMeantBy(signature, name)) continue;
    const remedy = isPositional(args, index, signature) && remedyFor(name, args[index + 1], call, signature);
    if (!remedy) continue;
    const message = `${calleeName(call)} has no parameter -${abridge(name)}, and takes that for a value. ${remedy}`;
    return { at: argument, message };
  }
  return undefined;
}

/** Undefined where the name may well be meant as text. */
function remedyFor(name: string, next: Argument | undefined, call: Call, signature: Signature): string | undefined {
  const meant = nameMeantBy(name, signature);
  if (meant) return `Did you mean -${meant}?`;
  if (sameName(name, 'LiteralPath') && parameterWithName(signature, 'Path')) return 'Did you mean -Path?';
  const isColour = next?.value?.kind === 'string' && COLOUR.test(next.value.value);
  const prints = isPrinter(call) || calleeName(call) === 'Read-Host';
  if (!prints || !(isColour || PRINTING_NAME.test(name))) return undefined;
  if (!isColour && !/^(?:fore|back)/i.test(name)) return 'Remove it.';
  if (calleeName(call) !== 'Write-Host') return 'That is for Write-Host.';
  return `Did you mean -${/^b/i.test(name) ? 'Back' : 'Fore'}groundColor?`;
}

/** The whole name of a parameter, or the start of one, with a slip in it. */
function nameMeantBy(name: string, signature: Signature): string | undefined {
  if (name.length < SHORTEST_WITH_ONE_SLIP) return undefined;
  const names = allParameters(signature).map((parameter) => parameter.name);
  if (name.length < SHORTEST_WITH_TWO) return nearest(name, names, 1);
  return nearest(name, names, 2) ?? names.find((each) => nearest(name, [each.slice(0, name.length + 1)], 1));
}
