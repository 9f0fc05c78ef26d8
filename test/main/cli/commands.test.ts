import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { REPORT_FORMATS } from '../../../core/reports/formats.ts';
import { RULES } from '../../../core/rules/all.ts';
import { BAD_CALL, DEFINITION, folderWith } from '../folders.ts';
import { cli } from './run.ts';

const BERTH = `function Get-Berth {
  [CmdletBinding(DefaultParameterSetName = 'ByName')]
  param(
    [Parameter(ParameterSetName = 'ByName', Mandatory, Position = 0)] [Alias('Ship')] [string] $Name,
    [Parameter(ParameterSetName = 'ById', Mandatory, ValueFromPipeline)] [int] $Id,
    [ValidateSet('North', 'South')] $Quay = 'North'
  )
}
`;

describe('sets', () => {
  test('prints the matrix and the syntax', async () => {
    const { code, out } = await cli(folderWith({ 'a.ps1': BERTH }), 'sets . get-berth');
    expect(out).toContain('Get-Berth (function, a.ps1:1:1)');
    expect(out).toMatch(/Parameter +Type +ByName \(default\) +ById\n/);
    expect(out).toMatch(/-Name +string +● 0 +· +alias Ship\n/);
    expect(out).toMatch(/-Id +int +· +● V\n/);
    expect(out).toMatch(/-Quay +○ +○ +default 'North'; One of North, South\n/);
    expect(out).toContain('Get-Berth [-Name] <string> [-Quay <Object>] [<CommonParameters>]');
    expect(code).toBe(0);
  });

  test('knows built-in commands, by alias and by version, in a folder with no scripts', async () => {
    expect((await cli(folderWith(), 'sets . gci')).out).toMatch(/^Get-ChildItem .*-LiteralPath/s);
    expect((await cli(folderWith(), 'sets . Split-Path')).out).toContain('-LeafBase');
    expect((await cli(folderWith(), 'sets . Split-Path --target 5.1')).out).not.toContain('-LeafBase');
  });

  test('shows each definition of a name, or the one that a file sees', async () => {
    const folder = folderWith({ 'a.ps1': DEFINITION, 'b.ps1': DEFINITION, 'jobs/run.ps1': 'param($Day)' });
    expect((await cli(folder, 'sets . Get-Tide')).out.match(/\w+\.ps1/g)).toEqual(['a.ps1', 'b.ps1']);
    expect((await cli(folder, 'sets b.ps1 Get-Tide')).out.match(/\w+\.ps1/g)).toEqual(['b.ps1']);
    expect((await cli(folder, 'sets . .\\jobs\\run.ps1')).out).toContain('-Day');
  });
});

describe('explain', () => {
  test('says which argument ruled out which set, the error id, and what would bind', async () => {
    const { code, out } = await cli(folderWith({ 'a.ps1': BERTH }), ['explain', '.', 'Get-Berth -Name a -Id 1']);
    expect(out).toMatch(/rules out ById.*\[AmbiguousParameterSet\].*These would bind\n.*Get-Berth -Id 1/s);
    expect(code).toBe(0);
  });

  test('binds a built-in command', async () => {
    const { out } = await cli(folderWith(), ['explain', '.', 'Get-Item a.txt']);
    expect(out).toMatch(/-Path +a\.txt +by position\n.*Binds/s);
  });
});

describe('report', () => {
  const FILES = { 'a.ps1': DEFINITION + BAD_CALL, 'b.ps1': `${BERTH}Get-Berth -Nope\n` };
  const errorFiles = ({ out }) =>
    JSON.parse(out).findings.flatMap(({ severity, file }) => (severity === 'error' ? file : []));

  test.each(REPORT_FORMATS.map(({ id }) => id))('writes the same %s to a file as to its output', async (id) => {
    const folder = folderWith(FILES);
    const { code, out } = await cli(folder, `report . --format ${id}`);
    expect(await cli(folder, `report . --format ${id} --output r.out`)).toEqual({ code: 0, out: '', err: '' });
    expect(readFileSync(join(folder, 'r.out'), 'utf8')).toBe(out);
    expect([code, out.length > 0]).toEqual([0, true]);
  });

  test('narrows to a file, a command or the new findings', async () => {
    const folder = folderWith(FILES);
    expect(errorFiles(await cli(folder, 'report b.ps1 --format json'))).toEqual(['b.ps1']);
    expect(errorFiles(await cli(folder, 'report . --format json --command Get-Tide'))).toEqual(['a.ps1']);
    await cli(folder, 'check a.ps1 --write-baseline');
    expect(errorFiles(await cli(folder, 'report . --format json --findings --new'))).toEqual(['b.ps1']);
    expect(errorFiles(await cli(folder, 'report . --format json'))).toEqual(['a.ps1', 'b.ps1']);
  });

  test("takes the format from the file's name, and the help names every format", async () => {
    const folder = folderWith(FILES);
    await cli(folder, 'report . --output r.json');
    expect(JSON.parse(readFileSync(join(folder, 'r.json'), 'utf8')).schemaVersion).toBe(1);
    const { out } = await cli(folder, 'report --help');
    for (const { id } of REPORT_FORMATS) expect(out).toContain(id);
  });
});

test('rules lists them all, and explains one', async () => {
  const folder = folderWith();
  expect((await cli(folder, 'rules')).out.match(/^[a-z-]+(?= +(?:error|warning|hint))/gm)).toHaveLength(RULES.length);
  expect((await cli(folder, 'rules unknown-parameter')).out).toMatch(
    /^unknown-parameter \(error\)\n.*Reported\n.*Fine\n/s,
  );
});

test.each([
  [['sets', '.', 'Get-Brth'], 'Did you mean Get-Berth?'],
  [['sets', '.'], "missing required argument 'command'"],
  [['explain', '.', '1 + 1'], 'is not a call'],
  [['explain', '.', 'Get-Berth "a'], "PowerShell can't read that call"],
  [['explain', '.', 'Get-Berth', 'a'], 'too many arguments'],
  [['report', '.'], 'Name a format with --format'],
  [['report', '.', '--format', 'pdf'], 'There is no format "pdf"'],
  [['report', '.', '--format', 'json', '--output', 'no/r.json'], 'its folder does not exist'],
  [['report', '.', '--format', 'json', '--output', 'a.ps1'], "a script's name"],
  [['rules', 'nonsense'], 'There is no rule "nonsense"'],
])('%j exits 2', async (args, cause) => {
  expect(await cli(folderWith({ 'a.ps1': BERTH }), args)).toMatchObject({
    code: 2,
    err: expect.stringContaining(cause),
  });
});
