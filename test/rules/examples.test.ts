import { expect, test } from 'vitest';
import { RULES } from '../../core/rules/all.ts';
import { analyse } from '../check.ts';

test.each(RULES)('the examples of $id are as bad and as good as they claim', ({ id, help }) => {
  expect(analyse(help.bad).findings.map(({ rule }) => rule)).toContain(id);
  expect(analyse(help.good).findings.filter(({ rule, severity }) => rule === id || severity !== 'hint')).toEqual([]);
});
