import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { MEGABYTE } from '../../main/system/read-text.ts';
import { LIMITS } from '../../main/workspace/limits.ts';
import { generatedFiles } from '../../tools/generate/files.ts';

test.each([...generatedFiles()])('%s is current', (path, text) => {
  expect(readFileSync(path, 'utf8') === text, 'Run `npm run generate`.').toBe(true);
});

test.each(Object.entries(LIMITS))('docs/limits.md states the limit on %s', (name, value) => {
  const figure = (name.endsWith('Bytes') ? value / MEGABYTE : value).toLocaleString('en-GB');
  expect(readFileSync('docs/limits.md', 'utf8')).toContain(`| ${figure}${/bytes$/i.test(name) ? ' MB' : ''} |`);
});
