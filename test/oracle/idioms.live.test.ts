import { expect, test } from 'vitest';
import { generateCases, readFamilies, runsHere } from './idioms/families.ts';
import { complaintsAbout, runCases } from './idioms/judge.ts';
import { lacksPowerShell } from './powershell.ts';

const CASES = 60;

test.skipIf(lacksPowerShell()).each(readFamilies().filter(runsHere))(
  'idioms that run get no complaint: $name',
  (family) => {
    const cases = generateCases(family, 7, CASES);
    const errors = runCases(cases);
    const valid = cases.filter((_, index) => errors[index] === null);
    expect(valid.length).toBeGreaterThan(CASES / 4);
    expect(valid.flatMap(complaintsAbout)).toEqual([]);
  },
);
