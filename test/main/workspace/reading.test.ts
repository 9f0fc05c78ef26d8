import { execFileSync } from 'node:child_process';
import { readFileSync, truncateSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test, vi } from 'vitest';
import { LIMITS } from '../../../main/workspace/limits.ts';
import { summariseFiles } from '../../../main/workspace/reading/pool.ts';
import { bundled } from '../built.ts';
import { BAD_CALL, DEFINITION, errorsOf, folderWith, onWindows, open } from '../folders.ts';

const SCRIPT = `# Café\n${DEFINITION}${BAD_CALL}`;
const HEAVY = `${'# padding\n'.repeat(120_000)}${SCRIPT}`;

describe('files as people save them', () => {
  const SIGNATURE = '\n# SIG # Begin signature block\n# MIIFuQYJKoZIhvcNAQcC\n# SIG # End signature block\n';
  test.each([
    ['UTF-16', Buffer.from(`\ufeff${SCRIPT}`, 'utf16le')],
    ['Windows-1252 with a typographic dash', Buffer.from(SCRIPT.replace('-Habour', '\x96Habour'), 'latin1')],
    ['CRLF with a mark', `\ufeff${SCRIPT.replaceAll('\n', '\r\n')}`],
    ['CR', SCRIPT.replaceAll('\n', '\r')],
    ['signed', SCRIPT + SIGNATURE],
  ])('%s gives the same finding', async (_name, content) => {
    expect(errorsOf(await open(folderWith({ 'A.PS1': content })))).toEqual(['A.PS1:3 unknown-parameter']);
  });

  test('one that is binary, huge or a pipe is skipped with its cause, and the rest go on', async () => {
    const folder = folderWith({ 'a.ps1': SCRIPT, 'binary.ps1': Buffer.alloc(99), 'huge.ps1': '' });
    truncateSync(join(folder, 'huge.ps1'), LIMITS.scriptBytes + 1);
    if (!onWindows) execFileSync('mkfifo', [join(folder, 'pipe.ps1')]);
    const workspace = await open(folder);
    expect([...workspace.project.files.values()].map(({ skipped }) => skipped)).toEqual([
      null,
      'it is binary, not text',
      'it is larger than the limit of 10 MB',
      ...(onWindows ? [] : ['it is not a regular file']),
    ]);
    expect(errorsOf(workspace)).toEqual(['a.ps1:3 unknown-parameter']);
  });

  test('one that vanishes after it was listed is skipped', async () => {
    const { files } = await summariseFiles(folderWith(), ['gone.ps1'], undefined, {});
    expect(files).toMatchObject([{ path: 'gone.ps1', skipped: 'it does not exist' }]);
  });
});

describe('helpers', () => {
  /** The real helper, but for what it does on opening a file named bad.ps1. */
  async function faultyHelper(fault) {
    const sabotage = `const fs = require('node:fs'), { openSync } = fs;
      fs.openSync = (path, flags) => { if (path.endsWith('bad.ps1')) { ${fault} } return openSync(path, flags); };`;
    const script = `{ ${sabotage} }\nrequire(${JSON.stringify(await bundled('summarise'))});`;
    return join(folderWith({ 'helper.cjs': script }), 'helper.cjs');
  }

  test('send what this thread would have made', async () => {
    const odd =
      'function f([ValidateRange(-1e999, 1e999)] $a = -0.0) {}\nif ($PSVersionTable.PSVersion.Major -ge 6) { f 1e999 @{ __proto__ = "\ud83d\ude00" } }\n';
    const folder = folderWith({ 'a.ps1': HEAVY + odd });
    const alone = await summariseFiles(folder, ['a.ps1'], undefined, {});
    const helped = await summariseFiles(folder, ['a.ps1'], await bundled('summarise'), {});
    expect(helped.files[0].summary).toEqual(alone.files[0].summary);
    expect(helped.files[0].text === alone.files[0].text).toBe(true);
  });

  test('one that dies costs one file, is reported, and is replaced for the rest', async () => {
    const folder = folderWith({ 'a.ps1': HEAVY, 'bad.ps1': HEAVY, 'c.ps1': HEAVY });
    const workspace = await open(folder, { helperScript: await faultyHelper('process.exit(3);') });
    expect([...workspace.project.files.values()].map(({ skipped }) => skipped !== null)).toEqual([false, true, false]);
    expect(workspace.crashes).toEqual([
      { rule: null, file: 'bad.ps1', message: 'the thread that analysed it stopped' },
    ]);
  });

  test('the small files that one held as it died are read again', async () => {
    const small = Array.from({ length: 300 }, (_, index) => `${index}.ps1`);
    // This thread starts at the front, and is busy there until the helper has started at the back.
    const texts = small.map((path, index) => [path, SCRIPT.repeat(index < 3 ? 1 : 100)]);
    const folder = folderWith({ ...Object.fromEntries(texts), 'bad.ps1': HEAVY });
    const paths = [...small.slice(3), 'bad.ps1', ...small.slice(0, 3)];
    const { files } = await summariseFiles(folder, paths, await faultyHelper('process.exit(3);'), {});
    expect(files.filter(({ summary }) => !summary).map(({ path }) => path)).toEqual(['bad.ps1']);
    expect(files.map(({ path }) => path)).toEqual(paths);
  });

  test('their memory is bounded', async () => {
    const script = await faultyHelper('for (const hoard = []; ; ) hoard.push(new Array(100_000).fill(0.5));');
    const { files } = await summariseFiles(folderWith({ 'bad.ps1': HEAVY }), ['bad.ps1'], script, {});
    expect(files[0].skipped).toContain(`more than the limit of ${LIMITS.helperHeapMegabytes} MB`);
  });

  test('where none can start, this thread does all', async () => {
    const folder = folderWith({ 'a.ps1': HEAVY });
    const workspace = await open(folder, { helperScript: join(folder, 'missing.cjs') });
    expect(errorsOf(workspace)).toEqual(['a.ps1:120003 unknown-parameter']);
  });

  test('a large folder comes back whole and in order', async () => {
    const paths = Array.from({ length: 400 }, (_, index) => `${index}.ps1`);
    const folder = folderWith(
      Object.fromEntries(paths.map((path, index) => [path, `function f${index} {}\n${SCRIPT.repeat(10)}`])),
    );
    const { files } = await summariseFiles(folder, paths, await bundled('summarise'), {});
    const names = files.map(({ summary }) => summary.definitions.find(({ kind }) => kind === 'function').name);
    expect(names).toEqual(paths.map((_, index) => `f${index}`));
  });

  test('cancelling does not wait for one that is stuck', async () => {
    const helperScript = await faultyHelper("fs.writeFileSync(path + '.reached', ''); for (;;);");
    const folder = folderWith({ 'bad.ps1': HEAVY });
    const cancel = new AbortController();
    const opening = open(folder, { helperScript, signal: cancel.signal });
    await vi.waitFor(() => readFileSync(join(folder, 'bad.ps1.reached')), { timeout: 60_000 });
    cancel.abort(new Error('enough'));
    await expect(opening).rejects.toThrow('enough');
  });
});

test('says when following the loads has used up its steps, and still finds what is wrong', async () => {
  const loadAll = 'Get-ChildItem $PSScriptRoot/*.ps1 | ForEach-Object { . $_.FullName }';
  const scripts = Object.fromEntries(Array.from({ length: 200 }, (_, index) => [`f${index}.ps1`, loadAll]));
  const workspace = await open(folderWith({ ...scripts, 'own/main.ps1': `${DEFINITION}\n${BAD_CALL}` }));
  expect(workspace.notices).toEqual([expect.stringContaining('limit on steps')]);
  expect(errorsOf(workspace)).toHaveLength(1);
  expect((await open(folderWith({ 'f.ps1': loadAll }))).notices).toEqual([]);
});
