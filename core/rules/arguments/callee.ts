// What these rules ask about a call and its target. They need answers even where the call does not bind.
import type { Argument } from '../../binding/invocation.ts';
import { NEWEST, WINDOWS_POWERSHELL } from '../../binding/versions.ts';
import type { Call } from '../../project/project.ts';
import { commonParameters } from '../../signature/common.ts';
import { isSwitch } from '../../signature/parameter.ts';
import type { Parameter, Signature } from '../../signature/signature.ts';
import { contains, type Span } from '../../text/span.ts';
import { abridge, sameName } from '../../text/words.ts';

export function signatureOf({ target }: Call): Signature | undefined {
  if (target.kind === 'project') return target.command.definition.signature;
  if (target.kind !== 'builtin') return undefined;
  return (target.command.on(NEWEST) ?? target.command.on(WINDOWS_POWERSHELL))?.signature;
}

export function calledName({ site, target }: Call): string {
  if (target.kind === 'project') return target.command.definition.name;
  return target.kind === 'builtin' ? target.command.name : (site.name ?? 'the command');
}

/** The parameter with exactly this name or alias, common ones included. */
export function parameterCalled(signature: Signature, name: string): Parameter | undefined {
  const fits = (parameter: Parameter) =>
    sameName(parameter.name, name) || parameter.aliases.some((alias) => sameName(alias, name));
  return signature.parameters.find(fits) ?? commonParameters(signature, NEWEST).find(fits);
}

/** The parameter that a name means, or the first that it could be short for. */
export function parameterNamed(signature: Signature, name: string): Parameter | undefined {
  const prefix = name.toLowerCase();
  const fits = (parameter: Parameter) =>
    [parameter.name, ...parameter.aliases].some((each) => each.toLowerCase().startsWith(prefix));
  return (
    parameterCalled(signature, name) ??
    signature.parameters.find(fits) ??
    commonParameters(signature, NEWEST).find(fits)
  );
}

/** Whether the value at this index is left to bind by position, and is not the value of the name before it. */
export function isPositional(args: readonly Argument[], index: number, signature: Signature): boolean {
  const previous = args[index - 1];
  if (previous?.kind !== 'name' || previous.value) return true;
  const parameter = parameterNamed(signature, previous.name);
  return parameter !== undefined && isSwitch(parameter);
}

/** The parameter that takes a written argument, if the call binds. */
export function receiverOf({ verdict: { binding } }: Call, argument: Span): Parameter | undefined {
  if (binding.outcome !== 'binds') return undefined;
  return binding.bound.find(
    (bound) => bound.by !== 'pipeline' && bound.by !== 'default' && contains(bound, argument.start),
  )?.parameter;
}

/** It takes whatever it is given, and may well make sense of it. */
export function takesAnything(call: Call, signature: Signature): boolean {
  if (
    signature.open ||
    (call.target.kind === 'project' && call.target.command.definition.readsArgs && !signature.advanced)
  )
    return true;
  return signature.parameters.some(({ memberships }) => memberships.some(({ remaining }) => remaining));
}

export function quote(text: string, { start, end }: Span): string {
  return abridge(text.slice(start, end));
}
