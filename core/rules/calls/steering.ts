import type { Failure } from '../../binding/binding.ts';
import type { Call, ProjectFile } from '../../project/project.ts';
import { isOverwritten, usesIn } from '../../signature/uses.ts';
import { asksForParameter } from '../../summary/expected-failures.ts';
import { reread } from '../../summary/reread.ts';
import type { Script } from '../../summary/script.ts';
import type { Command, Node, Variable } from '../../syntax/tree.ts';
import { closest } from '../../syntax/walk.ts';
import { append, cached } from '../../text/groups.ts';
import { startingIn } from '../../text/search.ts';
import { encloses, type Span } from '../../text/span.ts';
import { changeBy } from '../../values/changes.ts';
import type { FileContext } from '../rule.ts';
import { guardsOf, testsIn, variablesIn } from '../shared/guards.ts';
import { keyRemovedBy } from '../shared/source.ts';
import { isGoneBy } from './overwritten.ts';
import { isScreened, valueOfKeyAt } from './screened.ts';

const MOST_MENTIONS = 50;

const readsParameters = new WeakMap<ProjectFile, boolean>();

/**
 * Whether the script may keep a failing value or key away from a call, though its values alone don't show it: the call
 * depends on the variable, or on whatever decided its value, or the key is removed again, or was for another clause.
 */
export function maySteerClear(failure: Failure, call: Call, context: FileContext): boolean {
  const { at, key, value } = failure;
  const { site } = call;
  if (!at) return false;
  if (site.origin !== null) return true;
  const { script, command } = treeOf(site, context);
  // What chooses the command most likely chooses its arguments too.
  if (!command || (command.name.kind === 'Variable' && script.valueOf(command.name).kind === 'choice')) return true;

  const held = key && value && valueOfKeyAt(key, script);
  if (held && maySteerClear({ ...failure, at: held, key: undefined }, call, context)) return true;
  if (variablesIn(at, script).some((use) => isGoneBy(use, failure, script))) return true;

  const rivals = rivalClauses(command);
  const usesInRivals = (name: string) =>
    rivals.flatMap((span) => startingIn(span, script.outline.mentions(name), MOST_MENTIONS));
  if (key && rivals.some((span) => encloses(span, key))) return true;
  // Where each clause has a command for one table, what chooses the clause most likely chose the keys.
  const isShared = (table: Variable) => usesInRivals(table.key).some(({ splatted }) => splatted);
  if (key && variablesIn(at, script).some(isShared)) return true;

  const guards = guardsOf(command);
  const [top] = script.outline.bodies;
  const scope = closest(command, 'Function') ?? top.node;
  const body = scope.kind === 'Function' ? script.outline.bodyOf(scope.body) : top;
  return variablesIn(at, script).some(({ key: name }) => {
    if (!key && usesInRivals(name).some(isOverwritten)) return true;
    const earlier = usesIn(name, { start: scope.start, end: command.start }, body, script, MOST_MENTIONS);
    if (key && earlier.some((use) => keyRemovedBy(use.parent) === key.key.toLowerCase())) return true;
    // A branch that looks at the table again may put the entry right.
    const isRevised = (use: Variable) => guardsOf(use).some((guard) => keysTestedBy(guard, script).includes(name));
    if (key && earlier.some((use) => use.start > key.end && changeBy(use)?.kind === 'set' && isRevised(use)))
      return true;
    // Of a table's changes, only the one that adds the key matters.
    const changes = key ? earlier.filter(({ start }) => start < key.start).slice(-1) : earlier;
    const deciding = changes.flatMap((use) => [
      ...guardsOf(use),
      ...(use.parent?.kind === 'Assignment' ? [use.parent.value] : []),
    ]);
    if (deciding.some((node) => asksForParameter(node, script))) return true;
    const readers = new Map<string, Node[]>();
    for (const node of new Set(deciding)) for (const read of keysTestedBy(node, script)) append(readers, read, node);
    return guards.some((guard) =>
      keysTestedBy(guard, script).some(
        (tested) => tested === name || readers.get(tested)?.some((node) => node !== guard),
      ),
    );
  });
}

function keysTestedBy(condition: Node, script: Script): string[] {
  return testsIn(condition, script).flatMap((test) => variablesIn(test, script).map(({ key }) => key));
}

/** The failing value is a blank setting, and the call is under another setting that is filled in along with it. */
export function isSwitchedOff({ at }: Failure, { site }: Call, context: FileContext): boolean {
  if (!at || site.origin !== null) return false;
  const { script, command } = treeOf(site, context);
  if (!command || variablesIn(at, script).length === 0) return false;
  const isSetting = (variable: Variable) => ['boolean', 'number', 'string'].includes(script.valueOf(variable).kind);
  return guardsOf(command).some((guard) => variablesIn(guard, script).some(isSetting));
}

/** The name or the value is refused on every path, but a test of it may keep the call from being reached. */
export function isKeptAway(failure: Failure, { site }: Call, context: FileContext): boolean {
  if (site.origin !== null) return false;
  if (failure.kind === 'unknown-parameter') return followsParameterCheck(site, context.file);
  const isAboutValue = failure.kind === 'invalid-value' || failure.kind === 'invalid-conversion';
  if (!isAboutValue || failure.value?.kind === 'unknown') return false;
  const { script, command } = treeOf(site, context);
  return !!command && isScreened(failure, command, script, context);
}

/** An earlier statement leaves if the command lacks some parameter. */
export function followsParameterCheck({ start }: Span, file: ProjectFile): boolean {
  if (!cached(readsParameters, file, ({ text }) => /\.parameters\b|parametersets\b/i.test(text))) return false;
  const script = reread(file);
  const command = script.outline.commandAt(start);
  return !!command && guardsOf(command).some((guard) => asksForParameter(guard, script));
}

function treeOf(site: Span, context: FileContext): { script: Script; command: Command | null } {
  const script = reread(context.file);
  return { script, command: script.outline.commandAt(site.start) };
}

/** In each `switch` around a node, the clauses before its own and after. Several may run, but mostly only one does. */
function rivalClauses(node: Node): Span[] {
  const { parent } = node;
  if (!parent) return [];
  if (parent.kind !== 'Switch' || parent.subject === node) return rivalClauses(parent);
  return [
    { start: parent.subject.end, end: node.start },
    { start: node.end, end: parent.end },
    ...rivalClauses(parent),
  ];
}
