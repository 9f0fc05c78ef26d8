// What the rules about `@PSBoundParameters` share.
import type { Call } from '../../project/project.ts';
import { ALL_SETS, type Parameter } from '../../signature/signature.ts';
import { perScript, type Script } from '../../summary/script.ts';
import type { Command } from '../../syntax/tree.ts';
import { startingIn } from '../../text/search.ts';
import { encloses } from '../../text/span.ts';
import { sameName } from '../../text/words.ts';
import { guardsOf, textOfGuard, wordsIn } from '../shared/guards.ts';
import { keyRemovedBy, type CommandElement } from '../shared/source.ts';
import { codeBehind } from './code-behind.ts';

/** A call that splats the bound parameters, or a table made from them. */
export interface Forwarding {
  call: number;
  /** The words of the conditions that lead to it, and the keys that are removed on the way, if only in a branch. */
  tested: string[];
}

const MOST_EARLIER_CALLS = 500;

export const forwardingsIn = perScript((script): Forwarding[] =>
  forwardingCommands(script).map((command) => ({
    call: command.start,
    tested: [...wordsDeciding(command, script), ...keysRemovedBefore(command, script)],
  })),
);

/** In source order. */
export const forwardingCommands = perScript((script): Command[] => {
  const { outline } = script;
  const bodies = new Set(outline.mentions('psboundparameters').map((mention) => outline.bodyOf(mention)));
  const isForwarded = (element: CommandElement) => {
    if (element.kind !== 'Variable' || !element.splatted) return false;
    const value = script.valueOf(element);
    return value.kind === 'table' && value.entries.some(({ forwarded }) => forwarded);
  };
  return [...bodies]
    .flatMap(({ commands }) => commands.filter(({ elements }) => elements.some(isForwarded)))
    .sort((a, b) => a.start - b.start);
});

function wordsDeciding(command: Command, script: Script): string[] {
  const guards = guardsOf(command);
  const { node } = script.outline.bodyOf(command);
  const behind = codeBehind(guards, script).filter((span) => encloses(node, span));
  return wordsIn([
    ...guards.map((guard) => textOfGuard(guard, script)),
    ...behind.map(({ start, end }) => script.text.slice(start, end).toLowerCase()),
  ]);
}

const removalsIn = perScript(({ outline }) => outline.all('Invoke').filter((node) => keyRemovedBy(node) !== undefined));

function keysRemovedBefore(command: Command, script: Script): string[] {
  const earlier = startingIn(
    { start: script.outline.bodyOf(command).node.start, end: command.start },
    removalsIn(script),
    MOST_EARLIER_CALLS,
  );
  return earlier.flatMap((removal) => keyRemovedBy(removal) ?? []);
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
