// Which of a module's functions, aliases and variables its importers get.
import type { Action } from '../summary/plan.ts';
import type { Manifest } from '../summary/summary.ts';
import { hasWildcard, matchesWildcard } from '../text/wildcards.ts';
import { isKnownText } from '../values/formula.ts';
import { noteExportList } from './export-lists.ts';
import type { Exports, Frame, LoadedModule, Run } from './run.ts';
import { isExact, type Scope } from './scopes.ts';
import { workOut } from './work-out.ts';

type Kind = keyof Exports;

const LISTS = { function: 'functions', alias: 'aliases', variable: 'variables' } as const;

export function exportMembers(step: Action & { do: 'export' }, frame: Frame): void {
  const { module } = frame.scope;
  if (!module) return;
  if (frame.seen.isOverdrawn) return void (module.isOpen = true);
  const lists = [step.functions, step.aliases, step.variables].map((list) =>
    list === null ? null : workOut(list, frame),
  );
  const [functions, aliases, variables] = lists.map(
    (list) => list && (list.things.every(isKnownText) ? list.things : ['*']),
  );
  // A wildcard is tried on every name.
  if ([functions, aliases, variables].some((list) => list?.some(hasWildcard)))
    frame.seen.fuel -= (module.own('function')?.size ?? 0) + (module.own('variable')?.size ?? 0);
  frame.run.exporting.push({
    function: functions ? namesMatching(functions, 'function', frame.scope) : null,
    alias: aliases ? namesMatching(aliases, 'alias', frame.scope) : null,
    variable: variables ? namesMatching(variables, 'variable', frame.scope) : null,
    isCertain: frame.guard === null && frame.mode === 'sure',
    varies: lists.some((list) => list && !isExact(list)),
  });
  noteExportList(functions ?? [], !lists[0] || isExact(lists[0]), step, frame);
}

export function exportsOf(
  scope: Scope,
  { exporting }: Run,
  manifest: Manifest | null,
): Pick<LoadedModule, 'exports' | 'listed' | 'isComplete' | 'unsure'> {
  const ownOf = (kind: Kind) =>
    kind === 'variable' || exporting.some(({ isCertain }) => isCertain)
      ? [...new Set(exporting.flatMap((call) => call[kind] ?? []))]
      : namesMatching(['*'], kind, scope);
  const exports = { function: ownOf('function'), alias: ownOf('alias'), variable: ownOf('variable') };

  const listedOf = (kind: Kind) => {
    const patterns = manifest?.[LISTS[kind]]?.map(({ name }) => name);
    if (!patterns) return exports[kind];
    const wanted = namesMatching(patterns, kind, scope);
    // A plain list of functions exports them by itself, unless the module has said which functions it exports.
    const exportsItself =
      kind === 'function' && !patterns.some(hasWildcard) && exporting.every((call) => call.function === null);
    const own = new Set(exports[kind]);
    return exportsItself ? wanted : wanted.filter((key) => own.has(key));
  };
  const listed = { function: listedOf('function'), alias: listedOf('alias'), variable: listedOf('variable') };
  const found = new Set(listed.function);
  const isComplete = !!manifest?.functions?.every(({ name }) => found.has(name.toLowerCase()));
  return { exports, listed, isComplete, unsure: exportedSometimes(exporting) };
}

/** The commands that only a call in a branch names, or only a list that a condition has a say in. */
function exportedSometimes(exporting: Run['exporting']): Set<string> {
  const commandsOf = (calls: Run['exporting']) =>
    calls.flatMap((call) => [...(call.function ?? []), ...(call.alias ?? [])]);
  const always = new Set(commandsOf(exporting.filter(({ isCertain, varies }) => isCertain && !varies)));
  return new Set(commandsOf(exporting).filter((key) => !always.has(key)));
}

/** The lower-case names that the module has just now, and that fit any of the patterns. */
function namesMatching(patterns: readonly string[], kind: Kind, scope: Scope): string[] {
  const table = (scope.module ?? scope).own(kind);
  const exists = (key: string) => !!table?.get(key)?.meaning;
  const wildcards = patterns.filter(hasWildcard);
  const matched = wildcards.length
    ? [...(table?.keys() ?? [])].filter((key) => wildcards.some((w) => matchesWildcard(key, w)))
    : [];
  return [...new Set([...patterns.map((pattern) => pattern.toLowerCase()), ...matched])].filter(exists);
}
