// What the rules about `@PSBoundParameters` share.
import type { Call } from '../../project/project.ts';
import { memberKey } from '../../values/well-known.ts';
import { ALL_SETS, type Parameter } from '../../signature/signature.ts';
import type { Script } from '../../summary/script.ts';
import type { Command } from '../../syntax/tree.ts';
import { cached } from '../../text/groups.ts';
import { countWhile } from '../../text/search.ts';
import { sameName } from '../../text/words.ts';
import { guardsOf, wordsIn } from './guards.ts';

/** A call that splats the bound parameters, or a table made from them. */
export interface Forwarding {
  call: number;
  /** The words of the conditions that lead to it, and the keys that are removed on the way, if only in a branch. */
  tested: string[];
}

const MOST_EARLIER_CALLS = 500;

const byScript = new WeakMap<Script, Forwarding[]>();

export function forwardingsIn(script: Script): Forwarding[] {
  return cached(byScript, script, () =>
    forwardingCommands(script).map((command) => ({
      call: command.start,
      tested: [...wordsIn(guardsOf(command, script)), ...keysRemovedBefore(command, script)],
    })),
  );
}

export function forwardingCommands(script: Script): Command[] {
  const { outline } = script;
  const bodies = new Set(outline.mentions('psboundparameters').map((mention) => outline.bodyOf(mention)));
  const isForwarded = (element: Command['elements'][number]) => {
    if (element.kind !== 'Variable' || !element.splatted) return false;
    const value = script.valueOf(element);
    return value.kind === 'table' && value.entries.some(({ forwarded }) => forwarded);
  };
  return [...bodies].flatMap(({ commands }) => commands.filter(({ elements }) => elements.some(isForwarded)));
}

function keysRemovedBefore(command: Command, { outline }: Script): string[] {
  const invocations = outline.all('Invoke');
  const countBefore = (offset: number) => countWhile(invocations, ({ start }) => start < offset);
  const last = countBefore(command.start);
  const first = Math.max(countBefore(outline.bodyOf(command).node.start), last - MOST_EARLIER_CALLS);
  return invocations.slice(first, last).flatMap((invocation) => {
    const [key] = invocation.arguments;
    return memberKey(invocation) === 'remove' && key?.kind === 'String' ? key.value.toLowerCase() : [];
  });
}

export function callersParameter({ caller }: Call, name: string): Parameter | undefined {
  return caller?.definition.signature.parameters.find((parameter) => sameName(parameter.name, name));
}

/** A condition asks about the parameter, or about something that tells which set the caller is in. */
export function isTested(parameter: Parameter, call: Call, { tested }: Forwarding): boolean {
  if (tested.includes(parameter.name.toLowerCase())) return true;
  const isInSomeSets = (each: Parameter | undefined) => each?.memberships.every(({ set }) => set !== ALL_SETS) ?? false;
  return (
    isInSomeSets(parameter) &&
    tested.some((word) => word === 'parametersetname' || isInSomeSets(callersParameter(call, word)))
  );
}
