// The steps that one command makes, besides being a call.
import type { Command, Expression, Statement } from '../syntax/tree.ts';
import type { Reach } from '../text/prefixes.ts';
import { spanOf } from '../text/span.ts';
import { hasFreshSession, initialisationOf, runOfArgument, takesBlocks, usesSession } from '../values/blocks.ts';
import { tableEnumeratedBy } from '../values/columns.ts';
import { codeIn } from '../values/formula-members.ts';
import { formulaOfInput, pathsPassedBy } from '../values/formula-commands.ts';
import { HOLE, isPathLike, somePart, type Formula, type Formulas } from '../values/formula.ts';
import { siftedFor } from '../values/sifting.ts';
import { givenWithSplats, itemArguments } from '../values/splats.ts';
import { given, soleCommand, wellKnownName, type Given, type Shape } from '../values/well-known.ts';
import { duplicatingItem, removingItem, settingItem } from './drive-steps.ts';
import { moduleNameIn, versionsIn } from './manifest.ts';
import { versionsAskedFor } from './module-versions.ts';
import type { Action, InvokeStep, RunStep } from './plan.ts';

const IMPORT_MODULE: Shape = {
  positional: ['name'],
  named: [
    'fullyqualifiedname',
    'function',
    'alias',
    'prefix',
    'scope',
    'minimumversion',
    'version',
    'maximumversion',
    'requiredversion',
  ],
  switches: [
    'force',
    'global',
    'passthru',
    'disablenamechecking',
    'noclobber',
    'nooverwrite',
    'ascustomobject',
    'skipeditioncheck',
    'usewindowspowershell',
  ],
};
export const EXPORT_MEMBER: Shape = { positional: ['function'], named: ['alias', 'cmdlet', 'variable'] };
export const SET_ALIAS: Shape = { positional: ['name', 'value'], named: ['scope'], switches: ['force', 'passthru'] };
const SET_VALUE: Shape = { ...SET_ALIAS, named: ['scope', 'option', 'description', 'visibility', 'erroraction'] };
const IMPORT_SESSION: Shape = {
  positional: ['session', 'commandname'],
  named: ['name'],
  switches: ['allowclobber', 'disablenamechecking'],
};
export const MOCK: Shape = {
  positional: ['commandname', 'mockwith'],
  named: ['removeparametertype', 'removeparametervalidation'],
  switches: ['verifiable'],
};

/** Undefined when it is an ordinary call by name. */
export function invokeStep(
  command: Command,
  call: number,
  formulas: Formulas,
  hasPaths: boolean,
): InvokeStep | undefined {
  const { name } = command;
  const isPlain = name.kind === 'String' && !/[/\\]|\.ps1$/i.test(name.value);
  if (isPlain && !hasPaths) return undefined;
  const passed = hasPaths ? pathsPassedBy(command, formulas) : [];
  if (isPlain && passed.length === 0) return undefined;
  return { do: 'invoke', call, target: isPlain ? null : targetOf(command, formulas), passed, ...spanOf(command) };
}

type ActionReader = (command: Command, formulas: Formulas) => Action[];

const ACTIONS = new Map<string, ActionReader>([
  ['import-module', importing],
  ['remove-module', (command) => [{ do: 'unload', ...spanOf(command) }]],
  ['export-modulemember', exporting],
  ['set-alias', aliasing],
  ['new-alias', aliasing],
  ['remove-alias', removingAlias],
  ['set-variable', settingVariable],
  ['new-variable', settingVariable],
  ['set-item', settingItem],
  ['new-item', settingItem],
  ['set-content', settingItem],
  ['remove-item', removingItem],
  ['copy-item', duplicatingItem],
  ['move-item', duplicatingItem],
  ['rename-item', duplicatingItem],
  ['invoke-expression', evaluating],
  ['import-pssession', importingSession],
  ['add-pssnapin', (command) => [includingUnknown(command)]],
  ['new-module', (command) => [includingUnknown(command)]],
  ['set-location', locating],
  ['push-location', locating],
  ['pop-location', (command) => [{ do: 'go-back', ...spanOf(command) }]],
  ['cd..', (command) => [{ do: 'locate', to: '..', pushes: false, ...spanOf(command) }]],
  ['mock', mocking],
]);

/** What a built-in command does to names. Undefined for a command that does nothing to them. */
export function actionsOf(command: Command, formulas: Formulas): Action[] | undefined {
  const name = wellKnownName(command);
  return takesBlocks(name) ? runningVariables(command, formulas) : ACTIONS.get(name)?.(command, formulas);
}

/** The step for a block, or a variable that holds one, among a command's arguments. */
export function runStep(argument: Expression, command: Command, formulas: Formulas): RunStep {
  const run = runOfArgument(argument);
  let context: Formula | null = null;
  if (run === 'module') {
    const lookUp = command.operator ? soleCommand(command.name) : command;
    context = formulas.read(
      lookUp &&
        given(lookUp, { positional: ['name'], named: ['modulename'] })
          .values.values()
          .next().value,
    );
  } else if (run === 'isolated') {
    const first = initialisationOf(command);
    context =
      usesSession(command) && !hasFreshSession(command, formulas)
        ? { op: 'code' }
        : first
          ? formulas.read(first)
          : null;
  }
  const sendsFunction = run === 'isolated' && argument.kind === 'Variable' && argument.prefix === 'function';
  const blocks: Formula = sendsFunction ? { op: 'function', key: argument.key } : formulas.read(argument);
  return { do: 'run', blocks, run, with: context, start: command.start, end: command.end };
}

export function modulesIn(node: Statement | null | undefined, formulas: Formulas): Formula {
  const source = node && formulas.sourceOf(node);
  return formulas.read(source?.kind === 'Hashtable' ? moduleNameIn(source) : node);
}

/** What is not known may still show itself to be a script block or a module, and not a path. */
function targetOf(command: Command, formulas: Formulas): Formula {
  const { name, elements } = command;
  const formula = formulas.read(name);
  const holder = name.kind === 'Index' ? formulas.sourceOf(name.target) : null;
  const isCode =
    (name.kind === 'Variable' && /block$|^sb(?:$|_|\d)/.test(name.key)) ||
    (holder?.kind === 'Hashtable' && holder.entries[0]?.value.kind === 'ScriptBlock') ||
    (name.kind !== 'String' && elements[0]?.kind === 'ScriptBlock') ||
    (name.kind === 'Variable' && name.key.endsWith('module') && elements.length > 0);
  const isKnown = somePart(formula, (part) => typeof part !== 'string' && part.op === 'block') || isPathLike(formula);
  if (isCode && !isKnown) return { op: 'code' };
  return command.operator === '.' ? siftedFor(command, formula, formulas) : formula;
}

function runningVariables(command: Command, formulas: Formulas): Action[] {
  const steps: RunStep[] = [];
  command.elements.forEach((element) => {
    const node = element.kind === 'CommandParameter' ? element.value : element;
    const step = node?.kind === 'Variable' ? runStep(node, command, formulas) : undefined;
    if (step && step.run !== 'unknown' && step.run !== 'initialise' && typeof step.blocks !== 'string')
      steps.push(step);
  });
  return steps;
}

function importing(command: Command, formulas: Formulas): Action[] {
  const call = givenWithSplats(command, IMPORT_MODULE, formulas);
  const { values } = call;
  const named = values.get('name') ?? values.get('fullyqualifiedname');
  const modules = named ? modulesIn(named, formulas) : (formulaOfInput(command, formulas) ?? HOLE);
  const source = named && formulas.sourceOf(named);
  const valueOf = (key: string) => {
    const value = values.get(key);
    return value && formulas.sourceOf(value);
  };
  const scope = scopeIn(call, formulas);
  const isGlobal = values.has('global') || scope === 'global' || (scope === undefined && call.splatted);
  const reach = isGlobal ? 'global' : scope === 'local' ? 'local' : 'usual';
  const option = (key: string) => (values.has(key) ? formulas.read(values.get(key)) : null);
  return [
    {
      do: 'import',
      modules: siftedFor(command, modules, formulas),
      versions: source?.kind === 'Hashtable' ? versionsIn(source) : versionsAskedFor(valueOf),
      reach,
      prefix: option('prefix'),
      only: option('function'),
      hasAliases: values.has('alias') || !values.has('function'),
      yields: values.has('noclobber') || values.has('nooverwrite'),
      ...spanOf(command),
    },
  ];
}

function exporting(command: Command, formulas: Formulas): Action[] {
  const { values, splatted } = givenWithSplats(command, EXPORT_MEMBER, formulas);
  const list = (key: string) => (values.has(key) ? formulas.read(values.get(key)) : splatted ? HOLE : null);
  const functions = list('function') ?? formulaOfInput(command, formulas);
  return [{ do: 'export', functions, aliases: list('alias'), variables: list('variable'), ...spanOf(command) }];
}

function evaluating(command: Command, formulas: Formulas): Action[] {
  const { values } = givenWithSplats(command, { positional: ['command'] }, formulas);
  const code = values.has('command') ? formulas.read(values.get('command')) : formulaOfInput(command, formulas);
  return [{ do: 'include', code: codeIn(code ?? HOLE), ...spanOf(command) }];
}

/** Its proxies replace local commands only when it is told that they may. */
function importingSession(command: Command, formulas: Formulas): Action[] {
  const { values } = givenWithSplats(command, IMPORT_SESSION, formulas);
  const names = values.has('allowclobber') ? (values.get('commandname') ?? values.get('name')) : undefined;
  const replacing: Action[] = names
    ? [{ do: 'conjure', names: formulas.read(names), reach: 'global', ...spanOf(command) }]
    : [];
  return [...replacing, includingUnknown(command)];
}

function includingUnknown(command: Command): Action {
  return { do: 'include', code: { op: 'code' }, ...spanOf(command) };
}

function locating(command: Command, formulas: Formulas): Action[] {
  const { path } = itemArguments(command, formulas);
  const to = path ? formulas.read(path) : formulaOfInput(command, formulas);
  const pushes = wellKnownName(command) === 'push-location';
  return to === null && !pushes ? [] : [{ do: 'locate', to: to ?? '.', pushes, ...spanOf(command) }];
}

/** A mock that removes types or validation stands in with a looser signature than the command's own. */
function mocking(command: Command, formulas: Formulas): Action[] {
  const { values } = givenWithSplats(command, MOCK, formulas);
  if (!values.has('removeparametertype') && !values.has('removeparametervalidation')) return [];
  return [{ do: 'conjure', names: formulas.read(values.get('commandname')), reach: 'local', ...spanOf(command) }];
}

function removingAlias(command: Command, formulas: Formulas): Action[] {
  const names = formulas.read(given(command, SET_ALIAS).values.get('name'));
  return [{ do: 'remove', what: 'alias', names, ...spanOf(command) }];
}

function aliasing(command: Command, formulas: Formulas): Action[] {
  const call = givenWithSplats(command, SET_ALIAS, formulas);
  const reach = reachOf(scopeIn(call, formulas));
  const span = spanOf(command);
  const names = call.values.get('name');
  const pairs = names && tableEnumeratedBy(names, formulas);
  return (pairs ?? [{ key: names, value: call.values.get('value') }]).map(({ key, value }) => ({
    do: 'alias',
    names: formulas.read(key),
    target: formulas.read(value),
    reach,
    ...span,
  }));
}

function settingVariable(command: Command, formulas: Formulas): Action[] {
  const call = givenWithSplats(command, SET_VALUE, formulas);
  const written = call.values.get('name');
  const name = written && formulas.sourceOf(written);
  if (!written || name?.kind !== 'String' || !/^\w+$/.test(name.value)) return [];
  const scope = scopeIn(call, formulas);
  const reach = reachOf(scope);
  const isExact =
    !call.splatted && !call.values.has('erroraction') && !call.values.has('whatif') && (scope ?? 'local') === reach;
  const value = isExact ? formulas.read(call.values.get('value')) : HOLE;
  return [{ do: 'assign', name: name.value, value, reach, ...spanOf(written) }];
}

/** A scope that is given by number, or is not known, is taken for the widest. */
function reachOf(scope: string | undefined): Reach {
  return scope === undefined || scope === 'local' ? 'local' : scope === 'script' ? 'script' : 'global';
}

function scopeIn({ values }: Given<Statement>, formulas: Formulas): string | undefined {
  const scope = values.has('scope') ? formulas.read(values.get('scope')) : undefined;
  return typeof scope === 'string' ? scope.toLowerCase() : scope && HOLE;
}
