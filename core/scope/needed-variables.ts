// The variables whose values may decide what is loaded, run or named. No other assignment is worth working out.
import type { Action } from '../summary/plan.ts';
import { append, cached } from '../text/groups.ts';
import { partsOf, type Formula } from '../values/formula.ts';
import type { Loaders } from './loaders.ts';
import type { CalledName, Unit } from './units.ts';

/** One file's formulas that may read a variable, by when they are worked out. */
interface Uses {
  always: Formula[];
  /** For the value of a variable, by its lower-case name. */
  byVariable: Map<string, Formula[]>;
  /** For an argument, if the callee is a loader. */
  byCallee: Map<CalledName, Formula[]>;
}

const usesByUnit = new WeakMap<Unit, Uses | null>();

/** In lower case. */
export function neededVariables(units: Iterable<Unit>, loaders: Loaders): Set<string> {
  // Formulas share their parts, so each is looked at once.
  const reached = new Set<Formula>();
  const reach = (formula: Formula) => mayRead(formula) && reached.add(formula);
  const values = new Map<string, Formula[][]>();
  for (const unit of units) {
    const uses = cached(usesByUnit, unit, usesIn);
    uses?.always.forEach(reach);
    uses?.byVariable.forEach((formulas, key) => append(values, key, formulas));
    uses?.byCallee.forEach((formulas, callee) => loaders.mayBeNamedBy(callee) && formulas.forEach(reach));
  }

  const needed = new Set<string>();
  for (const formula of reached) {
    partsOf(formula).forEach(reach);
    if (typeof formula === 'string' || formula.op !== 'variable' || needed.has(formula.key)) continue;
    needed.add(formula.key);
    for (const formulas of values.get(formula.key) ?? []) formulas.forEach(reach);
  }
  return needed;
}

/** Null if there are none, as in most files. */
function usesIn({ summary, names }: Unit): Uses | null {
  const uses: Uses = { always: [], byVariable: new Map(), byCallee: new Map() };
  const always = (formula: Formula | null) => mayRead(formula) && uses.always.push(formula);
  const forVariable = (name: string, formula: Formula) =>
    mayRead(formula) && append(uses.byVariable, name.toLowerCase(), formula);

  for (const { parameters, steps, output } of summary.plans) {
    always(output);
    for (const { name, fallback } of parameters) forVariable(name, fallback);
    for (const step of steps) {
      if (typeof step === 'number') continue;
      if (step.do === 'assign') forVariable(step.name, step.value);
      else if (step.do === 'invoke' && step.target === null && summary.calls[step.call]?.operator !== '.')
        for (const { value } of step.passed) append(uses.byCallee, names[step.call] as CalledName, value);
      else formulasOf(step).forEach(always);
    }
  }
  return uses.always.length + uses.byVariable.size + uses.byCallee.size > 0 ? uses : null;
}

function mayRead(formula: Formula | null): formula is Exclude<Formula, string> {
  return formula !== null && typeof formula !== 'string' && formula.op !== 'block';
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
    case 'launch':
      return [step.directory];
    case 'define':
    case 'read':
    case 'enter':
    case 'leave':
    case 'attempt':
    case 'store':
    case 'unread':
    case 'unload':
    case 'go-back':
      return [];
  }
}
