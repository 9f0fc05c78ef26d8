// Lays a call's arguments out in one row, with its splats spread out.
import { stringValue, UNKNOWN, type Entry, type Value } from '../../values/value.ts';
import { resolve } from '../conversion/convert.ts';
import type { Argument } from '../invocation.ts';
import { oneOf, type Run, type Token } from '../run.ts';

export const LEADING_DASH = /^[-\u2013-\u2015]/;

const MOST_SPREAD_CHARACTERS = 200;

export function readTokens(run: Run): void {
  const keys: Token[] = [];
  let namesHaveEnded = false;
  run.invocation.arguments.forEach((argument) => {
    const { kind, name, value } = argument;
    if (kind === 'splat') spread(run, argument, keys);
    else if (kind === 'value') run.rest.push(tokenAt(argument, null, value ?? UNKNOWN));
    else if (namesHaveEnded) {
      run.rest.push(tokenAt(argument, null, stringValue(`-${name}${value ? ':' : ''}`)));
      if (value) run.rest.push(tokenAt(argument, null, value));
    } else if (name === '-') namesHaveEnded = true;
    else run.rest.push(tokenAt(argument, name, value));
  });
  // A table's keys count as written last, wherever its splat stands.
  if (keys.length > 0) run.rest = run.rest.concat(keys);
}

function spread(run: Run, splat: Argument, keys: Token[]): void {
  const value = resolve(oneOf(run, splat.value ?? UNKNOWN), run.context.typeNamed);
  const add = (item: Value) => run.rest.push(tokenAt(splat, null, item));
  switch (value.kind) {
    case 'table':
      if (value.open) return leaveOpen(run, splat);
      for (const entry of value.entries) {
        // A key may be written with its dash.
        const name = entry.key.replace(LEADING_DASH, '');
        (entry.certain ? keys : run.possible).push(tokenAt(splat, name, entry.value, entry));
      }
      return;
    case 'array':
      for (const item of value.items) run.rest.push(tokenAt(splat, null, item));
      if (value.open) leaveOpen(run, splat);
      return;
    case 'string':
      if (value.value.length > MOST_SPREAD_CHARACTERS) return leaveOpen(run, splat);
      for (const character of value.value.split('')) add({ kind: 'cast', type: 'char', value: stringValue(character) });
      return;
    case 'unknown':
    case 'choice':
      return leaveOpen(run, splat);
    default:
      add(value);
  }
}

function leaveOpen(run: Run, splat: Argument): void {
  run.openSplat ??= splat;
  const token = tokenAt(splat, null, UNKNOWN);
  token.source = 'open-splat';
  run.rest.push(token);
}

function tokenAt(argument: Argument, name: string | null, value: Value | null, key: Entry | null = null): Token {
  const source = argument.kind === 'splat' ? 'splat' : 'written';
  return { start: argument.start, end: argument.end, name, value, valueAt: argument, key, source };
}
