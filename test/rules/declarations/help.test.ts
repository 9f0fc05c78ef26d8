import { expect, test } from 'vitest';
import { DECLARATION_RULES } from '../../../core/rules/declarations/index.ts';
import { PIPELINE_RULES } from '../../../core/rules/pipeline/index.ts';
import { analyse } from '../../check.ts';

test.each([...DECLARATION_RULES, ...PIPELINE_RULES])(
  'the examples of $id are as bad and as good as they claim',
  ({ id, help }) => {
    expect(analyse(help.bad).findings.map(({ rule }) => rule)).toContain(id);
    expect(analyse(help.good).findings.filter(({ rule, severity }) => rule === id || severity !== 'hint')).toEqual([]);
  },
);
