// A test that loads no other file plays alike whatever other files hold. Most of a large project's bodies are in such tests, so
// each is played apart from the rest, and what it showed is kept from link to link.
import type { Plan, Step } from '../summary/plan.ts';
import { cached } from '../text/groups.ts';
import { somePart, type Formula } from '../values/formula.ts';
import type { Folder } from './folder.ts';
import { Seen, type Shown, type World } from './run.ts';
import type { Unit } from './units.ts';

/** Steps, besides those that its calls earn. */
const FUEL = 5000;

export class LoneTests {
  /** Null for a test that is not alone. */
  #shown = new WeakMap<Unit, Shown | null>();
  #functionNames = '';
  #folder: Folder | undefined;

  /** All that a lone test asks of the world is which names are the project's or its loaders', and which modules the folder lacks. */
  moveTo({ functions, loaders, folder }: World): void {
    const names = `${[...functions.keys()].join(' ')}\n${loaders.identity}`;
    if (names !== this.#functionNames || folder !== this.#folder) this.#shown = new WeakMap();
    this.#functionNames = names;
    this.#folder = folder;
  }

  /** Null unless the file is such a test. `play` must play all of it. */
  shownBy(unit: Unit, world: World, play: (seen: Seen) => void): Shown | null {
    if (!unit.summary.isTest) return null;
    return cached(this.#shown, unit, () => {
      if (!unit.summary.plans.every((plan) => isAlone(plan, world.folder))) return null;
      const seen = new Seen(world, [unit], FUEL);
      play(seen);
      const { runs, loads, sightings, misses, missed, defined, aliased } = seen;
      return { runs, loads, sightings, misses, missed, defined, aliased };
    });
  }
}

function isAlone({ steps, parameters, output }: Plan, folder: Folder): boolean {
  return (
    steps.every((step) => staysInFile(step, folder)) &&
    parameters.every(({ fallback }) => isOwn(fallback)) &&
    isOwn(output)
  );
}

function staysInFile(step: Step, folder: Folder): boolean {
  if (typeof step === 'number') return true;
  switch (step.do) {
    case 'define':
    case 'read':
    case 'enter':
    case 'leave':
    case 'attempt':
    case 'store':
    case 'unload':
      return true;
    case 'assign':
      return isOwn(step.value);
    case 'import':
      return step.prefix === null && step.only === null && namesOutsideModule(step.modules, folder);
    case 'invoke':
      return step.target === null && step.passed.every(({ value }) => isOwn(value));
    case 'run':
      return step.run !== 'module' && isOwn(step.blocks) && isOwn(step.with);
    default:
      return false;
  }
}

/** As in `#requires -Modules Pester`. */
function namesOutsideModule(name: Formula, folder: Folder): boolean {
  if (typeof name !== 'string' || !/^[\w-]+$/.test(name)) return false;
  return folder.named(`${name}.psd1`).length + folder.named(`${name}.psm1`).length === 0;
}

/** It lists no folder, and asks no script for its output. */
function isOwn(formula: Formula | null): boolean {
  return formula === null || !somePart(formula, looksOutside);
}

function looksOutside(part: Formula): boolean {
  if (typeof part === 'string') return false;
  return (
    part.op === 'listing' || (part.op === 'output' && (typeof part.command !== 'string' || /[\\/]/.test(part.command)))
  );
}
