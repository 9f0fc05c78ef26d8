import { spawnSync } from 'node:child_process';
import { cpSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { expect, test } from 'vitest';
import { folderWith } from '../main/folders.ts';

/** What knip says of the import circles in a folder. Imports of types alone are erased, and do not count. */
function circlesIn(folder) {
  const knip = [resolve('node_modules/knip/bin/knip.js'), '--cycles', '--no-progress', '--no-config-hints'];
  const { status, stdout, stderr } = spawnSync(process.execPath, knip, { cwd: folder, encoding: 'utf8' });
  return { status, printed: (stdout + stderr).trim() };
}

test('the source has no import circle', () => {
  expect(circlesIn('.')).toEqual({ status: 0, printed: '' });
});

test('a circle would be found, even through a lazy import', () => {
  const folder = folderWith({
    'package.json': '{ "name": "circle", "type": "module" }',
    'main/cli/bindscope.ts': "export const start = () => import('./back.ts');",
    'main/cli/back.ts': "import { start } from './bindscope.ts';\nstart();",
  });
  cpSync('knip.json', join(folder, 'knip.json'));
  expect(circlesIn(folder)).toEqual({ status: 1, printed: expect.stringContaining('back.ts') });
});
