// Piped objects. Each is bound afresh, from the sets that the command line left alive.
import { UNKNOWN, type Value } from '../../values/value.ts';
import type { Failure } from '../binding.ts';
import { resolve } from '../conversion/convert.ts';
import { typeWritten } from '../conversion/types.ts';
import { inputNotBound } from '../failures/input.ts';
import { lacksMandatory } from '../failures/sets.ts';
import { blockWithoutOutput } from '../failures/values.ts';
import { conclude, oneOf, record, type Run } from '../run.ts';
import { appliesIn, EVERY_SET, type Slot } from '../table.ts';
import { admit, admitAsItIs, fitsAsItIs, guessesRefusal } from './admit.ts';
import { missingIn } from './mandatory.ts';
import { applyPresets } from './presets.ts';
import { propertyFor } from './properties.ts';
import { chooseSet, chooseSetAfterPass } from './set-choice.ts';
import { bindUnknownObject } from './unknown-input.ts';

/** Later objects are taken to be like the first ones. */
const MOST_OBJECTS = 32;

const PASSES = [
  { way: 'fromPipeline', converts: false },
  { way: 'byPropertyName', converts: false },
  { way: 'fromPipeline', converts: true },
  { way: 'byPropertyName', converts: true },
] as const;

type Pass = (typeof PASSES)[number];

/** One object, with what has been guessed about it so far. */
interface Piped {
  value: Value;
  types: Map<string, boolean>;
  properties: Map<Slot, { value: Value; types: Map<string, boolean> } | undefined>;
}

export function bindInput(run: Run, given: Value): Failure | undefined {
  const input = resolve(oneOf(run, given), run.context.typeNamed);
  const sets = run.alive;
  const steps = run.trace?.length ?? 0;
  const earlier: Run['bound'] = new Map();
  const objects = input.kind === 'array' ? input.items.slice(0, MOST_OBJECTS) : [input];
  const mayEndEarly = input.kind === 'array' ? input.open : input.kind === 'unknown' && !isScalar(input);
  if (input.kind === 'array' && input.open) objects.push(UNKNOWN);

  for (const [place, object] of objects.entries()) {
    if (mayEndEarly && place === objects.length - 1 && run.paths.lastResort()) break;
    if (place > 0) forgetObject(run, sets, steps, earlier);
    const failure = bindDelayed(run) ?? bindObject(run, resolve(oneOf(run, object), run.context.typeNamed));
    if (failure && !(run.signature.open && failure.kind === 'input-not-bound')) return failure;
  }
  for (const [slot, argument] of earlier) if (!run.bound.has(slot)) run.bound.set(slot, argument);
  if (run.ends === 0 && !run.endsUnnamed) {
    run.alive = sets === EVERY_SET ? run.table.allSets || sets : sets;
    conclude(run);
  }
  return undefined;
}

function forgetObject(run: Run, sets: number, steps: number, earlier: Run['bound']): void {
  for (const [slot, argument] of run.bound) {
    if (argument.by !== 'pipeline') continue;
    run.bound.delete(slot);
    earlier.set(slot, argument);
  }
  run.alive = sets;
  run.trace?.splice(steps);
}

function isScalar({ type }: { type?: string }): boolean {
  return type !== undefined && ['string', 'number', 'bool'].includes(typeWritten(type).kind);
}

function bindDelayed(run: Run): Failure | undefined {
  for (const { slot, token, output } of run.delayed) {
    const isEmpty = output.kind === 'array' && output.items.length === 0;
    const failure = isEmpty ? blockWithoutOutput(slot, token) : admit(run, slot, output, token);
    if (failure) return failure;
  }
  return undefined;
}

function bindObject(run: Run, value: Value): Failure | undefined {
  if (value.kind === 'unknown' && !isScalar(value)) return bindUnknownObject(run);
  const piped: Piped = { value, types: new Map(), properties: new Map() };
  const count = run.bound.size;
  const { preferred } = run;
  let failure = preferred === 0 ? undefined : runPasses(run, piped, preferred, false);
  if (preferred === 0 || run.alive !== preferred) failure ??= runPasses(run, piped, run.alive & ~preferred, true);
  const isTaken = run.bound.size > count || run.delayed.length > 0;
  failure ??= chooseSet(run);
  if (failure) return failure;
  if (!run.hasPresets) applyPresets(run);
  if (!isTaken) return inputNotBound(run, value);
  const missing = missingIn(run, run.alive);
  if (missing.length > 0) return lacksMandatory(run, missing, true);
  conclude(run);
  return undefined;
}

/** Each pass tries the default set first. Later passes still fill other parameters. */
function runPasses(run: Run, piped: Piped, first: number, choosesSet: boolean): Failure | undefined {
  let sets = first;
  for (const pass of PASSES) {
    const favoured = sets & run.table.defaultSet;
    const outcome = (favoured !== 0 && offer(run, piped, pass, favoured)) || offer(run, piped, pass, sets & ~favoured);
    if (typeof outcome !== 'boolean') return outcome;
    if (!outcome || !choosesSet) continue;
    const failure = chooseSetAfterPass(run);
    if (failure) return failure;
    sets = run.alive;
  }
  return undefined;
}

/** Every parameter that accepts the object, or its property, gets it. */
function offer(run: Run, piped: Piped, { way, converts }: Pass, sets: number): Failure | boolean {
  let isTaken = false;
  for (const slot of run.table.piped) {
    if (run.bound.has(slot) || !slot.roles.some((role) => role.membership[way] && appliesIn(role, sets))) continue;
    const source = way === 'fromPipeline' ? piped : propertyOf(run, piped, slot);
    if (!source || (slot.mayDecline && !run.paths.guess())) continue;
    const { value, types } = source;
    // Only a function fails outright, and only on a property that can't be converted.
    const movesOn = way === 'fromPipeline' || slot.style === 'compiled';
    if (!converts && !fitsAsItIs(run, slot, value, way === 'fromPipeline', types)) continue;
    if (converts && movesOn && guessesRefusal(run, slot, value)) continue;
    const failure = converts
      ? admit(run, slot, value, null)
      : admitAsItIs(run, slot, value, null, way === 'fromPipeline');
    if (failure && !(movesOn && failure.kind === 'invalid-conversion')) return failure;
    if (!failure) record(run, slot, 'pipeline', value, null);
    isTaken ||= !failure;
  }
  return isTaken;
}

function propertyOf(run: Run, { value, properties }: Piped, slot: Slot) {
  if (!properties.has(slot)) {
    const property = propertyFor(run, value, slot);
    properties.set(slot, property && { value: oneOf(run, property), types: new Map() });
  }
  return properties.get(slot);
}
