import type { ProjectCommand } from '../../project/command.ts';
import type { Call, Project } from '../../project/project.ts';
import type { Script } from '../../summary/script.ts';
import type { Definition } from '../../summary/summary.ts';
import type { Variable } from '../../syntax/tree.ts';
import { closest } from '../../syntax/walk.ts';
import { cached } from '../../text/groups.ts';
import { spanOf, type Span } from '../../text/span.ts';
import { plainlySpelled } from '../../text/spelling.ts';
import { sameName } from '../../text/words.ts';
import { runOf } from '../../values/blocks.ts';
import type { FileContext, Rule } from '../rule.ts';
import { isMeantToWork, linkToDeclaration } from '../shared/calls.ts';
import { isSetAround } from '../shared/setters.ts';
import { commandHolding } from '../shared/source.ts';

/** A variable in a double-quoted argument, which nothing around the call sets. */
interface Unset {
  call: number;
  at: Span;
  name: string;
}

type SourceOf = FileContext['sourceOf'];

const EXPANDS_LATER = /ExpandString|Invoke-Expression|\biex\b|scriptblock\]::Create|NewScriptBlock/i;

/** With more functions on the way to a call, one of them may well set the variable. */
const MOST_CALLERS = 200;
/** The same goes for the files that its scope dot-sources. */
const MOST_LOADS = 200;
/** In a project. Each takes a run of its scripts. */
const MOST_QUESTIONS = 100;

const expandsByDefinition = new WeakMap<Definition, boolean>();
const maybeSetByProject = new WeakMap<Project, Map<string, boolean>>();

const FUNCTION =
  'function Write-Line {\n    param($Pattern, $Level)\n    $ExecutionContext.InvokeCommand.ExpandString($Pattern)\n}\n';

export const earlyExpansion: Rule<Unset> = {
  id: 'early-expansion',
  severity: 'warning',
  help: {
    what: 'A double-quoted argument names a variable that exists only inside the command that is called.',
    why: 'The string is expanded before the call, where that variable is empty, so the command gets the text with a gap in it.',
    bad: `${FUNCTION}Write-Line "[$Level] done" Info`,
    good: `${FUNCTION}Write-Line '[$Level] done' Info`,
  },
  inScript(script, { keep }) {
    const relying = new Map<string, Set<number>>();
    for (const string of script.outline.all('ExpandableString')) {
      const command = commandHolding(string);
      if (!command || command.name === string || string.quoting === 'bare') continue;
      for (const part of string.parts) {
        if (typeof part === 'string' || part.kind !== 'Variable' || part.prefix !== null || part.key === '_') continue;
        if (isSetAround(script.outline.bodyOf(part), part.key, script) || mayBeSetUnseen(part, script)) continue;
        if (!cached(relying, part.key, (key) => bodiesThatRelyOn(key, script)).has(part.blockIndex))
          keep({ call: command.start, at: spanOf(part), name: part.name });
      }
    }
  },
  onFact({ call: start, at, name }, { callAt, sourceOf, withProject, report }) {
    const call = callAt(start);
    if (call?.target.kind !== 'project' || !isMeantToWork(call)) return;
    const { command } = call.target;
    const parameter = command.definition.signature.parameters.find((each) => sameName(each.name, name));
    const isExpandedThere =
      expandsText(command, sourceOf) && (parameter !== undefined || setsVariable(sourceOf(command), name));
    if (!isExpandedThere && !(parameter && isGivenHere(parameter.name, call))) return;
    const remedy = isExpandedThere
      ? 'Use single quotes, so that it is expanded there.'
      : 'Put the value in a variable first, and use that in both places.';
    const message = `$${name} exists only inside ${command.definition.name}, and this string is expanded before the call. ${remedy}`;
    withProject((project) => {
      if (!mayBeSet(name, at, call, project, sourceOf))
        report({ at, message, related: linkToDeclaration(call, parameter) });
    });
  },
};

/** By its name, by code that sets any variable, or by whatever runs the block that it is in. */
function mayBeSetUnseen(use: Variable, { variables }: Script): boolean {
  if (variables.isSetByName(use.key)) return true;
  const scope = variables.scopeOf(use);
  if (scope.parent && !scope.definition && runOf(scope.node) === 'unknown') return true;
  // What a dot-sourced file sets is known once the project is linked.
  const barriers = variables.barriersIn(scope);
  return barriers.length > MOST_LOADS || barriers.some((each) => each.kind !== 'Command' || each.operator !== '.');
}

/** The indexes of the bodies that give the variable to several commands, and so expect it to be there. */
function bodiesThatRelyOn(key: string, { outline }: Script): Set<number> {
  const firstReaders = new Map<number, string>();
  const bodies = new Set<number>();
  for (const mention of outline.mentions(key)) {
    const reader = closest(mention, 'Command');
    if (reader?.blockIndex !== mention.blockIndex) continue;
    if (cached(firstReaders, reader.blockIndex, () => reader.key) !== reader.key) bodies.add(reader.blockIndex);
  }
  return bodies;
}

function expandsText(command: ProjectCommand, sourceOf: SourceOf): boolean {
  return cached(expandsByDefinition, command.definition, () => EXPANDS_LATER.test(sourceOf(command)));
}

function setsVariable(source: string, name: string): boolean {
  return /^\w+$/.test(name) && new RegExp(`\\$${name}\\s*(=|in\\s)`, 'i').test(plainlySpelled(source));
}

/** The same call gives the parameter its value, as if the string could see that. */
function isGivenHere(name: string, { verdict: { binding }, site }: Call): boolean {
  const given =
    binding.outcome === 'binds' ? binding.bound.find(({ parameter }) => parameter.name === name) : undefined;
  return given !== undefined && given.value.kind !== 'unknown' && given.by !== 'default' && site.origin === null;
}

/** Asking is slow, so the first answer for a name stands for the whole function. */
function mayBeSet(name: string, at: Span, call: Call, project: Project, sourceOf: SourceOf): boolean {
  const answers = cached(maybeSetByProject, project, () => new Map<string, boolean>());
  return cached(answers, `${call.caller?.id ?? call.file} ${name}`, () => {
    return (
      answers.size >= MOST_QUESTIONS ||
      project.explainVisibility(`$${name}`, { file: call.file, ...at }).visible ||
      mayBeInherited(name, call, project, sourceOf)
    );
  });
}

/** A function sees its callers' variables, and a test those that its data gives it. */
function mayBeInherited(name: string, { caller, file }: Call, project: Project, sourceOf: SourceOf): boolean {
  if (project.files.get(file)?.role === 'test') return true;
  const mention = `$${name.toLowerCase()}`;
  const outer = new Set(caller ? [caller] : []);
  for (const each of outer) {
    if (outer.size > MOST_CALLERS) return true;
    if (each.definition.kind === 'script') continue;
    if (each !== caller && plainlySpelled(sourceOf(each)).toLowerCase().includes(mention)) return true;
    for (const call of project.callersOf(each)) if (call.caller) outer.add(call.caller);
  }
  return false;
}
