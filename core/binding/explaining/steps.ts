// The binder's trace, put into words.
import { ALL_SETS } from '../../signature/signature.ts';
import { spanOf, type Span } from '../../text/span.ts';
import { abridge, listOf } from '../../text/words.ts';
import type { Binding } from '../binding.ts';
import type { Step } from '../explanation.ts';
import { describeValue } from '../failures/failure.ts';
import { fullTable, type Narrowing, type Run, type Traced } from '../run.ts';
import { eachSet, EVERY_SET, namesOfSets, type Table } from '../table.ts';
import { whyRuledOut } from './set-outcomes.ts';

type Bound = Extract<Traced, { kind: 'bound' }>;

/** Gives a stretch of the call as code in a sentence. */
type Quote = (at: Span) => string;

const NARROWED: Record<Narrowing, (sets: string) => string> = {
  default: (sets) => `Several sets fit, so the default, ${sets}, wins`,
  'default-before-input': (sets) =>
    `Mandatory values are lacking, so the default set, ${sets}, is fixed before any input`,
  complete: (sets) => `Only ${sets} lacks no mandatory parameter`,
  'takes-input': (sets) => `Input is piped in, which only ${sets} can take`,
  'completed-by-input': (sets) => `Piped input can complete only ${sets}`,
};

export function stepsOf(run: Run, binding: Binding, text: string): Step[] {
  const table = fullTable(run);
  const quote = (at: Span) => `\`${abridge(text.slice(at.start, at.end)).replaceAll('`', '')}\``;
  const steps: Step[] = [];
  let alive = EVERY_SET;
  const add = (step: Pick<Step, 'at' | 'parameter' | 'text'> & Partial<Step>) =>
    steps.push({ alive: aliveNames(table, alive), ruledOut: [], fails: false, ...step });

  for (const traced of run.trace ?? []) {
    const ruledOut = eachSet(table, alive & ~traced.alive).map((set) => ({
      set: namesOfSets(table, set).join(),
      reason: whyRuledOut(run, traced, set),
    }));
    alive = traced.alive;
    const at = 'token' in traced && traced.token ? spanOf(traced.token) : null;
    const parameter = 'slot' in traced ? traced.slot.parameter.name : null;
    const isClash = alive === 0 && traced.kind === 'bound';
    const words = isClash ? clashText(traced, steps, table, quote) : stepText(run, traced, quote);
    const fails = isClash && binding.outcome === 'fails' && binding.failure.errorId === 'AmbiguousParameterSet';
    add({ at, parameter, text: words, ruledOut, fails });
    if (fails) return steps;
  }
  if (binding.outcome === 'fails') {
    const { at, parameter, headline } = binding.failure;
    const words = headline.charAt(0).toUpperCase() + headline.slice(1);
    add({ at, parameter: parameter?.name ?? null, text: words, fails: true });
  } else if (binding.outcome === 'binds') {
    for (const at of binding.leftovers) add({ at, parameter: null, text: `${quote(at)} goes to \`$args\`` });
  } else if (run.openSplat) {
    add({ at: spanOf(run.openSplat), parameter: null, text: `${quote(run.openSplat)} may hold any arguments` });
  }
  return steps;
}

function aliveNames(table: Table, alive: number): string[] {
  return table.setNames.length > 0 ? namesOfSets(table, alive) : [ALL_SETS];
}

function stepText(run: Run, traced: Traced, quote: Quote): string {
  switch (traced.kind) {
    case 'narrowed': {
      const table = fullTable(run);
      if (traced.why === 'default' && table.setNames.length === 1) return `Its only set is ${table.setNames.join()}`;
      return NARROWED[traced.why](listOf(namesOfSets(table, traced.alive), 'or'));
    }
    case 'overridden':
      return `The \`${traced.slot.parameter.name}\` in ${quote(traced.token)} gives way to the named argument`;
    case 'unknown-input': {
      const names = traced.takers.toReversed().map(({ parameter }) => `\`${parameter.name}\``);
      return names.length > 0
        ? `The piped input, which is not known, may bind ${listOf(names, 'or')}`
        : 'The script block is run for each piped object';
    }
    case 'bound': {
      const isDelayed = run.delayed.some(({ slot }) => slot === traced.slot);
      return boundText(traced, quote) + (isDelayed ? ', and is run for each piped object' : '');
    }
  }
}

function boundText({ slot, argument, token }: Bound, quote: Quote): string {
  const name = `\`${slot.parameter.name}\``;
  if (argument.by === 'default') return `\`$PSDefaultParameterValues\` gives ${name}`;
  if (!token) {
    const what = argument.value.kind === 'unknown' ? '' : ` with ${describeValue(argument.value).replaceAll('`', '')}`;
    return `The piped input binds ${name}${what}`;
  }
  if (argument.by === 'position') return `${quote(token)} binds ${name} by position`;
  if (argument.by === 'remaining') return `${quote(token)} is left over, and ${name} collects it`;
  if (token.key) return `${quote(token)} ${token.key.certain ? 'gives' : 'may give'} ${name}`;
  const written = token.name?.toLowerCase() ?? '';
  if (slot.keys[0] === written) return `${quote(token)} binds ${name}`;
  const isShort = slot.keys[0]?.startsWith(written) && !slot.keys.includes(written);
  return `${quote(token)} is ${isShort ? 'short for' : 'an alias of'} ${name}`;
}

function clashText(traced: Bound, earlier: Step[], table: Table, quote: Quote): string {
  const homes = namesOfSets(table, traced.slot.sets);
  const culprits = earlier.flatMap(({ ruledOut }, place) =>
    ruledOut.some(({ set }) => homes.includes(set)) ? String(place + 1) : [],
  );
  const subject =
    traced.argument.by === 'name' && traced.token ? quote(traced.token) : `${boundText(traced, quote)}, but that`;
  const steps = `${culprits.length > 1 ? 'steps' : 'step'} ${listOf(culprits)}`;
  return `${subject} is only in ${listOf(homes)}, which ${steps} ruled out`;
}
