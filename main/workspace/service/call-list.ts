import type { ListPage, ListWindow } from '../../../contract/list.ts';
import type { CallFilter, CallItem } from '../../../contract/views/commands.ts';
import type { Binding } from '../../../core/binding/binding.ts';
import type { Call } from '../../../core/project/project.ts';
import { ALL_SETS } from '../../../core/signature/signature.ts';
import { abridge, compareText, listOf } from '../../../core/text/words.ts';
import { commandById, inProject, nameOf } from './command-ids.ts';
import { groupBy, pageOf, type Group } from './lists.ts';
import type { Snapshot } from './snapshot.ts';

const MOST_EXAMPLES = 5;

/** A command's callers by file, or its callees by name. */
export function listCalls(snapshot: Snapshot, filter: CallFilter, window: ListWindow): ListPage<CallItem> {
  return pageOf(groupsOf(snapshot, filter), window, {
    keyOf: ({ file, site }) => `${file}:${site.start}`,
    itemOf: (call) => itemOf(snapshot, call),
  });
}

/** One short call for each way that calls end: each set, and each error. */
export function exampleCalls(snapshot: Snapshot, id: string): CallItem[] {
  const command = commandById(snapshot, id);
  const telling = (command ? snapshot.project.callersOf(command) : []).filter(
    ({ site, verdict }) =>
      verdict.binding.outcome !== 'unknown' && site.arguments.length > 0 && site.end - site.start < 160,
  );
  return groupBy(telling, ({ verdict }) => resultOf(verdict.binding))
    .flatMap(({ members }, _, groups) => members.slice(0, groups.length === 1 ? 3 : 1))
    .slice(0, MOST_EXAMPLES)
    .map((call) => itemOf(snapshot, call));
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
  return groupBy(callees, calleeName).sort((a, b) => rank(a) - rank(b) || compareText(a.label, b.label));
}

export function calleeName({ target, site }: Call): string {
  return 'command' in target ? nameOf(target.command) : (site.name ?? 'Named at run time');
}

function itemOf(snapshot: Snapshot, { file, site, target, verdict }: Call): CallItem {
  return {
    ...snapshot.locate({ file, start: site.start }),
    text: abridge(snapshot.project.files.get(file)?.text.slice(site.start, site.end) ?? '', 200),
    outcome: verdict.binding.outcome,
    result: target.kind === 'program' ? 'A program' : resultOf(verdict.binding),
    assumed: target.kind === 'project' && target.assumed,
    origin: site.origin,
  };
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
