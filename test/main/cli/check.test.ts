import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { RULES } from '../../../core/rules/all.ts';
import { BAD_CALL, DEFINITION, folderWith, onWindows, write } from '../folders.ts';
import { cli } from './run.ts';

const SCRIPT = DEFINITION + BAD_CALL;
const withLevel = (level) =>
  folderWith({ 'a.ps1': SCRIPT, 'bindscope.json': `{ "rules": { "unknown-parameter": "${level}" } }` });
const placesIn = ({ out }) => out.match(/^\S+:\d+:\d+/gm) ?? [];

describe('what it prints', () => {
  test('the place, the message, the marked line and a summary', async () => {
    const { code, out, err } = await cli(folderWith({ 'lib/a.ps1': SCRIPT }), 'check .');
    expect(out).toMatch(/^lib\/a\.ps1:2:10: error: .*-Harbour.* \[unknown-parameter\]\n/);
    expect(out).toContain('   2 | Get-Tide -Habour Leith\n     |          ^^^^^^^\n');
    expect(out).toMatch(/\n1 error in 1 file\..*\n$/);
    expect([code, err]).toEqual([1, '']);
  });

  test('marks stay under their text after tabs and wide characters, and in a very long line', async () => {
    const lines = `${DEFINITION}\t'港'; ${BAD_CALL}${'1; '.repeat(999)}${BAD_CALL}`;
    const { out } = await cli(folderWith({ 'a.ps1': lines }), 'check --rule unknown-parameter');
    expect(out).toContain(`   2 |     '港'; Get-Tide -Habour Leith\n     | ${' '.repeat(19)}^^^^^^^\n`);
    const [source, marks] = out.slice(out.indexOf('   3 | …')).split('\n');
    expect(source.length).toBeLessThan(120);
    expect(marks.indexOf('^')).toBe(source.indexOf('-Habour'));
  });

  test.each([
    [{ columns: 80 }, true],
    [{}, false],
    [{ columns: 80, env: { NO_COLOR: '1' } }, false],
    [{ columns: 80, env: { TERM: 'dumb' } }, false],
    [{ env: { FORCE_COLOR: '1' } }, true],
  ])('colour with %j: %s', async (terminal, hasColour) => {
    expect((await cli(folderWith({ 'a.ps1': SCRIPT }), 'check', terminal)).out.includes('\x1b[')).toBe(hasColour);
  });

  test.skipIf(onWindows).each(['text', 'short', 'github'])(
    'no control character of the user gets into %s',
    async (format) => {
      const folder = folderWith({
        'a\x1b[2J\n::error::.ps1': `${DEFINITION}Get-Tide -X\x1b\u202e 1 # \x1b]0;hi\x07\x9b\n`,
      });
      const { out } = await cli(folder, ['check', '--format', format]);
      expect(out).toContain('a␛[2J␊');
      expect(out.replaceAll('\n', '')).not.toMatch(/[\p{Cc}\u202e]/u);
    },
  );

  test("GitHub's annotations, with paths from the top of the repository", async () => {
    const folder = folderWith({ 'src/50%, new.ps1': SCRIPT });
    const { out } = await cli(join(folder, 'src'), 'check --format github', { env: { GITHUB_WORKSPACE: folder } });
    expect(out).toMatch(
      /^::error file=src\/50%25%2C new\.ps1,line=2,endLine=2,col=10,endColumn=17,title=Bindscope%3A unknown-parameter::/,
    );
  });

  test('suppressed findings on request', async () => {
    const folder = folderWith({ 'a.ps1': `${DEFINITION}Get-Tide -Habour Leith # bindscope-disable-line\n` });
    expect(await cli(folder, 'check')).toMatchObject({
      code: 0,
      out: expect.stringMatching(/^No errors.* 1 finding suppressed/),
    });
    expect(await cli(folder, 'check --suppressed')).toMatchObject({
      code: 0,
      out: expect.stringMatching(/^a\.ps1:2:10: suppressed error/),
    });
  });
});

describe('what it checks', () => {
  test.each([
    ['error', '', 1, true],
    ['error', ' --fail-on never', 0, true],
    ['error', ' --skip-rule syntax-error,unknown-parameter', 0, false],
    ['error', ' --rule syntax-error', 0, false],
    ['warning', '', 0, true],
    ['warning', ' --fail-on warning', 1, true],
    ['hint', ' --fail-on warning', 0, false],
    ['hint', ' --hints', 0, true],
    ['hint', ' --fail-on hint', 1, true],
    ['off', '', 0, false],
    ['off', ' --rule unknown-parameter', 1, true],
    ['off', ' --no-settings', 1, true],
  ])('a finding at "%s" with check%s exits %i', async (level, flags, code, isShown) => {
    const result = await cli(withLevel(level), `check${flags}`);
    expect([result.code, result.out.includes('[unknown-parameter]')]).toEqual([code, isShown]);
  });

  test('the named files alone, each once, in the context of their module', async () => {
    const folder = folderWith({
      'M.psm1': `${DEFINITION}. $PSScriptRoot/Public/a.ps1\n. $PSScriptRoot/Public/b.ps1\n${BAD_CALL}`,
      'Public/a.ps1': BAD_CALL,
      'Public/b.ps1': BAD_CALL,
    });
    expect(placesIn(await cli(folder, 'check Public/a.ps1'))).toEqual(['Public/a.ps1:1:10']);
    const overlapping = await cli(folder, 'check Public/b.ps1 Public/a.ps1 Public');
    expect(placesIn(overlapping)).toEqual(['Public/a.ps1:1:10', 'Public/b.ps1:1:10']);
    expect(overlapping.out).toContain('2 errors in 2 files');
  });

  test('for the versions that --target names', async () => {
    const folder = folderWith({ 'a.ps1': 'Split-Path a.txt -LeafBase\n' });
    expect(placesIn(await cli(folder, 'check --target 7'))).toEqual([]);
    expect(placesIn(await cli(folder, 'check --target 5.1,7'))).toHaveLength(1);
  });

  test("other modules' commands, with --catalog", async () => {
    const commands = [
      { name: 'Get-Tide', module: 'Tides', kind: 'cmdlet', parameters: [{ name: 'Harbour', type: 'string' }] },
    ];
    const catalogue = JSON.stringify({ format: 'bindscope-catalog', version: 1, powerShell: '7.4.0', commands });
    const folder = folderWith({ 'a.ps1': BAD_CALL, 'tides.json': Buffer.from(`\ufeff${catalogue}`, 'utf16le') });
    expect(placesIn(await cli(folder, 'check'))).toEqual([]);
    expect(placesIn(await cli(folder, 'check --catalog tides.json'))).toEqual(['a.ps1:1:10']);
  });
});

describe('the baseline', () => {
  test('fails only what is new, after lines have moved and line ends changed', async () => {
    const folder = folderWith({ 'a.ps1': SCRIPT });
    expect((await cli(folder, 'check --write-baseline')).code).toBe(0);
    write(folder, { 'a.ps1': `# new\n\n${DEFINITION}    ${BAD_CALL}`.replaceAll('\n', '\r\n') });
    expect(await cli(folder, 'check')).toMatchObject({
      code: 0,
      out: expect.stringContaining('1 finding in the baseline'),
    });
    expect((await cli(folder, 'check --no-baseline')).code).toBe(1);
    write(folder, { 'a.ps1': SCRIPT + BAD_CALL });
    expect(placesIn(await cli(folder, 'check'))).toEqual(['a.ps1:3:10']);
  });

  test('serves any part of the project, and renewing a part keeps the rest', async () => {
    const folder = folderWith({ 'x/a.ps1': SCRIPT, 'y/b.ps1': SCRIPT });
    await cli(folder, 'check --write-baseline');
    expect((await cli(folder, 'check x y/b.ps1')).code).toBe(0);
    write(folder, { 'x/a.ps1': DEFINITION });
    await cli(folder, 'check x --write-baseline');
    await cli(folder, 'check --rule syntax-error --write-baseline');
    const { findings } = JSON.parse(readFileSync(join(folder, 'bindscope-baseline.json'), 'utf8'));
    expect(findings.filter(({ rule }) => rule === 'unknown-parameter').map(({ file }) => file)).toEqual(['y/b.ps1']);
  });

  test('keeps the entries of a file that could not be read as it was renewed', async () => {
    const folder = folderWith({ 'a.ps1': SCRIPT, 'b.ps1': '' });
    await cli(folder, 'check --write-baseline');
    write(folder, { 'a.ps1': Buffer.alloc(9) });
    await cli(folder, 'check --write-baseline');
    write(folder, { 'a.ps1': SCRIPT });
    expect((await cli(folder, 'check')).code).toBe(0);
  });

  test.each([
    ['{ "format": "bindscope-baseline", "version": 2 }', 'from a newer Bindscope'],
    ['{ "name": "something else" }', 'not a Bindscope baseline'],
    ['<<<<<<< ours', 'merge conflict'],
  ])('%s is refused and left untouched', async (text, cause) => {
    const folder = folderWith({ 'a.ps1': SCRIPT, 'b.json': text });
    for (const flags of ['--baseline b.json', '--baseline b.json --write-baseline']) {
      expect(await cli(folder, `check ${flags}`)).toMatchObject({ code: 2, err: expect.stringContaining(cause) });
    }
    expect(readFileSync(join(folder, 'b.json'), 'utf8')).toBe(text);
  });
});

describe('it exits 2, and says why', () => {
  test.each([
    ['check ', { 'a.ps1': '' }, 'The path is empty'],
    ['check nowhere', {}, "Can't open nowhere: it does not exist"],
    ['check', { 'a.txt': '' }, 'There are no scripts in'],
    ['check a.txt', { 'a.txt': '' }, 'is not a .ps1'],
    ['check', { 'a.ps1': Buffer.alloc(9) }, 'Skipped a.ps1: it is binary'],
    [
      'check',
      { 'a.ps1': '', 'bindscope.json': '{\n"exlude": []}' },
      'bindscope.json:2:1: There is no setting "exlude"',
    ],
    ['check --settings no.json', {}, "Can't read the settings"],
    ['check --baseline no.json', {}, 'There is no baseline at no.json'],
    ['check --catalog c.json', { 'c.json': '{}' }, 'not a Bindscope catalogue'],
    ['check --rule unknown-paramter', {}, 'Did you mean "unknown-parameter"?'],
    ['check --target 4', {}, '4 is not a version of PowerShell'],
    ['check --fail-on all', {}, 'error, warning, hint, never'],
    ['check --hint', {}, 'Did you mean --hints?'],
    ['chek .', {}, 'Did you mean "check"?'],
    ['serve --port http', {}, 'A port is a number'],
    ['serve nowhere', {}, "Can't open nowhere"],
  ])('%s in %j', async (args, files, cause) => {
    expect(await cli(folderWith(files), args)).toMatchObject({ code: 2, err: expect.stringContaining(cause) });
  });

  test("when a rule crashes, though it prints the other rules' findings", async () => {
    const rule = RULES.find(({ id, onCall }) => onCall && id !== 'unknown-parameter');
    const spy = vi.spyOn(rule, 'onCall').mockImplementation(() => JSON.parse('{'));
    onTestFinished(() => spy.mockRestore());
    const { code, out, err } = await cli(folderWith({ 'a.ps1': `${SCRIPT}Get-Tide Leith\n` }), 'check --fail-on never');
    expect(err).toContain(`The rule ${rule.id} crashed on a.ps1`);
    expect(out).toMatch(/\[unknown-parameter\].*The analysis is incomplete/s);
    expect(code).toBe(2);
  });
});
