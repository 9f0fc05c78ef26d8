// What spares a finding must spare it however it is written.
import { expect, test } from 'vitest';
import { analyse, check } from '../check.ts';

const USE = "function Use-It { [CmdletBinding()] param([ValidateSet('a', 'b')]$Kind) }";
const OLD = '#requires -Version 5.1';
const withLibrary = (library, ...lines) => ({
  'lib.ps1': library,
  'main.ps1': [OLD, '. $PSScriptRoot/lib.ps1', USE, ...lines].join('\n'),
});

test.each([
  '$copy = $kind; Use-It $copy',
  'Use-It ${kind}',
  '$given = @{ Kind = $kind }; Use-It @given',
  '$given = @{}; $given.Kind = "$kind"; Use-It @given',
])("another file's change reaches %s", (call) => {
  const folder = (changed, marker) =>
    withLibrary(`function Update-It { $script:${changed} = 'a' }`, "$kind = 'none'; Update-It", call + marker);
  check('invalid-value', folder('kind', ''));
  check('invalid-value', folder('other', '   # expect: invalid-value'));
});

test("a change to a splat's value leaves its keys as they are", () =>
  check(
    'unknown-parameter',
    withLibrary(
      "function Update-It { $script:kind = 'a' }",
      "$kind = 'none'; Update-It; $given = @{ Kind = $kind; Size = 1 }",
      'Use-It @given   # expect: unknown-parameter',
    ),
  ));

test.each([
  ["$kind -eq 'a'", ''],
  ["param($kind) $kind -eq 'a'", '   # expect: invalid-value'],
])("another file's test { %s } may keep a value from a call", (body, marker) =>
  check(
    'invalid-value',
    withLibrary(`function Test-It { ${body} }`, `$kind = 'none'\nif (Test-It) { Use-It $kind }${marker}`),
  ),
);

test.each([
  '$path = "$PSScriptRoot/lib.ps1"; Import-Module $path',
  "Import-Module (Join-Path $PSScriptRoot 'lib.ps1')",
  "$item = @{ Path = 'variable:kind'; Value = 'a' }; Set-Item @item",
  "'a' | Tee-Object -Var kind",
])('%s may set a variable', (step) => check('invalid-value', `${USE}\n$kind = 'none'\n${step}\nUse-It $kind`));

test.each([
  ['', 'function script:Test-New { $PSVersionTable.PSVersion.Major -ge 7 }; if (Test-New) { Get-Uptime }'],
  ['', "function Test-New { Write-Verbose 'Asking'; $PSEdition -eq 'Core' }; if (Test-New) { Get-Uptime }"],
  ['', "if ($PSEdition -eq 'Core') { Write-Verbose 'New' } else { return }; Get-Uptime"],
  ['', 'if (${null} -ine ${IsWindows}) { Get-Uptime }'],
  ['function Get-Major { $PSVersionTable.PSVersion.Major }', 'if ((Get-Major) -ge 6) { Get-Uptime }'],
  ["function Assert-New { if ($PSEdition -ne 'Core') { throw } }", 'Assert-New; Get-Uptime'],
  ['function Get-Major { 7 }', 'if ((Get-Major) -ge 6) { Get-Uptime }   # expect: fails-on-target-version'],
])('the version is checked in: %s %s', (library, line) => check('fails-on-target-version', withLibrary(library, line)));

test.each([
  'if (-not HAS) { Use-It a } else { Use-It a -Size 1 }',
  'if (-not HAS) { return }; Use-It a -Size 1',
  "$command = Get-Command Use-It; $has = $command.Parameters['Size']; if ($has) { Use-It a -Size 1 }",
  'if (-not $has) { return }; Use-It a -Size 1   # expect: unknown-parameter',
])('a parameter is asked for in: %s', (line) =>
  check('unknown-parameter', `${USE}\n${line.replace('HAS', "(Get-Command Use-It).Parameters.ContainsKey('Size')")}`),
);

test.each([
  "$drive = @{ Name = 'x'; PSProvider = 'Sites'; Root = 'a' }; New-PSDrive @drive; New-Item $where -Definition a",
  'ndr x Sites a; New-Item $where -Definition a',
  '$drive = "$($site):"; Set-Location $drive; Get-ChildItem -Cluster a',
  "$import = @{ Session = $far; CommandName = 'Get-Process'; AllowClobber = $true }; Import-PSSession @import; Get-Process -AsJob",
])('other parameters may come with: %s', (text) => {
  const severities = analyse(text).findings.map(({ severity }) => severity);
  expect(severities.filter((severity) => severity !== 'hint')).toEqual([]);
});

test.each(['$script:query = { select * from Loans }', '$query = ({ select * from Loans })'])('%s quotes text', (line) =>
  check('extra-positional', `${line}\nInvoke-Sqlcmd -Query $query`),
);

test.each([
  "try { Write-Verbose 'Trying'; Get-Rope } catch { Install-Tools }",
  'if (-not ${function:Get-Rope}) { return }; Get-Rope',
])('a function is probed by: %s', (line) => check('call-before-definition', `${line}\nfunction Get-Rope { }`));

test.each([
  ['if (Test-Path $PSScriptRoot/extra.ps1) { Start-Extra }', ''],
  ['Start-Extra', '   # expect: missing-file'],
])("another file's load is expected to fail by: %s", (call, marker) =>
  check('missing-file', withLibrary(`function Start-Extra { . $PSScriptRoot/extra.ps1 }${marker}`, call)),
);

test.each([
  '$to = "$PSScriptRoot/kit"; Expand-Archive kit.zip $to',
  '$unpack = @{\n  Path = \'a.zip\'\n  DestinationPath = "$PSScriptRoot/kit"\n}\nExpand-Archive @unpack',
])('a folder is unpacked by: %s', (step) =>
  check('missing-file', `${step}\n& $PSScriptRoot/kit/run.ps1\n& $PSScriptRoot/other/run.ps1   # expect: missing-file`),
);

test("a suppression's target names a function without its scope", () =>
  check(
    'unknown-parameter',
    `[Diagnostics.CodeAnalysis.SuppressMessageAttribute('unknown-parameter', '', Scope = 'Function', Target = 'Get-*')] param()
function script:Get-A { Get-Item . -Typo }
function script:Set-A { Get-Item . -Typo }   # expect: unknown-parameter`,
  ));

test('a shortened -ComputerName sends a block to a machine of any version', () => {
  const text = `${OLD}\nInvoke-There -Computer db1 { Get-Uptime }   # expect: fails-on-target-version`;
  expect(check('fails-on-target-version', text)).toMatchObject([{ severity: 'hint' }]);
});

test.each([
  ["$PSBoundParameters.ContainsKey('Id')", ''],
  ['Test-Path a.txt', '   # expect: pipeline-parameter-in-begin'],
])('begin is guarded by a flag that holds %s', (asked, marker) =>
  check(
    'pipeline-parameter-in-begin',
    `function Get-It { param([Parameter(ValueFromPipeline)]$Id)
    begin { $isGiven = ${asked}; if ($isGiven) { Write-Host $Id } }${marker}
    process { } }`,
  ),
);

test('a block in a variable is sent away by a splat', () =>
  check(
    'variable-not-in-runspace',
    `$name = 1
$work = { $name }   # expect: variable-not-in-runspace
$far = @{ ComputerName = 'db1'; ScriptBlock = $work }; Invoke-Command @far
$chore = { $name }
$near = @{ ScriptBlock = $chore }; Invoke-Command @near`,
  ));
