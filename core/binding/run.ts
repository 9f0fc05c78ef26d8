// The state of one attempt to bind a call.
import type { Signature } from '../signature/signature.ts';
import type { Span } from '../text/span.ts';
import type { Entry, Value } from '../values/value.ts';
import type { BoundArgument, Failure } from './binding.ts';
import type { Argument, BindContext, Invocation } from './invocation.ts';
import type { Paths } from './paths.ts';
import { belongsTo, isAlwaysThere, EVERY_SET, type Slot, type Table } from './table.ts';

export interface Run {
  signature: Signature;
  invocation: Invocation;
  context: BindContext;
  paths: Paths;
  table: Table;
  /** The sets that are still possible. */
  alive: number;
  /** The set that piped objects try first, or 0. */
  preferred: number;
  /** The sets that the call ends in, and whether it may also end in none of them. */
  ends: number;
  endsUnnamed: boolean;
  bound: Map<Slot, BoundArgument>;
  /** The arguments that no parameter has taken yet. */
  rest: Token[];
  /** The keys that a splat has on some paths only, which no parameter has taken yet. */
  possible: Token[];
  /** Script blocks that give a parameter's value for each piped object. */
  delayed: { slot: Slot; token: Token; output: Value }[];
  /** A splat whose contents are not known. */
  openSplat: Argument | null;
  /** A conversion that a cmdlet passed over, which is blamed if its argument is left. */
  passedOver: Failure | undefined;
  hasPresets: boolean;
  risks: Failure[];
  /** Another version of PowerShell might answer differently. */
  dependsOnVersion: boolean;
  trace: Traced[] | null;
}

/** A name, a value, or a name with its value. The span of one that comes from a splat is the splat's. */
export interface Token extends Span {
  name: string | null;
  value: Value | null;
  valueAt: Span;
  key: Entry | null;
  source: 'written' | 'splat' | 'open-splat';
}

/** A step, with the sets that are alive after it. */
export type Traced = { alive: number } & (
  | { kind: 'bound'; slot: Slot; argument: BoundArgument; token: Token | null }
  | { kind: 'overridden'; slot: Slot; token: Token }
  | { kind: 'narrowed'; why: Narrowing }
  | { kind: 'unknown-input'; takers: Slot[] }
);

export type Narrowing = 'default' | 'default-before-input' | 'complete' | 'takes-input' | 'completed-by-input';

const NOWHERE: Span = { start: 0, end: 0 };

export function startRun(
  signature: Signature,
  table: Table,
  invocation: Invocation,
  context: BindContext,
  paths: Paths,
  isTraced: boolean,
): Run {
  return {
    signature,
    invocation,
    context,
    paths,
    table,
    alive: EVERY_SET,
    preferred: 0,
    ends: 0,
    endsUnnamed: false,
    bound: new Map(),
    rest: [],
    possible: [],
    delayed: [],
    openSplat: null,
    passedOver: undefined,
    hasPresets: false,
    risks: [],
    dependsOnVersion: false,
    trace: isTraced ? [] : null,
  };
}

/** Every question about the version goes through here, so that a call that asks none is bound only once. */
export function isAtLeast(run: Run, version: number): boolean {
  run.dependsOnVersion = true;
  return run.context.version >= version;
}

/** Gives a parameter its value. The token is null when no argument holds it. */
export function record(run: Run, slot: Slot, by: BoundArgument['by'], value: Value, token: Token | null): void {
  const { start, end } = token?.key ?? token?.valueAt ?? run.context.call ?? NOWHERE;
  const argument = { start, end, parameter: slot.parameter, by, value };
  run.bound.set(slot, argument);
  if (slot.sets !== 0) run.alive &= slot.sets;
  run.trace?.push({ kind: 'bound', slot, argument, token, alive: run.alive });
}

export function narrow(run: Run, alive: number, why: Narrowing): void {
  if (alive !== run.alive) run.trace?.push({ kind: 'narrowed', why, alive });
  run.alive = alive;
}

/** Notes the sets that are alive as an outcome of the call. */
export function conclude(run: Run): void {
  if (run.alive === EVERY_SET) run.endsUnnamed = true;
  else run.ends |= run.alive;
}

/** One of a choice's options, or the value itself. */
export function oneOf(run: Run, value: Value): Value {
  return value.kind === 'choice' && value.options.length > 0 ? oneOf(run, run.paths.pick(value.options)) : value;
}

/** The parameters of the live sets that could still be given a value by name. Piped input may need its own. */
export function openSlots(run: Run): Slot[] {
  const { bound, alive, invocation } = run;
  const takesInput = (slot: Slot) => slot.roles.some(({ membership }) => membership.fromPipeline);
  return fullTable(run).slots.filter(
    (slot) =>
      !bound.has(slot) &&
      slot.type.kind !== 'switch' &&
      belongsTo(slot, alive) &&
      !(invocation.input && takesInput(slot)),
  );
}

/** Those of them that are worth offering. */
export function usualOpenSlots(run: Run): Slot[] {
  return openSlots(run).filter(isAlwaysThere);
}

export function fullTable({ table }: Run): Table {
  return table.withDynamic ?? table;
}
