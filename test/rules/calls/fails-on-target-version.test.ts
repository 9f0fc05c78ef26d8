import { expect, test } from 'vitest';
import { analyse, check } from '../../check.ts';

const RULE = 'fails-on-target-version';

test('warns of calls, commands and syntax that a declared version lacks', () => {
  const findings = check(
    RULE,
    `#requires -Version 5.1
'{}' | ConvertFrom-Json -AsHashtable   # expect: ${RULE}
Get-Content a.bin -Encoding Byte   # expect: ${RULE}
Get-Uptime   # expect: ${RULE}
Get-WmiObject Win32_BIOS   # expect: ${RULE}
$name = $args[0] ?? 'none'   # expect: ${RULE}
if ($PSVersionTable.PSEdition -eq 'Core') { Get-Uptime } else { Get-WmiObject Win32_BIOS }
if (Get-Command Get-PSSnapin -ErrorAction Ignore) { Get-PSSnapin }
Start-ThreadJob { 1 }
Get-Content a.txt -Encoding UTF8`,
  );
  // Naming 5.1 as the oldest version promises nothing of 7.
  expect(findings.map(({ severity }) => severity)).toEqual(['warning', 'hint', 'warning', 'hint', 'warning']);
  expect(findings[0].message).toMatch(
    /^This call fails only on PowerShell 5\.1, where there is no parameter -AsHashtable/,
  );
});

test.each([
  'if ($PSVersionTable.PSVersion.Major -in 3, 4, 5) { } else { Get-Uptime }',
  "if ($PSVersionTable.PSVersion.ToString().StartsWith('7')) { Get-Uptime }",
  'if ($null -ne $IsWindows) { Get-Uptime }',
  'function Get-Major { $PSVersionTable.PSVersion.Major }; if ((Get-Major) -ge 6) { Get-Uptime }',
  "$mode = 'old'; if ($PSEdition -eq 'Core') { $mode = 'new' }; if ($mode -eq 'new') { Get-Uptime }",
  "function Assert-Core { if ($PSEdition -ne 'Core') { throw 'No' } }; Assert-Core; Get-Uptime",
  "if ($PSEdition -ne 'Core') { [Environment]::Exit(1) }; Get-Uptime",
  `if ($PSVersionTable.PSVersion.Major -ge 5) { Get-Uptime }   # expect: ${RULE}`,
  `$PSVersionTable; if ($Loud) { Get-Uptime }   # expect: ${RULE}`,
  `function Show-Version { $PSVersionTable }; Show-Version; Get-Uptime   # expect: ${RULE}`,
])('a check that is seen and not worked out: %s', (code) => void check(RULE, `#requires -Version 5.1\n${code}`));

test('only hints where no version is declared', () =>
  expect(check(RULE, `Get-Uptime   # expect: ${RULE}`)[0].severity).toBe('hint'));

test('says nothing when every target has it', () =>
  check(RULE, "#requires -Version 7.2\nGet-Uptime\n$name = $args[0] ?? 'none'"));

test('leaves a call that fails everywhere to its own rule', () =>
  check(RULE, '#requires -Version 5.1\nGet-Date -Colour red   # expect: unknown-parameter'));

test('takes a helper or a flag for a check by its name', () => {
  check(
    RULE,
    `#requires -PSEdition Core
#requires -Version 7
if (-not (Test-AppIsPSCore)) { Get-WmiObject Win32_BIOS }
if ($script:IsWindowsPowerShell) { Get-Content a.bin -Encoding Byte }
if (Test-IsServerCore) { 1 } else { Get-WmiObject Win32_BIOS }   # expect: ${RULE}`,
  );
});

test.each([
  "[bool]$new = if ($PSVersionTable.PSEdition -like '*core*') { $true } else { $false }",
  "$new = [bool]($PSEdition -eq 'Core')",
  '$new = $false\nif ($PSVersionTable.PSVersion.Major -ge 6) { $new = $true }',
  '$new = $true\nif ($PSVersionTable.PSVersion.Major -lt 6) { $new = $false }',
  "if ($PSEdition -eq 'Desktop') { $new = $false } else { $new = $true }",
])('follows a flag that a check sets: %j', (setting) => {
  check(
    RULE,
    `${setting}
function Read-It { if ($new) { Get-Uptime } else { Get-WmiObject Win32_BIOS } }
if (-not $new) { Get-Uptime }   # expect: ${RULE}
if ($other) { Get-Uptime }   # expect: ${RULE}`,
  );
});

test('a flag that more than the check decides rules out no version', () => {
  const { files } = analyse(`$old = $false
if ($args) { if ($PSEdition -eq 'Desktop') { $old = $true } }
if (-not $old) { Get-Uptime }`);
  expect(files.get('main.ps1').calls).toMatchObject([{ site: { name: 'Get-Uptime', versions: null } }]);
});

test('binds a block on the versions of the program that runs it', () => {
  check(
    RULE,
    `#requires -Version 7
powershell.exe { Get-Content a.bin -Encoding Byte }
Start-Job -PSVersion 5.1 { Get-EventLog System }
$job = @{ PSVersion = '5.1'; ScriptBlock = { Get-Content a.bin -Encoding Byte } }; Start-Job @job
if (-not $IsCoreCLR) { pwsh { '{}' | ConvertFrom-Json -AsHashtable } }
powershell { '{}' | ConvertFrom-Json -AsHashtable }   # expect: unknown-parameter`,
  );
});

test('only hints at a block for another machine, whatever the file targets', () => {
  const findings = check(
    RULE,
    `#requires -Version 7
Invoke-Command db1 { Get-Content a.bin -Encoding Byte }   # expect: ${RULE}
$block = { Get-EventLog System }   # expect: ${RULE}
Invoke-OnHost -ComputerName db1 -ScriptBlock $block
$call = @{ Session = $session; ScriptBlock = { Get-Uptime } }   # expect: ${RULE}
if ($IsCoreCLR) { Invoke-Command -Session $s { if (-not $IsCoreCLR) { Get-EventLog System } } }
Invoke-Command -ComputerName db1 { Get-Item -Nope }   # expect: unknown-parameter`,
  );
  expect(findings.map(({ severity }) => severity)).toEqual(['hint', 'hint', 'hint']);
});

test.each([
  'switch ($PSVersionTable.PSVersion.Major) { 5 { OLD } default { NEW } }',
  'switch ($PSVersionTable.PSVersion.Major) { { $_ -ge 6 } { NEW } default { OLD } }',
  "switch ($PSEdition) { 'Desktop' { OLD } 'Core' { NEW } }",
  '$version = $PSVersionTable.PSVersion; if ($version.Major -gt 5) { NEW } else { OLD }',
  '($IsCoreCLR -and (NEW)), ($IsCoreCLR -or (OLD))',
  'function Test-Modern { return $PSVersionTable.PSVersion.Major -ge 6 }; if (Test-Modern) { NEW } else { OLD }',
  'if (Test-PowerShellSix) { NEW } else { OLD }',
  "function f { begin { if (-not $IsCoreCLR) { throw 'old' } } process { NEW } }",
  "function f { if ($IsCoreCLR) { Write-Error 'new' -ErrorAction Stop }; OLD }",
  'function f { NEW }; if ($IsCoreCLR) { f }',
])('follows the check in %s', (code) => {
  check(RULE, code.replace('NEW', 'Get-Uptime').replace('OLD', 'Get-PSSnapin'));
  check(RULE, `${code.replace('NEW', 'Get-PSSnapin').replace('OLD', 'Get-Uptime')}   # expect: ${RULE}`);
});

test('a way out that does not lead past the call is no check', () =>
  check(
    RULE,
    `function f { begin { if (-not $IsCoreCLR) { return } } process { Get-Uptime } }   # expect: ${RULE}
function g { if (-not $IsCoreCLR) { Write-Error 'old' }; Get-Uptime }   # expect: ${RULE}
function h { Get-Uptime }   # expect: ${RULE}
if ($IsCoreCLR) { h }
h`,
  ));

test('a call with a fallback is fine, and one behind an option is not', () =>
  check(
    RULE,
    `try { $text | ConvertFrom-Json -AsHashtable } catch { $text | ConvertFrom-Json }
try { Get-CimInstance Win32_BIOS } catch { Get-WmiObject Win32_BIOS }
if ($settings.Modern) { Get-Content a -AsByteStream } else { Get-Content a -Encoding Byte }
if ($Utc) { Get-Date -AsUTC } else { Get-Date }   # expect: ${RULE}
try { Get-Date -AsUTC } finally { Get-Date }   # expect: ${RULE}`,
  ));

test('a function may be defined again for the version on which it fails', () =>
  check(
    RULE,
    `function Read-Bytes { Get-Content a -Encoding Byte }
function Read-Head { Get-Content a -Encoding Byte }   # expect: ${RULE}
if ($PSVersionTable.PSVersion.Major -ge 6) { function Read-Bytes { Get-Content a -AsByteStream } }
else { function Read-Head { } }`,
  ));

test("PowerShell 7 may borrow a module's commands from Windows PowerShell", () =>
  check(RULE, {
    'seven/set-up.ps1':
      '#requires -Version 7\nImport-Module Appx, Microsoft.PowerShell.Management -UseWindowsPowerShell',
    'seven/main.ps1': `#requires -Version 7\nCheckpoint-Computer a\nGet-PSSnapin   # expect: ${RULE}`,
    'other/main.ps1': `#requires -Version 7\nCheckpoint-Computer a   # expect: ${RULE}`,
  }));

test('a position that only later versions have is not taken for a slip', () => {
  const [{ message }] = check(RULE, `#requires -Version 5.1\nJoin-Path a b c   # expect: ${RULE}`);
  expect(message).toBe(
    'This call fails only on PowerShell 5.1, where Join-Path joins only two parts. Nest the calls, or use [IO.Path]::Combine().',
  );
});
