import fc from 'fast-check';
import { existsSync, mkdirSync, readFileSync, renameSync, rmSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { writeReport } from '../../../core/reports/formats.ts';
import { writeAtomically } from '../../../main/system/write-atomically.ts';
import { FolderWatcher } from '../../../main/workspace/watch.ts';
import { BAD_CALL, DEFINITION, errorsOf, folderWith, lock, onWindows, open, write } from '../folders.ts';

describe('files that were left out', () => {
  const FILES = {
    'main.ps1': `. $PSScriptRoot/out/lib.ps1\n${BAD_CALL}`,
    'out/lib.ps1': DEFINITION,
    'out/unused.ps1': '',
  };

  test('join while something loads them', async () => {
    const folder = folderWith({ ...FILES, '.gitignore': 'out/' });
    const workspace = await open(folder);
    expect([...workspace.project.files.keys()]).toEqual(['main.ps1', 'out/lib.ps1']);
    expect(errorsOf(workspace)).toEqual(['main.ps1:2 unknown-parameter']);
    write(folder, { 'main.ps1': BAD_CALL });
    await workspace.refresh(['main.ps1']);
    expect([...workspace.project.files.keys()]).toEqual(['main.ps1']);
  });

  test('are watched, through a build that deletes and remakes their folder', async () => {
    const folder = folderWith({ ...FILES, '.gitignore': 'out/' });
    const workspace = await open(folder);
    await workspace.watch({ onChange() {}, onError: expect.fail });
    const has = (count) => vi.waitFor(() => expect(workspace.project.files.size).toBe(count), 30_000);
    rmSync(join(folder, 'out'), { recursive: true });
    write(folder, { 'out/unused.ps1': '' });
    await has(1);
    write(folder, { 'out/lib.ps1': DEFINITION });
    await has(2);
  });

  test.skipIf(onWindows)('are not read through a link that leaves the folder, nor called missing', async () => {
    const folder = folderWith({ 'main.ps1': FILES['main.ps1'] });
    symlinkSync(folderWith({ 'lib.ps1': DEFINITION }), join(folder, 'out'));
    const workspace = await open(folder);
    expect([[...workspace.project.files.keys()], errorsOf(workspace)]).toEqual([['main.ps1'], []]);
  });

  test('have no findings of their own when the settings exclude them', async () => {
    const folder = folderWith({
      ...FILES,
      'out/lib.ps1': DEFINITION + BAD_CALL,
      'bindscope.json': '{ "exclude": [".\\\\out"] }',
    });
    expect(errorsOf(await open(folder))).toEqual(['main.ps1:2 unknown-parameter']);
  });
});

test('a file that is absent stops being missing once Git ignores it', async () => {
  const folder = folderWith({ 'a.ps1': '. $PSScriptRoot/secrets.ps1', '.gitignore': 'out/' });
  const workspace = await open(folder);
  const rules = () => workspace.project.findings.map(({ rule }) => rule);
  expect(rules()).toEqual(['missing-file']);
  write(folder, { '.gitignore': 'secrets.ps1' });
  await workspace.refresh(['.gitignore']);
  expect(rules()).toEqual([]);
});

test('a refresh reads again only what changed', async () => {
  const folder = folderWith({ 'a.ps1': DEFINITION, 'b.ps1': '' });
  const workspace = await open(folder);
  const { summary } = workspace.project.files.get('a.ps1');
  expect(await workspace.refresh()).toBe(false);
  write(folder, { 'b.ps1': BAD_CALL });
  expect(await workspace.refresh()).toBe(true);
  expect(workspace.project.files.get('a.ps1').summary).toBe(summary);
});

test('watching follows saves, new folders, renames, deletions, .gitignore and the settings above', async () => {
  const top = folderWith({ 'bindscope.json': '{}', 'p/a.ps1': DEFINITION });
  const folder = join(top, 'p');
  const workspace = await open(folder);
  let told;
  await workspace.watch({ onChange: () => (told = errorsOf(workspace)), onError: (message) => (told = message) });
  const becomes = (...errors) => vi.waitFor(() => expect(told).toEqual(errors), { timeout: 30_000 });

  writeAtomically(join(folder, 'a.ps1'), DEFINITION + BAD_CALL);
  await becomes('a.ps1:2 unknown-parameter');
  write(folder, { 'a.ps1': DEFINITION, 'new/deep/b.ps1': DEFINITION + BAD_CALL });
  await becomes('new/deep/b.ps1:2 unknown-parameter');
  renameSync(join(folder, 'new'), join(folder, 'moved'));
  await becomes('moved/deep/b.ps1:2 unknown-parameter');
  write(folder, { '.gitignore': 'moved/' });
  await becomes();
  rmSync(join(folder, '.gitignore'));
  await becomes('moved/deep/b.ps1:2 unknown-parameter');
  write(folder, { 'moved/deep/b.ps1': `${DEFINITION}\n${BAD_CALL}` });
  await becomes('moved/deep/b.ps1:3 unknown-parameter');
  rmSync(join(folder, 'moved'), { recursive: true });
  write(folder, { 'moved/deep/b.ps1': '' });
  await becomes();
  write(folder, { 'moved/deep/b.ps1': DEFINITION + BAD_CALL });
  await becomes('moved/deep/b.ps1:2 unknown-parameter');
  write(top, { 'bindscope.json': '{ "rules": { "unknown-parameter": "off" } }' });
  await becomes();
});

test.runIf(onWindows)('a script that is locked is read once the other program lets go', async () => {
  const folder = folderWith({ 'a.ps1': DEFINITION + BAD_CALL });
  const unlock = lock(join(folder, 'a.ps1'));
  const workspace = await open(folder);
  await workspace.watch({ onChange() {}, onError: expect.fail });
  expect(workspace.project.files.get('a.ps1').skipped).toBe('another program has it locked');
  unlock();
  await vi.waitFor(() => expect(errorsOf(workspace)).toEqual(['a.ps1:2 unknown-parameter']), { timeout: 30_000 });
});

test('a save between opening and watching is not missed', async () => {
  const folder = folderWith({ 'a.ps1': DEFINITION });
  const workspace = await open(folder);
  write(folder, { 'a.ps1': DEFINITION + BAD_CALL, 'b.ps1': DEFINITION + BAD_CALL });
  await workspace.watch({ onChange() {}, onError: expect.fail });
  expect(errorsOf(workspace)).toEqual(['a.ps1:2 unknown-parameter', 'b.ps1:2 unknown-parameter']);
});

test('a watch on a whole tree, as on Windows and macOS, passes over the folders that do not matter', async () => {
  const folder = folderWith({ 'lib/a.ps1': '', 'out/b.ps1': '' });
  const told = [];
  const watcher = new FolderWatcher(folder, { onPaths: (paths) => told.push(...paths), onError: expect.fail }, true);
  onTestFinished(() => watcher.close());
  watcher.follow({ folders: new Set(['', 'lib']), files: [], locked: [] });
  const save = () => write(folder, { 'out/b.ps1': '1', 'lib/a.ps1': '1' });
  await vi.waitFor(() => (save(), expect(told).toContain('lib/a.ps1')), { timeout: 30_000, interval: 100 });
  expect(told).not.toContain('out/b.ps1');
});

test('an incremental result equals a fresh one, over random edits, renames and deletions', async () => {
  const path = fc.constantFrom('a.ps1', 'b.ps1', 'lib/c.ps1', 'lib/d.ps1', 'm/m.psm1', 'out/e.ps1', 'a.Tests.ps1');
  const line = fc.constantFrom(
    'function Get-Tide { [CmdletBinding()] param([string] $Harbour) }',
    'function Get-Tide { param([Parameter(Mandatory)] [int] $Depth, [Phase] $Phase) }',
    'function Set-Sail { [CmdletBinding()] param($Harbour, $Crew) Get-Tide @PSBoundParameters }',
    'function Get-Item { param([Parameter()] $Own) $level }',
    'param([Parameter(Mandatory)] $Name)',
    'enum Phase { Ebb; Flood }',
    'enum Phase { Slack }',
    '#requires -Version 7.4',
    '$level = 3',
    "$PSDefaultParameterValues['Get-Tide:Depth'] = 2",
    'Set-Alias tide Get-Tide',
    'tide -Depth deep',
    'Get-Tide -Harbour Leith',
    'Get-Tide -Depth 1 -Phase Ebb',
    'Get-Tide',
    'Get-Tide -Nope # bindscope-disable-line',
    'Set-Sail -Crew 2',
    'Get-Item -Path x',
    'Join-Path a b c',
    '. $PSScriptRoot/a.ps1',
    '. $PSScriptRoot/b.ps1',
    '. $PSScriptRoot/../a.ps1',
    '. $PSScriptRoot/lib/c.ps1',
    '. $PSScriptRoot/../lib/d.ps1',
    '. $PSScriptRoot/out/e.ps1',
    '. $somewhere',
    '& $PSScriptRoot/b.ps1 -Name x',
    'Get-ChildItem $PSScriptRoot/lib/*.ps1 | ForEach-Object { . $_.FullName }',
    'Import-Module $PSScriptRoot/m',
    'Export-ModuleMember -Function Set-Sail',
    '#requires -Modules m',
    '. $PSScriptRoot/a.Tests.ps1',
    'Describe a { It b { function Set-Sail { }; Set-Sail -Crew 1; $later = { Get-Tide -Nope } } }',
    'if (',
  );
  const text = fc.array(line, { minLength: 1, maxLength: 6, size: 'max' }).map((lines) => `${lines.join('\n')}\n`);
  const other = fc.constantFrom(
    ['.gitignore', 'out/'],
    ['.gitignore', 'lib/c.ps1'],
    ['m/m.psd1', "@{ RootModule = 'm.psm1'; FunctionsToExport = 'Get-Tide'; PowerShellVersion = '5.1' }"],
    ['m/m.psd1', "@{ RootModule = 'm.psm1' }"],
    ['run.cmd', 'pwsh -File "%~dp0b.ps1" -Name x'],
    ['bindscope.json', '{ "exclude": ["lib/"], "targets": ["5.1"] }'],
    ['bindscope.json', '{}'],
  );
  const place = fc.oneof(path, fc.constantFrom('lib', 'out', 'm/m.psd1', '.gitignore'));
  const change = fc.oneof(
    { weight: 4, arbitrary: fc.tuple(fc.constant('save'), path, text) },
    { weight: 4, arbitrary: fc.tuple(fc.constant('append'), path, line) },
    { weight: 2, arbitrary: other.map((file) => ['save', ...file]) },
    { weight: 2, arbitrary: fc.tuple(fc.constant('rename'), path, path) },
    { weight: 2, arbitrary: fc.tuple(fc.constant('delete'), place) },
  );
  const resultOf = ({ project }) => [
    JSON.parse(writeReport('json', project)),
    project.findings,
    project.suppressed,
    project.crashes,
  ];

  const start = fc.array(fc.tuple(path, text), { minLength: 6, maxLength: 10 });
  const property = fc.asyncProperty(start, fc.array(change, { maxLength: 12, size: 'max' }), async (files, changes) => {
    const folder = folderWith(Object.fromEntries(files));
    const workspace = await open(folder);
    for (const step of changes) {
      await workspace.refresh(apply(folder, step));
      expect(resultOf(workspace)).toEqual(resultOf(await open(folder)));
    }
  });
  await fc.assert(property, { seed: Number(process.env.SEED ?? 8), numRuns: Number(process.env.RUNS ?? 25) });
});

/** Returns the paths that a watcher would tell of. */
function apply(folder, [kind, path, argument]) {
  const file = join(folder, path);
  if (kind === 'save') write(folder, { [path]: argument });
  else if (!existsSync(file)) return [];
  else if (kind === 'append') write(folder, { [path]: `${readFileSync(file, 'utf8')}${argument}\n` });
  else if (kind === 'delete') rmSync(file, { recursive: true });
  else {
    mkdirSync(dirname(join(folder, argument)), { recursive: true });
    renameSync(file, join(folder, argument));
    return [path, argument];
  }
  return [path];
}
