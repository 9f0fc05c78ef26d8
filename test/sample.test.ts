import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { sample } from './reports/projects.ts';

test('has the mistakes that its README lists, and no others', () => {
  const listed = [...readFileSync('sample/README.md', 'utf8').matchAll(/^\| `(.+?)` \|.*`([a-z-]+)` \|$/gm)].map(
    ([, where, rule]) => `${where.includes('.') ? where : `Library/Public/${where}.ps1`} ${rule}`,
  );
  expect(listed).toHaveLength(10);
  expect(sample.findings.map(({ file, rule }) => `${file} ${rule}`).sort()).toEqual(listed.sort());
});
