// Every query that the window can make, and every report, asked of a project's largest parts.
import { EVERY_OPEN_FINDING, GROUPINGS } from '../contract/views/findings.ts';
import { LOAD_KINDS, type Drawing } from '../contract/views/scope.ts';
import type { ProjectCommand } from '../core/project/command.ts';
import type { Call, Project, ProjectFile } from '../core/project/project.ts';
import { formatsCovering } from '../core/reports/formats.ts';
import { keyOf } from '../main/workspace/service/finding-index.ts';
import { createService } from '../main/workspace/service/service.ts';
import type { Snapshot } from '../main/workspace/service/snapshot.ts';

/** A query's name, and what asks it. */
type Stop = [name: string, ask: () => unknown];

const TOP = { from: null, count: 200, selected: '', folded: [] };
const MOST_UNFOLDED = 20;
const WHOLE_GRAPH = { expanded: [], focus: null, kinds: [...LOAD_KINDS], hideExternal: false };

export function* tourOf(snapshot: Snapshot): Generator<Stop> {
  const service = createService({ snapshot });
  const stop = (query: string, ...args: unknown[]): Stop => [query, () => service[query](...args)];
  const { project } = snapshot;

  function* reports(of): Generator<Stop> {
    for (const { id } of formatsCovering(of.kind))
      yield [`${id} of the ${of.kind}`, () => service.report({ format: id, of }).text];
  }

  function* atCommand({ id, definition }: ProjectCommand): Generator<Stop> {
    const typed = { text: `${definition.name} -`, at: null, commandId: id };
    yield stop('command', id);
    for (const direction of ['callers', 'callees']) yield stop('calls', { id, direction, set: '' }, TOP);
    yield stop('exampleCalls', id);
    yield stop('findings', { ...EVERY_OPEN_FINDING, command: id }, 'file', TOP);
    yield stop('explainTyped', { ...typed, text: `${typed.text}P 1 2` });
    yield stop('complete', typed, typed.text.length);
    yield* reports({ kind: 'command', id });
  }

  function* atFile(file: ProjectFile): Generator<Stop> {
    const { path } = file;
    yield stop('source', path);
    yield stop('fileFacts', path);
    yield stop('graph', { ...WHOLE_GRAPH, focus: path });
    yield stop('visibleAt', path, 0, '', TOP);
    for (const { site } of largestCalls(file)) {
      const at = snapshot.locate({ file: path, start: site.start });
      yield stop('explainAt', at);
      yield stop('explainTyped', { text: `${site.name} 1`, at, commandId: '' });
      yield stop('visibility', path, at.line, site.name ?? '$a');
    }
  }

  for (const query of ['overview', 'firstCommand', 'firstFile']) yield stop(query);
  yield stop('search', 'a');
  yield stop('commands', { search: '', source: 'project' }, TOP);
  yield stop('files', '', TOP);
  yield stop('findingCounts', EVERY_OPEN_FINDING);
  const lastOfEachRule = new Map(snapshot.open.map((finding) => [finding.rule, finding]));
  for (const finding of lastOfEachRule.values()) yield ['finding', () => service.finding(keyOf(snapshot, finding))];
  for (const grouping of GROUPINGS) yield stop('findings', EVERY_OPEN_FINDING, grouping, TOP);
  yield stop('graph', WHOLE_GRAPH);
  yield ['graph, unfolded', () => service.graph({ ...WHOLE_GRAPH, expanded: foldedIn(service.graph(WHOLE_GRAPH)) })];
  for (const command of largestCommands(project)) yield* atCommand(command);
  for (const file of largestFiles(project)) yield* atFile(file);
  yield* reports({ kind: 'project' });
  yield* reports({ kind: 'findings', filter: EVERY_OPEN_FINDING });
}

function foldedIn({ nodes }: Drawing): string[] {
  return nodes.flatMap(({ kind, id }) => (kind === 'folder' || kind === 'group' ? id : [])).slice(-MOST_UNFOLDED);
}

export function largestCommands(project: Project): Set<ProjectCommand> {
  return largest(project.commands, [
    (command) => project.callersOf(command).length,
    ({ definition }) => definition.signature.parameters.length,
    ({ definition }) => (definition.kind === 'script' ? 0 : definition.end - definition.start),
  ]);
}

export function largestFiles({ files }: Project): Set<ProjectFile> {
  return largest([...files.values()], [({ text }) => text.length, ({ calls }) => calls.length]);
}

export function largestCalls({ calls }: ProjectFile): Set<Call> {
  return largest(calls, [({ site }) => site.start, ({ site }) => site.arguments.length]);
}

/** The largest by each measure. */
function largest<Item>(items: readonly Item[], measures: ((item: Item) => number)[]): Set<Item> {
  if (items.length === 0) return new Set();
  return new Set(measures.map((sizeOf) => items.reduce((best, item) => (sizeOf(item) > sizeOf(best) ? item : best))));
}
