// Script blocks that a PowerShell other than the file's own runs, whatever versions the file is meant for.
import { hostNamed, type Host } from '../launch/host.ts';
import type { Command, Node, ScriptBlock, Statement } from '../syntax/tree.ts';
import { runOfArgument } from '../values/blocks.ts';
import { wellKnownName } from '../values/well-known.ts';
import type { Script } from './script.ts';

export interface BlockElsewhere {
  block: ScriptBlock;
  runner: Host | 'remote';
}

const NAMES_A_VERSION = /^psversion$/i;
/** Any command that is given one of these beside a block is taken to run the block there. */
const NAMES_A_MACHINE = /^(?:computer\w{0,4}|cn|(?:ps)?session|vmname|containername)$/i;
const RUNS_ON_WINDOWS_POWERSHELL = /^(?:invoke|start|use)-\w*(?:windowspowershell|winps|wincommand)/;

export function blocksRunElsewhere(script: Script): BlockElsewhere[] {
  const { outline, variables } = script;
  if (!outline.bodies.some(({ parent, definition }) => parent && !definition)) return [];

  const found: BlockElsewhere[] = [];
  const note = (value: Statement | null, runner: BlockElsewhere['runner']) => {
    const block = value && variables.sourceOf(value);
    if (block?.kind === 'ScriptBlock') found.push({ block, runner });
  };
  const noteArguments = (command: Node | null, runner: BlockElsewhere['runner']) => {
    for (const element of command?.kind === 'Command' ? command.elements : [])
      note(element.kind === 'CommandParameter' ? element.value : element, runner);
  };

  for (const host of ['powershell', 'pwsh'] as const)
    for (const command of outline.commandsWhere((name) => hostOf(name) === host)) noteArguments(command, host);
  // The only version that Start-Job can be asked for is 5.1.
  for (const { parent } of outline.parametersWhere((name) => NAMES_A_VERSION.test(name)))
    if (parent?.kind === 'Command' && wellKnownName(parent) === 'start-job') noteArguments(parent, 'powershell');

  const naming = outline.parametersWhere((name) => NAMES_A_MACHINE.test(name)).map(({ parent }) => parent);
  for (const command of new Set([...naming, ...outline.commandsNamed('invoke-command').filter(isRemote)]))
    noteArguments(command, 'remote');
  for (const { entries } of outline.all('Hashtable')) {
    const entryNamed = (name: RegExp) => entries.find(({ key }) => key.kind === 'String' && name.test(key.value));
    const entry = entryNamed(/^scriptblock$/i);
    if (entry && entryNamed(NAMES_A_MACHINE)) note(entry.value, 'remote');
    else if (entry && entryNamed(NAMES_A_VERSION)) note(entry.value, 'powershell');
  }
  return found;
}

/** The program itself, or a helper that is named for it. */
function hostOf(commandName: string): Host | undefined {
  return hostNamed(commandName) ?? (RUNS_ON_WINDOWS_POWERSHELL.test(commandName) ? 'powershell' : undefined);
}

function isRemote({ elements }: Command): boolean {
  return elements.some((element) => element.kind !== 'CommandParameter' && runOfArgument(element) === 'isolated');
}
