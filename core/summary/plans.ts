// Gathers each body's steps, and puts them in the order in which they run.
import { commandAliases } from '../signature/read.ts';
import type { Node, ScriptBlock, Variable } from '../syntax/tree.ts';
import { variableSetBy } from '../syntax/walk.ts';
import { reachAndName, type Reach } from '../text/prefixes.ts';
import { spanAround } from '../text/search.ts';
import { spanOf } from '../text/span.ts';
import { runOf, runOfArgument, starterBySplat } from '../values/blocks.ts';
import { codeIn } from '../values/formula-members.ts';
import { HOLE, isPathLike, somePart, type Formula } from '../values/formula.ts';
import type { FormulaReader } from '../values/read-formula.ts';
import { commandTaking, memberKey } from '../values/well-known.ts';
import { versionsIn } from './manifest.ts';
import type { Body } from './outline.ts';
import type { Plan, PlannedParameter, Step } from './plan.ts';
import { perScript, type Script } from './script.ts';
import { actionsOf, invokeStep, modulesIn, runStep } from './steps.ts';
import { Timeline } from './timeline.ts';

export interface PlanOptions {
  formulas: FormulaReader;
  /** The index of a body's definition, or -1. */
  definitionOf(body: Body): number;
  /** Further steps, each at a node of the script. */
  more?: { at: Node | null; step: Step }[];
}

/** A longer body is no helper that only gives a path. */
const MOST_OUTPUT_STATEMENTS = 60;
const MAY_DEFINE = /(?:^|[\s{;])(?:\.|function|filter|import-module|(?:set|new)-alias)\s/i;
const PATH_PROPERTY = /^(?:path|definition|scriptname)$/;

export function readPlans(script: Script, options: PlanOptions): Plan[] {
  const { formulas, definitionOf } = options;
  const timeline = new Timeline(script.outline);
  addRequirements(script, timeline, formulas);
  addCommands(script, timeline, formulas);
  addBodies(script, timeline, options);
  addIncludes(script, timeline, formulas);
  addUnread(script, timeline);
  for (const { at, step } of options.more ?? []) timeline.add(at ?? script.root, step);
  const outputs = script.outline.bodies.map((body) => pathsEmittedBy(body, script, formulas));
  addAssignments(script, timeline, formulas);
  addReads(script, timeline);
  return script.outline.bodies.map((body) => ({
    start: body.node.start,
    end: body.node.end,
    parent: body.parent ? formulas.firstPlan + body.parent.index : -1,
    definition: definitionOf(body),
    parameters: parametersOf(body, formulas),
    steps: timeline.stepsOf(body),
    output: outputs[body.index] ?? null,
  }));
}

function parametersOf({ node: { paramBlock }, parent }: Body, formulas: FormulaReader): PlannedParameter[] {
  if (!paramBlock) return [];
  return paramBlock.parameters
    .filter(({ variable }) => !parent || formulas.ofVariables.parametersRead.has(variable))
    .map(({ variable, defaultValue }) => ({
      name: variable.name,
      fallback: formulas.read(defaultValue),
      ...spanOf(variable),
    }));
}

function addRequirements({ requires, outline }: Script, timeline: Timeline, formulas: FormulaReader): void {
  const options = { do: 'import', prefix: null, only: null, hasAliases: true, yields: false } as const;
  for (const module of requires.modules) {
    timeline.addFirst({
      modules: module.name,
      versions: versionsIn(module.specification),
      reach: 'global',
      ...options,
      ...spanOf(module),
    });
  }
  for (const using of outline.all('Using')) {
    if (using.what !== 'module') continue;
    const name = modulesIn(using.name, formulas);
    // Unlike any other path, this one is relative to the script.
    const isRelative = typeof name === 'string' && /^\.|^[^:/\\]+[/\\]|^[^:/\\]+\.ps[md]1$/i.test(name);
    timeline.addFirst({
      ...options,
      modules: isRelative ? `${formulas.folder}/${name}` : name,
      versions: versionsIn(using.name),
      reach: 'usual',
      ...spanOf(using),
    });
  }
}

function addCommands(script: Script, timeline: Timeline, formulas: FormulaReader): void {
  const { firstCall } = formulas;
  const hasPaths = dealsInPaths(script);
  script.outline.all('Command').forEach((command, index) => {
    // It may have spilled out of a function, and so may not run as the file loads.
    if (command.blockIndex === 0 && !command.operator && spanAround(command.start, script.garbled)) return;
    timeline.add(command, invokeStep(command, firstCall + index, formulas, hasPaths) ?? firstCall + index);
    actionsOf(command, formulas)?.forEach((action) => timeline.add(command, action));
  });
}

function addBodies(script: Script, timeline: Timeline, { formulas, definitionOf }: PlanOptions): void {
  for (const body of script.outline.bodies) {
    const { node, definition } = body;
    if (definition) {
      const { reach, name } = reachAndName(definition.name);
      const span = spanOf(definition.nameSpan);
      const index = definitionOf(body);
      timeline.add(
        definition,
        index < 0
          ? { do: 'conjure', names: name, reach, ...span }
          : { do: 'define', definition: index, reach, ...span },
      );
      for (const names of commandAliases(body, script))
        timeline.add(definition, { do: 'alias', names, target: name, reach, ...span });
    } else if (node.parent) {
      const command = commandTaking(node);
      const run = runOf(node);
      if (command?.name === node || run === 'initialise') continue;
      const step: Step = command
        ? runStep(node, command, formulas)
        : run === 'unknown'
          ? { do: 'store', body: formulas.firstPlan + body.index, idle: isIdle(node, script), ...spanOf(node) }
          : {
              do: 'run',
              blocks: formulas.read(node),
              run,
              with: run === 'isolated' && !starterBySplat(node) ? { op: 'code' } : null,
              ...spanOf(node),
            };
      timeline.add(node.parent, step, node.end);
    }
  }
}

/** `$ExecutionContext.InvokeCommand.InvokeScript($false, $code, …)` is how some modules dot-source quickly. */
function addIncludes({ outline }: Script, timeline: Timeline, formulas: FormulaReader): void {
  if (!outline.mentions('executioncontext').length && !outline.mentions('pscmdlet').length) return;
  for (const node of outline.all('Invoke')) {
    const [first, second] = node.arguments;
    if (!second || first?.kind !== 'Variable' || first.key !== 'false' || memberKey(node) !== 'invokescript') continue;
    timeline.add(node, { do: 'include', code: codeIn(formulas.read(second)), ...spanOf(node) });
  }
}

function addUnread({ problems, garbled, outline, root, text }: Script, timeline: Timeline): void {
  if (problems.length === 0) return;
  for (const stretch of garbled) timeline.add(root, { do: 'unread', ...stretch }, stretch.start);
  for (const node of outline.all('Opaque')) {
    if (MAY_DEFINE.test(text.slice(node.start, node.end))) timeline.add(node, { do: 'unread', ...spanOf(node) });
  }
}

/** Assignments that other bodies can see: a script's own, those of a scope that calls a script, shared ones, and those that a formula asks for. */
function addAssignments({ outline, variables, text }: Script, timeline: Timeline, formulas: FormulaReader): void {
  const [top] = outline.bodies;
  const calling = outline
    .commandsWhere((name) => name === '' || name.includes('.'))
    .filter(
      ({ operator, name, key }) =>
        (key !== '' || (operator === '&' && name.kind !== 'ScriptBlock')) &&
        /\.ps1\W*$/i.test(text.slice(Math.max(name.start, name.end - 8), name.end)),
    );
  const lending = new Set([top, ...calling.map((command) => variables.scopeOf(command))]);
  for (const { variable, body } of calling.length ? outline.all('ForEach') : []) {
    if (!lending.has(variables.scopeOf(variable))) continue;
    timeline.add(
      variable,
      { do: 'assign', name: variable.name, value: HOLE, reach: 'local', ...spanOf(variable) },
      body.start,
    );
  }
  const seen = new Set<string>();
  for (const node of outline.all('Assignment')) {
    const target = variableSetBy(node);
    if (!target) continue;
    const { prefix, key, name } = target;
    if (prefix === 'function' || prefix === 'alias') {
      const step =
        prefix === 'function'
          ? ({ do: 'conjure' } as const)
          : ({ do: 'alias', target: formulas.read(node.value) } as const);
      timeline.add(node, { names: name, reach: 'local', ...step, ...spanOf(node) });
      continue;
    }
    const isShared = prefix === 'script' || prefix === 'global';
    if ((prefix !== null && !isShared) || key === 'null') continue;
    const scope = variables.scopeOf(target);
    if (!isShared && !lending.has(scope) && !formulas.ofVariables.freeKeys.has(key)) continue;
    const value = node.operator === '=' ? formulas.read(node.value) : HOLE;
    const identity = `${scope.index}:${key}`;
    if (value === HOLE && seen.has(identity)) continue;
    if (value === HOLE) seen.add(identity);
    else seen.delete(identity);
    timeline.add(node, { do: 'assign', name, value, reach: (prefix ?? 'local') as Reach, ...spanOf(target) });
  }
}

/** The first read of each variable that the file never sets. */
function addReads({ outline, variables }: Script, timeline: Timeline): void {
  const [top] = outline.bodies;
  if (top.commands.length === 0 && top.node.blocks[0]?.statements.every(({ kind }) => kind === 'Function')) return;
  for (const key of outline.variableKeys()) {
    if (!variables.comesFromOutside(key)) continue;
    const first = outline
      .mentions(key)
      .find(
        (mention) =>
          mention.prefix === null && (variables.scopeOf(mention) === top || variables.scopeOf(mention).definition),
      );
    // At the end, by when the file's own loads have set what they set.
    if (first && !variables.isSetByName(key))
      timeline.add(top.node, { do: 'read', name: first.name, ...spanOf(first) });
  }
}

/** A helper such as `Get-ScriptDirectory`, or a script that lists what to load. */
function pathsEmittedBy({ node, parent, definition }: Body, script: Script, formulas: FormulaReader): Formula | null {
  if (parent && !definition) return null;
  const statements = node.blocks[0]?.statements ?? [];
  if (node.blocks.length !== 1 || statements.length > MOST_OUTPUT_STATEMENTS || !dealsInPaths(script)) return null;
  const output = formulas.outputOf(statements);
  return isPathLike(output) && !somePart(output, (part) => typeof part !== 'string' && part.op === 'block')
    ? output
    : null;
}

const dealsInPaths = perScript(({ outline }) => {
  return (
    outline.mentions('psscriptroot').length > 0 ||
    outline.mentions('pscommandpath').length > 0 ||
    outline.bodies[0].commands.some(({ operator }) => operator === '.') ||
    outline.all('Member').some((node) => isAboutInvocation(node.target) && PATH_PROPERTY.test(memberKey(node)))
  );
});

function isAboutInvocation(node: Node): boolean {
  return node.kind === 'Member'
    ? memberKey(node) === 'mycommand'
    : node.kind === 'Variable' && node.key === 'myinvocation';
}

/** It is kept in a variable that is only ever run in ways that the steps show. */
function isIdle(block: ScriptBlock, { outline }: Script): boolean {
  const { parent } = block;
  if (parent?.kind !== 'Assignment' || parent.target.kind !== 'Variable' || parent.target.prefix !== null) return false;
  const isFollowed = (mention: Variable) => mention === parent.target || runOfArgument(mention) !== 'unknown';
  return outline.mentions(parent.target.key).every(isFollowed);
}
