// The variables whose values may decide what is loaded, run or named. No other assignment is worth working out.
import type { Action } from '../summary/plan.ts';
import { append, cached } from '../text/groups.ts';
import { partsOf, type Formula } from '../values/formula.ts';
import type { Loaders } from './loaders.ts';
import type { CalledName, Unit } from './units.ts';

/** The variables that one file's formulas read, in lower case. */
interface Reads {
  always: string[];
  /** For the value of another variable. */
  byVariable: Map<string, string[]>;
  /** For an argument, which counts only if the callee loads by what it is given. */
  byCallee: Map<CalledName, string[]>;
}

const readsByUnit = new WeakMap<Unit, Reads | null>();

/** In lower case. */
export function neededVariables(units: Iterable<Unit>, loaders: Loaders): Set<string> {
  const needed = new Set<string>();
  const need = (key: string) => needed.add(key);
  const sources = new Map<string, string[][]>();
  for (const unit of units) {
    const reads = cached(readsByUnit, unit, readsIn);
    reads?.always.forEach(need);
    reads?.byVariable.forEach((keys, variable) => append(sources, variable, keys));
    reads?.byCallee.forEach((keys, callee) => loaders.mayBeNamedBy(callee) && keys.forEach(need));
  }
  for (const key of needed) for (const keys of sources.get(key) ?? []) keys.forEach(need);
  return needed;
}

/** Null if there are none, as in most files. */
function readsIn({ summary, names }: Unit): Reads | null {
  const reads: Reads = { always: [], byVariable: new Map(), byCallee: new Map() };
  const always = (formula: Formula | null) => forEachKey(formula, (key) => reads.always.push(key));
  const forVariable = (name: string, formula: Formula) =>
    forEachKey(formula, (key) => append(reads.byVariable, name.toLowerCase(), key));

  for (const { parameters, steps, output } of summary.plans) {
    always(output);
    for (const { name, fallback } of parameters) forVariable(name, fallback);
    for (const step of steps) {
      if (typeof step === 'number') continue;
      if (step.do === 'assign') forVariable(step.name, step.value);
      else if (step.do === 'invoke' && step.target === null && summary.calls[step.call]?.operator !== '.') {
        const callee = names[step.call] as CalledName;
        for (const { value } of step.passed) forEachKey(value, (key) => append(reads.byCallee, callee, key));
      } else formulasOf(step).forEach(always);
    }
  }
  return reads.always.length + reads.byVariable.size + reads.byCallee.size > 0 ? reads : null;
}

function forEachKey(formula: Formula | null, visit: (key: string) => void): void {
  if (formula === null || typeof formula === 'string') return;
  if (formula.op === 'variable') visit(formula.key);
  else for (const part of partsOf(formula)) forEachKey(part, visit);
}

function formulasOf(step: Action): (Formula | null)[] {
  switch (step.do) {
    case 'conjure':
    case 'remove':
      return [step.names];
    case 'alias':
      return [step.names, step.target];
    case 'assign':
      return [step.value];
    case 'invoke':
      return [step.target, ...step.passed.map(({ value }) => value)];
    case 'include':
      return [step.code];
    case 'run':
      return [step.blocks, step.with];
    case 'import':
      return [step.modules, step.prefix, step.only];
    case 'export':
      return [step.functions, step.aliases, step.variables];
    case 'locate':
      return [step.to];
    case 'define':
    case 'read':
    case 'enter':
    case 'leave':
    case 'store':
    case 'launch':
    case 'unload':
    case 'go-back':
      return [];
  }
}
