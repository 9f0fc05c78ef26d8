import { expect, test } from 'vitest';
import { scriptsIn } from '../oracle/syntax/scripts.ts';
import { slipsIn } from './slips.ts';

test('an echo is noticed', () => {
  // Without its bracket, the attribute is a statement, and param() comes too late.
  const slips = [...slipsIn([{ path: 'a.ps1', text: '[Alias("a")]\nparam()' }], 1, 100)];
  expect(slips.find(({ name }) => name === 'lost [').echoes).toMatchObject([{ rule: 'param-not-first' }]);
});

test('a lost or doubled brace or quote in the sample brings nothing but its syntax error', () => {
  const slips = [...slipsIn(scriptsIn('sample'), 1, 400)].filter(({ name }) => /[{}"']$/.test(name));
  expect(slips.length).toBeGreaterThan(80);
  expect(slips.filter(({ echoes, syntaxErrors }) => echoes.length > 0 || syntaxErrors !== 1)).toEqual([]);
});
