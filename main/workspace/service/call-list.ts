import type { ListPage, ListWindow } from '../../../contract/list.ts';
import type { CallFilter, CallItem } from '../../../contract/views/commands.ts';
import type { Binding } from '../../../core/binding/binding.ts';
import { inProject, nameOf } from '../../../core/project/command.ts';
import type { Call } from '../../../core/project/project.ts';
import { ALL_SETS } from '../../../core/signature/signature.ts';
import { abridge, listOf } from '../../../core/text/words.ts';
import { commandById } from './command-ids.ts';
import { compareLabels, groupBy, pageOf, type Group } from './lists.ts';
import type { Snapshot } from './snapshot.ts';

const MOST_EXAMPLES = 4;
const LONGEST_EXAMPLE = 160;

/** A command's callers by file, or its callees by name. */
export function listCalls(snapshot: Snapshot, filter: CallFilter, window: ListWindow): ListPage<CallItem> {
  return pageOf(groupsOf(snapshot, filter), window, {
    keyOf: ({ file, site }) => `${file}:${site.start}`,
    itemOf: (call) => itemOf(snapshot, call),
  });
}

/** One short call for each way that calls end: each set, and each error. Where all end alike, a few that differ. */
export function exampleCalls(snapshot: Snapshot, id: string): CallItem[] {
  const command = commandById(snapshot, id);
  const telling = (command ? snapshot.project.callersOf(command) : []).filter(
    ({ site, verdict }) =>
      verdict.binding.outcome !== 'unknown' && site.arguments.length > 0 && site.end - site.start < LONGEST_EXAMPLE,
  );
  const byResult = groupBy(telling, ({ verdict }) => resultOf(verdict.binding));
  const kinds = byResult.length > 1 ? byResult : groupBy(telling, (call) => sourceOf(snapshot, call));
  return kinds.slice(0, MOST_EXAMPLES).map(({ members }) => itemOf(snapshot, members[0] as Call));
}

/** The one set that a call is known to bind in. */
export function setOf({ verdict: { binding } }: Call): string | undefined {
  return binding.outcome === 'binds' && binding.sets.length === 1 ? binding.sets[0] : undefined;
}

function groupsOf(snapshot: Snapshot, { id, direction, set }: CallFilter): Group<Call>[] {
  const command = commandById(snapshot, id);
  if (!command) return [];
  if (direction === 'callers') {
    const callers = snapshot.project.callersOf(command).filter((call) => !set || setOf(call) === set);
    return groupBy(callers, ({ file }) => file);
  }
  const callees = inProject(command) ? snapshot.project.calleesOf(command) : [];
  const rank = ({ members }: Group<Call>) => (members[0]?.target.kind === 'project' ? 0 : 1);
  return groupBy(callees, calleeName).sort((a, b) => rank(a) - rank(b) || compareLabels(a, b));
}

export function calleeName({ target, site }: Call): string {
  return 'command' in target ? nameOf(target.command) : (site.name ?? 'Named at run time');
}

function itemOf(snapshot: Snapshot, call: Call): CallItem {
  const { file, site, target, verdict } = call;
  return {
    ...snapshot.locate({ file, start: site.start }),
    text: abridge(sourceOf(snapshot, call), 200),
    outcome: verdict.binding.outcome,
    result: target.kind === 'program' ? 'A program' : resultOf(verdict.binding),
    assumed: target.kind === 'project' && target.assumed,
    origin: site.origin,
  };
}

function sourceOf(snapshot: Snapshot, { file, site }: Call): string {
  return snapshot.textOf(file).slice(site.start, site.end);
}

function resultOf(binding: Binding): string {
  if (binding.outcome === 'unknown') return binding.reason;
  if (binding.outcome === 'fails') return binding.failure.errorId;
  return listOf(
    binding.sets.filter((set) => set !== ALL_SETS),
    'or',
    3,
  );
}
