// Where a script block runs, as far as the code that takes it shows.
import type { Command, Expression, Node, ParameterNode, ScriptBlock } from '../syntax/tree.ts';
import { countWhile } from '../text/search.ts';
import { encloses } from '../text/span.ts';
import type { Formulas } from './formula.ts';
import { commandSplatting, keysOf, tableSplattedBy } from './splatted-tables.ts';
import {
  commandTaking,
  given,
  isCrowded,
  itemsOf,
  memberKey,
  soleCommand,
  wellKnownName,
  textOrNameOf,
} from './well-known.ts';

export type BlockRun =
  /** In the current scope, there and then. */
  | 'inline'
  /** In a new scope, there and then. */
  | 'child'
  /** In another runspace, which sees none of this one's names. */
  | 'isolated'
  /** In that other runspace, first. */
  | 'initialise'
  /** Pester's containers and tests, its set-up and its tear-down. */
  | 'test'
  | 'before'
  | 'after'
  /** In a module's scope. */
  | 'module'
  | 'unknown';

const RUN_BY_COMMAND = new Map<string, BlockRun>([
  ['where-object', 'inline'],
  ['measure-command', 'inline'],
  ['describe', 'test'],
  ['context', 'test'],
  ['it', 'test'],
  ['beforediscovery', 'inline'],
  ['beforeall', 'before'],
  ['beforeeach', 'before'],
  ['afterall', 'after'],
  ['aftereach', 'after'],
  ['inmodulescope', 'module'],
  ['inlinescript', 'isolated'],
]);

const TAKING_BLOCKS = new Set([
  ...RUN_BY_COMMAND.keys(),
  'foreach-object',
  'invoke-command',
  'start-job',
  'start-threadjob',
]);

/** The commands that give a block the items of `-ArgumentList`. */
export const WITH_ARGUMENT_LIST = new Set(['invoke-command', 'start-job', 'start-threadjob', 'new-module']);

const REMOTE = ['computername', 'cn', 'session', 'connectionuri', 'uri', 'hostname', 'vmname', 'vmid', 'containerid'];
const INVOKE_COMMAND = {
  positional: ['scriptblock'],
  named: [...REMOTE, 'command', 'argumentlist', 'args', 'inputobject'],
  switches: ['nonewscope', 'asjob', 'usessl', 'hidecomputername', 'indisconnectedsession', 'enablenetworkaccess'],
};
const START_JOB = {
  positional: ['scriptblock', 'initializationscript'],
  named: ['command', 'argumentlist', 'args', 'inputobject'],
  switches: ['runas32'],
};
const FOREACH_OBJECT = { positional: ['process'], named: ['parallel', 'argumentlist'], switches: ['asjob'] };

export function runOf(block: ScriptBlock): BlockRun {
  const { parent } = block;
  const taker = takerBySplat(block);
  if (taker) return runBySplat(taker);
  if (parent?.kind === 'Pipeline')
    return parent.elements[0] === block && expectsNoError(parent.elements[1]) ? 'child' : 'unknown';
  if (parent?.kind !== 'Invoke') return runOfArgument(block);
  const method = memberKey(parent);
  if (parent.target === block) return method === 'invoke' || method === 'invokereturnasis' ? 'child' : 'unknown';
  if (method === 'addscript') return 'isolated';
  return method === 'foreach' || method === 'where' ? 'inline' : 'unknown';
}

/** `Should -Not -Throw`, or Pester 3's `Should Not Throw`. */
function expectsNoError(next: Node | undefined): boolean {
  const words = next?.kind === 'Command' && next.key === 'should' ? next.elements.slice(0, 2).map(textOrNameOf) : [];
  return /^(?:not throw|throw not)$/i.test(words.join(' '));
}

/** How the command that takes this block, or a variable holding one, would run it. */
export function runOfArgument(argument: Expression): BlockRun {
  const command = commandTaking(argument);
  if (!command) return 'unknown';
  if (holds(command.name, argument)) return command.operator === '.' ? 'inline' : 'child';
  if (isCrowded(command)) return 'unknown';
  const name = wellKnownName(command);
  switch (name) {
    case '':
      return command.operator && command.elements[0] === argument && namesModule(command) ? 'module' : 'unknown';
    case 'foreach-object':
      return holds(given(command, FOREACH_OBJECT).values.get('parallel'), argument) ? 'isolated' : 'inline';
    case 'invoke-command':
      return runByInvokeCommand(command, argument);
    case 'start-job':
    case 'start-threadjob': {
      const { values } = given(command, START_JOB);
      if (holds(values.get('initializationscript'), argument)) return 'initialise';
      return holds(values.get('command') ?? values.get('scriptblock'), argument) ? 'isolated' : 'unknown';
    }
    case 'pwsh':
    case 'pwsh.exe':
    case 'powershell':
    case 'powershell.exe':
      return 'isolated';
    default:
      return RUN_BY_COMMAND.get(name) ?? 'unknown';
  }
}

function runBySplat(command: Command): BlockRun {
  if (sendsAway(command)) return 'isolated';
  return wellKnownName(command) === 'invoke-command' && splatsKey(command, 'nonewscope') ? 'inline' : 'unknown';
}

/** The remote call or job that gets this block, or variable, by a splat. */
export function starterBySplat(block: Expression): Command | undefined {
  const command = takerBySplat(block);
  return command && sendsAway(command) ? command : undefined;
}

/** The command that gets it as the `ScriptBlock` of a splat made just before. */
function takerBySplat(block: Expression): Command | undefined {
  const table = block.parent;
  if (table?.kind === 'Paren') return takerBySplat(table);
  if (table?.kind !== 'Hashtable') return undefined;
  const entry = table.entries[countWhile(table.entries, ({ value }) => value.start < block.start)];
  return entry?.value === block && memberKey({ member: entry.key }) === 'scriptblock'
    ? commandSplatting(table)
    : undefined;
}

/** It runs its splatted block in a runspace in which nothing has run before. */
function sendsAway(command: Command): boolean {
  const name = wellKnownName(command);
  if (name === 'invoke-command') return splatsKey(command, 'computername');
  const isJob = name === 'start-job' || name === 'start-threadjob';
  return isJob && !initialisationOf(command) && !splatsKey(command, 'initializationscript');
}

function splatsKey(command: Command, key: string): boolean {
  const table = tableSplattedBy(command);
  return !!table && keysOf(table).includes(key);
}

/** Whether a command of this well-known name may run a block that it is given. */
export function takesBlocks(name: string): boolean {
  return TAKING_BLOCKS.has(name);
}

/** What the job or process that this command starts runs first, if anything. */
export function initialisationOf(command: Command): Expression | undefined {
  const name = wellKnownName(command);
  if (name !== 'start-job' && name !== 'start-threadjob') return undefined;
  return given(command, START_JOB).values.get('initializationscript') ?? undefined;
}

/** The expression that goes straight into the `ForEach-Object` which has this block. */
export function itemsPipedTo(block: Node): Expression | undefined {
  const command = commandTaking(block);
  if (!command || wellKnownName(command) !== 'foreach-object' || command.parent?.kind !== 'Pipeline') return undefined;
  const [source, next] = command.parent.elements;
  return next === command && source?.kind !== 'Command' ? source : undefined;
}

/** What a parameter of a block is given by position, where the block is written in the command that runs it. */
export function passedTo(parameter: ParameterNode): Expression | undefined {
  const { parent } = parameter;
  const block = parent?.parent;
  const command = block && commandTaking(block);
  if (parent?.kind !== 'ParamBlock' || !block || !command || isCrowded(command)) return undefined;
  const isCalled = command.name === block;
  if ((!isCalled && !WITH_ARGUMENT_LIST.has(wellKnownName(command))) || !parent.parameters.every(takesNextPosition))
    return undefined;
  const { values, rest, splatted } = given(command, { positional: [], named: ['argumentlist', 'args'] });
  const list = values.get('argumentlist') ?? values.get('args');
  const passed = isCalled ? (values.size === 0 && !splatted ? rest : []) : list ? itemsOf(list) : [];
  return passed[parent.parameters.indexOf(parameter)];
}

function takesNextPosition({ attributes }: ParameterNode): boolean {
  return attributes.every((attribute) => attribute.kind === 'TypeConstraint' && !/switch/i.test(attribute.type));
}

/** A session outlives one call, so earlier calls may have left names in it. */
export function usesSession(command: Command): boolean {
  if (wellKnownName(command) !== 'invoke-command') return false;
  const { values, rest, splatted } = given(command, INVOKE_COMMAND);
  return (
    values.has('session') ||
    (splatted && !splatsKey(command, 'computername')) ||
    (rest.length > 0 && values.get('scriptblock')?.kind !== 'String')
  );
}

/** The session is opened in this file and is used by this call alone, so nothing has been put in it. */
export function hasFreshSession(
  command: Command,
  { outline, sourceOf }: Pick<Formulas, 'outline' | 'sourceOf'>,
): boolean {
  const session = given(command, INVOKE_COMMAND).values.get('session');
  const opening = session?.kind === 'Variable' ? soleCommand(sourceOf(session)) : undefined;
  if (session?.kind !== 'Variable' || !opening || wellKnownName(opening) !== 'new-pssession') return false;
  const isEarlierUse = (mention: Node) => mention.start > opening.end && mention.start < command.start;
  return (
    !given(opening, { positional: [], named: ['configurationname'] }).values.has('configurationname') &&
    !outline.mentions(session.key).some(isEarlierUse)
  );
}

function runByInvokeCommand(command: Command, argument: Expression): BlockRun {
  const { values, rest, splatted } = given(command, INVOKE_COMMAND);
  // With two positional arguments, the first is the computer or session.
  const block = values.get('command') ?? (rest[0]?.kind === 'ScriptBlock' ? rest[0] : values.get('scriptblock'));
  if (!holds(block, argument)) return 'unknown';
  if (rest.length > 0 || REMOTE.some((name) => values.has(name))) return 'isolated';
  if (values.has('nonewscope') || (splatted && splatsKey(command, 'nonewscope'))) return 'inline';
  if (!splatted) return 'child';
  return splatsKey(command, 'computername') ? 'isolated' : 'unknown';
}

/** `& (Get-Module Name) { … }` */
function namesModule({ name }: Command): boolean {
  const first = name.kind === 'Paren' && name.inner.kind === 'Pipeline' ? name.inner.elements[0] : undefined;
  return first?.kind === 'Command' && ['get-module', 'import-module'].includes(wellKnownName(first));
}

function holds(outer: Node | null | undefined, inner: Node): boolean {
  return !!outer && encloses(outer, inner);
}
