// How a script may spare an old or a new PowerShell a call, though no check of the version is seen around it.
import type { Call, Project, ProjectFile } from '../../project/project.ts';
import { reread } from '../../summary/reread.ts';
import { versionsAt } from '../../summary/version-checks.ts';
import type { Block, If, Node, Switch, Try } from '../../syntax/tree.ts';
import { append, cached } from '../../text/groups.ts';
import { folderOf, isWithin } from '../../text/paths.ts';
import { countWhile, nearBoundary } from '../../text/search.ts';
import { encloses, type Span } from '../../text/span.ts';
import { branchesOf } from '../../values/control.ts';
import { calleeName } from '../shared/calls.ts';

type Choice = If | Switch | Try;

const ARMS = new WeakMap<Choice, Block[]>();
const LAST_DEFINITIONS = new WeakMap<ProjectFile, Map<string, Span>>();
const BORROWED = new WeakMap<Project, Map<string, string[]>>();

/** How many calls on either side of a call are looked at. */
const MOST_NEIGHBOURS = 200;

/** Windows PowerShell's commands, and those that do their job in PowerShell 7. */
const SUCCESSORS = new Map([
  ['Get-WmiObject', 'Get-CimInstance'],
  ['Invoke-WmiMethod', 'Invoke-CimMethod'],
  ['Remove-WmiObject', 'Remove-CimInstance'],
  ['Set-WmiInstance', 'Set-CimInstance'],
  ['Get-EventLog', 'Get-WinEvent'],
]);

/**
 * The other part of a `try` does the same job in a way that the version takes. So does another branch, unless that only
 * leaves an option out, as it does for a choice of the user's.
 */
export function hasFallback(call: Call, version: number, file: ProjectFile): boolean {
  const name = calleeName(call);
  const alternatives = neighboursOf(call, file.calls).filter(
    (other) =>
      other.site.body === call.site.body &&
      [name, SUCCESSORS.get(name)].includes(calleeName(other)) &&
      worksOn(version, other),
  );
  const command = alternatives.length > 0 && !call.site.origin && reread(file).outline.commandAt(call.site.start);
  if (!command) return false;
  const counterparts = alternatives.filter((other) => calleeName(other) !== name || other.verdict.failures.length > 0);
  return choicesAround(command).some(({ choice, taken }) =>
    (choice.kind === 'Try' ? alternatives : counterparts).some(
      ({ site }) => !encloses(taken, site) && !!armAt(choice, site),
    ),
  );
}

/** It stands in a function that its file calls, and only under checks that rule the version out. */
export function isSparedByCallers(call: Call, version: number, file: ProjectFile): boolean {
  const { caller } = call;
  const callers = neighboursOf(call, file.calls).filter(
    ({ target, site }) => 'command' in target && target.command === caller && site.origin !== 'example',
  );
  const rulesOut = ({ site: { versions } }: Call) => !!versions && (version < versions.min || version > versions.max);
  return callers.length > 0 && callers.every(rulesOut);
}

/** It stands in a function that its file defines again, under a check that lets the version through. */
export function isReplacedOn({ caller }: Call, version: number, file: ProjectFile): boolean {
  if (!caller || caller.definition.kind === 'script') return false;
  const { name, end } = caller.definition;
  const last = cached(LAST_DEFINITIONS, file, lastDefinitions).get(name.toLowerCase());
  const versions = last && last.start >= end ? versionsAt(reread(file), last) : null;
  return !!versions && version >= versions.min && version <= versions.max;
}

function lastDefinitions({ commands }: ProjectFile): Map<string, Span> {
  return new Map(commands.map(({ definition }) => [definition.name.toLowerCase(), definition]));
}

/** Its file, or one in a folder above or below, imports its module with `-UseWindowsPowerShell`. */
export function isBorrowed({ target, file }: Call, project: Project): boolean {
  if (target.kind !== 'builtin') return false;
  const importers = cached(BORROWED, project, borrowedModules).get(target.command.module.toLowerCase()) ?? [];
  const isNear = (path: string) => isWithin(path, folderOf(file)) || isWithin(file, folderOf(path));
  return importers
    .slice(0, MOST_NEIGHBOURS)
    .some((path) => path === file || (project.files.get(path)?.role !== 'test' && isNear(path)));
}

/** The files that borrow each, by its lower-case name. */
function borrowedModules(project: Project): Map<string, string[]> {
  const importers = new Map<string, string[]>();
  const importModule = project.catalog.command('Import-Module');
  for (const { site, file } of importModule ? project.callersOf(importModule) : []) {
    if (!site.arguments.some(({ kind, name }) => kind === 'name' && /^usew/i.test(name))) continue;
    for (const value of site.arguments.flatMap(({ value }) => (value?.kind === 'array' ? value.items : value)))
      if (value?.kind === 'string') append(importers, value.value.toLowerCase(), file);
  }
  return importers;
}

function neighboursOf({ site }: Call, calls: readonly Call[]): readonly Call[] {
  return nearBoundary(calls, (other) => other.site.start < site.start, MOST_NEIGHBOURS);
}

function worksOn(version: number, { target, verdict }: Call): boolean {
  return (
    target.kind === 'builtin' &&
    !!target.command.on(version) &&
    verdict.failures.every((each) => each.version !== version)
  );
}

/** The `if`, `switch` and `try` statements around a node in its body, each with the arm that holds the node. */
function choicesAround(node: Node): { choice: Choice; taken: Block }[] {
  const found = [];
  for (let inner = node; inner.parent && inner.kind !== 'ScriptBlock'; inner = inner.parent) {
    const choice = inner.parent;
    if (choice.kind !== 'If' && choice.kind !== 'Switch' && choice.kind !== 'Try') continue;
    const taken = armAt(choice, inner);
    if (taken === inner) found.push({ choice, taken });
  }
  return found;
}

function armAt(choice: Choice, span: Span): Block | undefined {
  const arms = cached(ARMS, choice, armsOf);
  const arm = arms[countWhile(arms, ({ start }) => start <= span.start) - 1];
  return arm && encloses(arm, span) ? arm : undefined;
}

/** In the order of the text: a `default` may stand anywhere. */
function armsOf(choice: Choice): Block[] {
  const arms = choice.kind === 'Try' ? [choice.body, ...choice.catches.map(({ body }) => body)] : branchesOf(choice);
  return arms.sort((one, other) => one.start - other.start);
}
