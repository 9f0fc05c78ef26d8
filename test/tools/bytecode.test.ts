import { execFileSync } from 'node:child_process';
import { cpSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { bundled } from '../main/built.ts';
import { folderWith } from '../main/folders.ts';

/** V8's flags hold for a whole process, so each step gets its own. */
function inProcess(code, folder) {
  const args = ['--import', 'tsx', '--input-type', 'module', '--eval', code, folder];
  return execFileSync(process.execPath, args, { encoding: 'utf8' }).trim();
}

const SAVE = `
  import { saveBytecode } from './tools/build/bytecode.ts';
  await saveBytecode(process.argv[1]);
`;
const LOAD = `
  import { join } from 'node:path';
  import { runCompiled } from './main/system/compiled.ts';
  const isRejected = (name) => runCompiled(join(process.argv[1], name)).script.cachedDataRejected;
  console.log(JSON.stringify(['cli.cjs', 'summarise-work.cjs'].map(isRejected)));
`;

test('V8 accepts the bytecode that the build saves', async () => {
  const folder = join(folderWith({}), 'dist');
  cpSync(dirname(await bundled('cli')), folder, { recursive: true });
  inProcess(SAVE, folder);
  expect(JSON.parse(inProcess(LOAD, folder))).toEqual([false, false]);
});
