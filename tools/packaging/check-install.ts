// Installs Bindscope in empty folders, from `npm pack` and from a Git URL of the last commit, and uses it there.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { bin } from '../../package.json';
import { runNpm } from '../setup/commands.ts';
import { assertOpensSample, startServing } from './serving.ts';

const scratch = mkdtempSync(join(tmpdir(), 'bindscope-install-'));
try {
  runNpm(['pack', '--pack-destination', scratch]);
  const tarball = join(scratch, readdirSync(scratch)[0] as string);
  await checkInstall('npm pack', tarball, join(scratch, 'from a package'));
  await checkInstall('a Git URL', `git+${pathToFileURL('.').href.replace(/\/$/, '')}`, join(scratch, 'from git'));
} finally {
  rmSync(scratch, { recursive: true, force: true });
}

async function checkInstall(label: string, source: string, folder: string): Promise<void> {
  mkdirSync(folder);
  writeFileSync(join(folder, 'package.json'), '{ "private": true }');
  runNpm(['install', '--no-audit', '--prefer-offline', source], { cwd: folder });
  const root = join(folder, 'node_modules/bindscope');
  for (const path of [
    'scripts/Export-BindscopeCatalog.ps1',
    'schemas/settings.schema.json',
    'dist/THIRD-PARTY-LICENSES.txt',
  ]) {
    assert.ok(existsSync(join(root, path)), `${path} is not in the package`);
  }
  assert.match(runNpm(['exec', '--offline', '--', 'bindscope', 'rules'], { cwd: folder }), /unknown-parameter/);

  // Only the catalogue knows that this is wrong.
  const program = join(root, bin.bindscope);
  writeFileSync(join(folder, 'list.ps1'), 'Get-Item -Pth a.txt\n');
  const { status, stdout, stderr } = spawnSync(process.execPath, [program, 'check', '.'], {
    cwd: folder,
    encoding: 'utf8',
  });
  assert.equal(status, 1, stderr);
  assert.match(stdout, /list\.ps1:1:10: error: .*\[unknown-parameter\]/);

  await checkServe(program, folder);
  console.log(`Installed from ${label}: check and serve work.`);
}

async function checkServe(program: string, folder: string): Promise<void> {
  const { address, client, stop } = await startServing(program, [], folder);
  try {
    const page = await (await fetch(address)).text();
    const assets = [...page.matchAll(/"\.\/(assets\/[^"]+)"/g)].map(([, path]) => new URL(path as string, address));
    assert.ok(assets.length > 0, 'the page names no script');
    for (const url of assets) assert.equal((await fetch(url)).status, 200, url.pathname);
    await assertOpensSample(client);
  } finally {
    await stop();
  }
}
