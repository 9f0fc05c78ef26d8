// What rules ask about a linked call and its callee. They need answers even where the call does not bind.
import { newestSignature } from '../../catalog/catalog.ts';
import { nameOf } from '../../project/command.ts';
import type { Call, ProjectFile } from '../../project/project.ts';
import type { Output } from '../../signature/output/output.ts';
import type { Parameter, Signature } from '../../signature/signature.ts';
import { hasTooManyNames } from '../../signature/sizes.ts';
import { countWhile } from '../../text/search.ts';
import { contains, type Span } from '../../text/span.ts';
import { VERB_AND_NOUN } from '../../text/words.ts';
import type { Related } from '../finding.ts';
import { takesRemaining } from './parameters.ts';

/** A problem seen in the tree, which stands or falls with what the call that starts at `call` turns out to mean. */
export interface ProblemInCall {
  call: number;
  at: Span;
  message: string;
}

/** The call is code that runs, and no test expects it to fail. */
export function isMeantToWork({ site }: Call): boolean {
  return !site.excused && site.origin !== 'example';
}

/** A command outranks code embedded in it, which comes later in the list. */
export function callStartingAt(file: ProjectFile | undefined, start: number): Call | undefined {
  const call = file?.calls[countWhile(file.calls, ({ site }) => site.start < start)];
  return call?.site.start === start ? call : undefined;
}

export function nameSpanOf({ site }: Call): Span {
  return { start: site.start, end: site.nameEnd };
}

/** As it is declared, whatever alias or letter case the call uses. */
export function calleeName({ site, target }: Call): string {
  return 'command' in target ? nameOf(target.command) : (site.name ?? 'the command');
}

export function calleeSignature({ target }: Call): Signature | undefined {
  if (target.kind === 'project') {
    const { signature } = target.command.definition;
    return hasTooManyNames(signature) ? undefined : signature;
  }
  if (target.kind !== 'builtin') return undefined;
  return newestSignature(target.command)?.signature;
}

/** It shows whatever it is given, so that a mistake among its arguments gives no error. */
export function isPrinter(call: Call): boolean {
  return /^Write-(?:Host|Output)$/.test(calleeName(call));
}

/** Known only for the project's own commands, and where all that the call may mean agree. */
export function calleeOutput({ target, rivals }: Call): Output | undefined {
  const output = target.kind === 'project' ? target.command.definition.output : undefined;
  return rivals.some((rival) => rival.kind === 'project' && rival.command.definition.output !== output)
    ? undefined
    : output;
}

/** It may mean another of the project's functions, which the binder has not been asked about. */
export function hasRival({ target, rivals }: Call): boolean {
  return rivals.some(
    (rival) => rival.kind === 'project' && (!('command' in target) || rival.command !== target.command),
  );
}

/** The callee takes whatever it is given, and may well make sense of it. */
export function takesAnything({ target }: Call, { open, advanced, parameters }: Signature): boolean {
  const readsArgs = !advanced && target.kind === 'project' && target.command.definition.readsArgs;
  return open || readsArgs || parameters.some(takesRemaining);
}

/** A function that takes anything may hand it to a program. A cmdlet does not. */
export function mayPassOn(call: Call, signature: Signature): boolean {
  return !signature.compiled && takesAnything(call, signature);
}

/** Nothing is known of it but its name, which is like a cmdlet's. */
export function looksLikeCmdlet({ target, site }: Call): boolean {
  return target.kind === 'unknown' && VERB_AND_NOUN.test(site.name ?? '');
}

/** The parameter that takes the argument written at an offset, if the call binds. */
export function receiverAt({ verdict: { binding } }: Call, offset: number): Parameter | undefined {
  if (binding.outcome !== 'binds') return undefined;
  const bound = binding.bound.find((each) => each.by !== 'pipeline' && each.by !== 'default' && contains(each, offset));
  return bound?.parameter;
}

/** A link to the parameter, or else to the callee, if the project declares it. */
export function linkToDeclaration({ target }: Call, parameter?: Parameter | null): Related[] {
  if (target.kind !== 'project') return [];
  const { file, definition } = target.command;
  const isOwn = parameter && !parameter.dynamic && definition.signature.parameters.includes(parameter);
  const { start, end } = isOwn ? parameter : definition.nameSpan;
  return [{ file, start, end, label: `${isOwn ? `-${parameter.name}` : definition.name} is declared here` }];
}
