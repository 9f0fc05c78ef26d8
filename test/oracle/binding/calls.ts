// Random calls: each is aimed at one set, and then may be spoiled.
import { isSwitch, takesInput } from '../../../core/signature/parameter.ts';
import { membershipIn } from '../../../core/signature/sets.ts';
import type { Membership, Parameter } from '../../../core/signature/signature.ts';
import type { Shape } from './definitions.ts';
import { anyLiteral, literalFor } from './literals.ts';
import type { Random } from './random.ts';

export interface CallText {
  call: string;
  /** The same call with some of its values unknown, and some of its keys only possible. */
  blurred: string;
}

interface Given {
  parameter: Parameter;
  membership: Membership | undefined;
}

const UNKNOWN = '(Get-Anything)';
const EITHER = /«([^¦]*)¦([^»]*)»/g;
const STRAYS = [
  '-Typo',
  '-Typo 1',
  '-Typo:1',
  '-Verbose:$false',
  '-ea Stop',
  '-ErrorAction Nope',
  '-OutBuffer 1',
  '-WhatIf:$false',
  '-e Stop',
  '-P 1',
  '--',
  '-5',
];

export function randomCall({ name, parameters }: Shape, random: Random): CallText {
  const sets = parameters.flatMap(({ memberships }) => memberships.map(({ set }) => set));
  const set = random.pick(sets);
  let given = parameters
    .map((parameter) => ({ parameter, membership: membershipIn(parameter, set) }))
    .filter(({ membership }) =>
      random.chance(
        membership
          ? membership.mandatory
            ? 93
            : Math.min(55, 250 / parameters.length)
          : Math.min(6, 30 / parameters.length),
      ),
    );
  const take = (test: (each: Given) => boolean) => {
    const taken = given.filter(test);
    given = given.filter((each) => !taken.includes(each));
    return taken;
  };

  const isPiped = random.chance(parameters.some(takesInput) ? 60 : 3);
  const piped = isPiped ? take(({ parameter }) => takesInput(parameter) && random.chance(90)) : [];
  const input = isPiped
    ? `${pipedText(piped.length > 0 ? piped.map(({ parameter }) => parameter) : parameters.filter(takesInput), random)} | `
    : '';
  const byPosition = random.chance(55)
    ? take(({ membership }) => (membership?.remaining || (membership?.position ?? null) !== null) && random.chance(88))
    : [];
  byPosition.sort((a, b) => (a.membership?.position ?? 99) - (b.membership?.position ?? 99));
  const splatted = random.chance(22) ? take(() => random.chance(70)) : undefined;
  const presets = random.chance(4) ? take(() => random.chance(60)) : [];

  const setUp: string[] = [];
  let words = byPosition.flatMap(({ parameter, membership }) =>
    Array.from({ length: membership?.remaining ? 1 + random.below(3) : 1 }, () => valueText(parameter, random)),
  );
  if (words.length > 0 && random.chance(8)) {
    setUp.push(`$list = @(${byPosition.map(({ parameter }) => scalarOr(literalFor(parameter, random))).join(', ')})`);
    words = ['@list'];
  }
  const insert = (word: string) => words.splice(random.below(words.length + 1), 0, word);
  for (const { parameter } of given) insert(namedText(parameter, random));
  if (splatted) {
    if (given.length > 0 && random.chance(12)) splatted.push(random.pick(given));
    setUp.push(splatText(splatted, parameters, random));
    insert('@table');
  }
  if (presets.length > 0) {
    const entries = presets.map(
      ({ parameter }) => `'${random.pick([name, '*'])}:${parameter.name}' = ${literalFor(parameter, random)}`,
    );
    setUp.push(`$PSDefaultParameterValues = @{ ${entries.join('; ')} }`);
  }
  if (random.chance(7)) insert(random.pick(STRAYS));
  if (random.chance(5)) insert(blurrable(anyLiteral(random), random));
  if (random.chance(2)) insert(namedText(random.pick(parameters), random));
  if (random.chance(2)) insert(`-${random.pick(parameters).name}`);

  const text = [...setUp, `${input}${[name, ...words].join(' ')}`].join('; ');
  return { call: text.replace(EITHER, '$1'), blurred: text.replace(EITHER, '$2') };
}

function blurrable(literal: string, random: Random): string {
  if (random.chance(55)) return literal;
  return `«${literal}¦${random.chance(80) ? UNKNOWN : `(${UNKNOWN} ? ${literal} : ${anyLiteral(random)})`}»`;
}

function scalarOr(literal: string): string {
  return literal.startsWith('@(') ? '1' : literal;
}

function valueText(parameter: Parameter, random: Random): string {
  const literal = literalFor(parameter, random);
  const bare = /^'([a-z]+)'$/i.exec(literal)?.[1];
  return bare && random.chance(50) ? bare : blurrable(literal, random);
}

function spelling({ name, aliases }: Parameter, random: Random): string {
  const whole = aliases.length > 0 && random.chance(40) ? random.pick(aliases) : name;
  const written = random.chance(18) ? whole.slice(0, 1 + random.below(whole.length)) : whole;
  return random.chance(15) ? written.toLowerCase() : written;
}

function namedText(parameter: Parameter, random: Random): string {
  const name = `-${spelling(parameter, random)}`;
  if (isSwitch(parameter) && random.chance(80)) return name;
  return `${name}${isSwitch(parameter) || random.chance(10) ? ':' : ' '}${valueText(parameter, random)}`;
}

function keyFor(parameter: Parameter, random: Random): string {
  const key = spelling(parameter, random).toLowerCase();
  return random.chance(3) ? `'-${key}'` : key;
}

/** Ordered, since PowerShell meets a plain table's keys in an order that changes from run to run. */
function splatText(given: Given[], all: Parameter[], random: Random): string {
  const entries = new Map(given.map(({ parameter }) => [keyFor(parameter, random), literalFor(parameter, random)]));
  if (random.chance(5)) entries.set('typo', '1');
  const exact = `$table = [ordered]@{ ${[...entries].map(([key, value]) => `${key} = ${value}`).join('; ')} }`;
  const extra = random.pick(all);
  const possible = entries.has(extra.name.toLowerCase())
    ? []
    : [`if ${UNKNOWN} { $table.${extra.name} = ${literalFor(extra, random)} }`];
  const steps = [...entries].map(([key, value]) =>
    random.chance(50) ? `if ${UNKNOWN} { $table.${key} = ${value} }` : `$table.${key} = ${value}`,
  );
  return `«${exact}¦${['$table = @{}', ...steps, ...possible].join('; ')}»`;
}

function pipedText(parameters: Parameter[], random: Random): string {
  const one = () => {
    const byName = parameters.filter(({ memberships }) => memberships.some(({ byPropertyName }) => byPropertyName));
    if (parameters.length === 0) return blurrable(anyLiteral(random), random);
    if (byName.length === 0 || random.chance(byName.length < parameters.length ? 45 : 8)) {
      return blurrable(literalFor(random.pick(parameters), random), random);
    }
    const properties = byName.map(
      (each) => `${random.pick([each.name, ...each.aliases])} = ${blurrable(literalFor(each, random), random)}`,
    );
    return `${random.chance(96) ? '[pscustomobject]' : ''}@{ ${properties.join('; ')} }`;
  };
  return random.chance(10) ? `(${one()}), (${one()})` : one();
}
