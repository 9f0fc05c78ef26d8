// Calls that would be false errors, or that may mean another command.
import { describe, expect, test } from 'vitest';
import { analyse, check } from '../../check.ts';

test('a dynamic parameter from a helper in another file may be a switch, or in a set of its own', () => {
  check(
    'missing-mandatory',
    `function Set-Account {
    [CmdletBinding(DefaultParameterSetName = 'Token')]
    param([Parameter(Mandatory, ParameterSetName = 'Token')]$Token, $Drive)
    dynamicparam {
        $all = [System.Management.Automation.RuntimeDefinedParameterDictionary]::new()
        $all.Add('Windows', (Build-Extra Windows))
        $all
    }
}
Set-Account -Windows
Set-Account -Windows yes
Set-Account -Drive a   # expect: missing-mandatory
Set-Account -Windows yes -Drive   # expect: missing-argument`,
  );
});

test('a block that is only a template, or the body of a DSC resource, has no failing calls', () => {
  check(
    'missing-argument',
    `$template = { Set-Content a.txt -Value <#Text#> -Force }
$template.ToString().Replace('<#Text#>', 'hello')
$run = { Set-Content a.txt -Value -Force }   # expect: missing-argument
$run.ToString(); & $run
ReplaceText Config
{
    Path = 'a.js'
    Type = 'Text'
}`,
  );
});

test('a test that may mean a namesake of a private function gets a warning', () => {
  const findings = check('unknown-parameter', {
    'Lab/Lab.psd1': "@{ RootModule = 'Lab.psm1'; ModuleVersion = '1.0'; FunctionsToExport = 'Get-Lab' }",
    'Lab/Lab.psm1':
      'function Get-Lab { [CmdletBinding()] param() }\nfunction Install-Kit { [CmdletBinding()] param() }',
    'Lab/Lab.Tests.ps1':
      'Get-Lab -Name a   # expect: unknown-parameter\nInstall-Kit -Name a   # expect: unknown-parameter',
  });
  expect(findings.map(({ severity }) => severity)).toEqual(['error', 'warning']);
});

test.each([
  ['Set-Location SQLSERVER:\\SQL', 'hint'],
  ['cd "$($site):"', 'hint'],
  ['Set-Location C:\\Temp', 'error'],
  ['Set-Location $env:TEMP', 'error'],
])('after %s, an unknown parameter of an item command is a %s', (move, severity) =>
  expect(analyse(`${move}\nGet-ChildItem -Cluster a`).findings).toMatchObject([{ severity }]),
);

test('braces are a query after a short -Filter, and for Invoke-Sqlcmd', () =>
  check(
    'unknown-parameter',
    `Get-ADGroup -f { group -eq 'a' }
Invoke-Sqlcmd { select a from b }
Get-ADGroup -Other { group -eq 'a' }   # expect: unknown-parameter`,
  ));

test("a type that a file compiles is not another file's enum", () => {
  const folder = (source, marker) => ({
    'types.ps1': 'enum Level { Low; High }',
    'main.ps1': `Add-Type '${source}'\nfunction Set-It([Level]$To) {}\nSet-It Medium${marker}`,
  });
  check('invalid-conversion', folder('public enum Level { Medium }', ''));
  check('invalid-conversion', folder('public enum Other { Medium }', '   # expect: invalid-conversion'));
});

test("a library's enum may be that of a script which declares it otherwise", () => {
  const folder = (members, marker) => ({
    'lib/types.ps1': 'enum Level { Low; High }',
    'lib/levels.ps1': 'function Set-It([Level]$To) {}',
    'main.ps1': `enum Level { ${members} }\n. $PSScriptRoot/lib/levels.ps1\nSet-It Medium${marker}`,
  });
  check('invalid-conversion', folder('Low; Medium; High', ''));
  check('invalid-conversion', folder('Low; High', '   # expect: invalid-conversion'));
});

test("a virtual machine's credential may be left to be asked for", () => {
  const findings = check('missing-mandatory', 'Invoke-Command -VMName web { hostname }   # expect: missing-mandatory');
  expect(findings).toMatchObject([{ severity: 'hint' }]);
});

describe('no error is given', () => {
  const TIDE = 'function Get-Tide { [CmdletBinding()] param($Harbour) }';
  const MODULE = { 'Sea/Sea.psm1': TIDE };

  test.each(
    Object.entries({
      'behind a check that a function above is missing':
        'param([Parameter(Mandatory)] $A)\nfunction Start-It {}\nif (-not (Get-Command Start-It)) { . $PSCommandPath }',
      'where the catch asserts on the error': `${TIDE}\ntry { Get-Tide -Port a } catch { $_.Message | Assert-Equal b }`,
      'in a block for a helper that runs Windows PowerShell':
        '#requires -Version 7\nInvoke-InWindowsPowerShell { Set-Clipboard a -AsHtml }',
      'where a plain script among the tests captures it': { 'tests/run.ps1': `${TIDE}\nGet-Tide -Port a -ev failed` },
      'where such a script keeps the error': {
        'test/a.ps1': `${TIDE}\n$error1 = try { Get-Tide -Port a } catch { $_ }`,
      },
      'by a script whose bare name is that of another': {
        'bin/tide.ps1': 'param($A)',
        'check/tide.ps1': '[CmdletBinding()] param()\ntide.ps1 1',
      },
      'by a script on the PATH that has the name of the caller': {
        'tide.ps1': '[CmdletBinding()] param()\ntide.ps1 1',
      },
      'by a load in the function of that name': {
        'main.ps1': 'function Get-Tide { [CmdletBinding()] param() Import-Module ../../Tide.psm1; Get-Tide -Port 1 }',
      },
      'by a stub among the tests': { 'tests/Stubs.psm1': TIDE, 'main.ps1': 'Get-Tide -Port a' },
      'by a namesake of what a loose library calls': { ...MODULE, 'lib/a.ps1': 'function f { Get-Tide -Port a }' },
      'by a namesake on another machine': { ...MODULE, 'main.ps1': 'Invoke-Command -Session $s { Get-Tide -Port a }' },
      'for a private variable of a method': 'class C { [int] M() { if (1) { $private:a = 1 }; return $private:a } }',
    }),
  )('%s', (_, example) => {
    expect(analyse(example).findings.filter(({ severity }) => severity === 'error')).toEqual([]);
  });

  test('but outside the tests, a catch that keeps the error excuses nothing', () =>
    check('unknown-parameter', `${TIDE}\ntry { Get-Tide -Port a } catch { $_ }   # expect: unknown-parameter`));

  test("but a script that runs by itself does mean the module's function", () => {
    check('unknown-parameter', { ...MODULE, 'main.ps1': 'Get-Tide -Port a   # expect: unknown-parameter' });
  });
});

describe('calls that only look as if they fail', () => {
  test("braces that quote a member's name, or a text", () =>
    check(
      'missing-mandatory',
      `$port.{Type} = 1
$port.{FC Link Count}.{Type}()
$code = 'try ' + { Type } + [string]{ Type } + "$({ Type })"
$port.ForEach({ Type })   # expect: missing-mandatory`,
    ));

  test('a function that is also called after the branch that stubs its command', () => {
    const script = (
      ending,
    ) => `function Show-It { Write-Host a -NoNewline }${ending ? '' : '   # expect: missing-argument'}
if ($args) { function Write-Host($Object, $NoNewline) {}; Show-It }
${ending}`;
    check('missing-argument', script('Show-It'));
    check('missing-argument', script(''));
  });

  test('a strange name for a command that only later versions have is a warning', () => {
    const severities = (text) => check('unknown-parameter', text).map(({ severity }) => severity);
    const calls =
      'Join-String -Strings a   # expect: unknown-parameter\nJoin-String -Seperator a   # expect: unknown-parameter';
    expect(severities(calls)).toEqual(['warning', 'error']);
    expect(severities(`#requires -Version 7\n${calls}`)).toEqual(['error', 'error']);
  });

  test('what another clause of a switch puts in a splat or a variable', () => {
    const functions = `function Get-A { [CmdletBinding()] param($A, [ValidateSet('a')]$Kind) }
function Get-B { [CmdletBinding()] param($B) }
$p = @{}
$kind = 'a'`;
    const clauses =
      "switch ($args[0]) { 1 { $p.A = 1; Get-A @p -Kind $kind } 2 { $kind = 'b'; $p += @{ B = 1 }; Get-B @p } }";
    check('unknown-parameter', `${functions}\n${clauses}\nGet-B @p   # expect: unknown-parameter`);
    check('invalid-value', `${functions}\n${clauses}\nGet-A -Kind $kind   # expect: invalid-value`);
  });

  test("a strange name for a far module's function, in a script that never names the module, is a warning", () => {
    const severityOf = (script) =>
      check('unknown-parameter', {
        'Modules/Lab/Lab.psm1': 'function New-Guest { [CmdletBinding()] param($Name) }',
        'Scripts/make.ps1': `${script}   # expect: unknown-parameter`,
      })[0].severity;
    expect(severityOf('New-Guest -BootDevice CD')).toBe('warning');
    expect(severityOf('New-Guest -Nmae a')).toBe('error');
    expect(severityOf('# Needs Lab.\nNew-Guest -BootDevice CD')).toBe('error');
  });

  test("a test may take a built-in command's namesake out of a script's text", () => {
    const folder = (setUp, marker) => ({
      'probe.ps1': 'function Test-Connection($Endpoint) {}\nTest-Connection -Endpoint a',
      'probe.Tests.ps1': `BeforeAll { ${setUp} }\nIt a { Test-Connection -Endpoint a }${marker}`,
    });
    const read = '$text = [regex]::Match((Get-Content $PSScriptRoot/probe.ps1 -Raw), $pattern).Value';
    check('unknown-parameter', folder(`${read}; Invoke-Expression $text`, ''));
    check('unknown-parameter', folder(read, '   # expect: unknown-parameter'));
  });

  test('a filter or a query in braces', () =>
    check(
      'unknown-parameter',
      `Get-ADObject -Filter { (Type -eq 'a') -and (Group -eq 'b') }
$query = { select * from Loans }; Invoke-Sqlcmd -Query $query
$search = @{ Name = 'a'; RecipientFilter = { Type -eq 'a' } }
$code = { Get-Item -Nope 1 }; "$code a.txt"
Find-Thing -Filter { Get-Item $_ -Nope 1 }   # expect: unknown-parameter
Find-Thing -Filter a { Get-Item -Nope 1 }   # expect: unknown-parameter`,
    ));

  test('a built-in command that a copied or renamed function hides', () =>
    check(
      'unknown-parameter',
      `Rename-Item function:Old global:Get-Host; Get-Host -Nope
Copy-Item function:Old -Destination function:Get-Date; Get-Date -Nope
Copy-Item a.txt Get-Item; Get-Item -Nope   # expect: unknown-parameter`,
    ));

  test("another module's enum is not meant, unless the file speaks of that module", () => {
    const use = 'function Use-It([Type]$Of) {}\nUse-It -Of IO.File';
    check('invalid-conversion', {
      'Schema/Schema.psm1': '. $PSScriptRoot/classes/Type.ps1',
      'Schema/classes/Type.ps1': 'enum Type { Text; Number }',
      'Schema/inside.ps1': `${use}   # expect: invalid-conversion`,
      'user.ps1': `using module ./Schema/Schema.psm1\n${use}   # expect: invalid-conversion`,
      'Sheets/Sheets.psm1': use,
    });
  });

  test('a block that a test looks at, and does not run', () =>
    check('unknown-parameter', {
      'a.Tests.ps1': `{ Get-Item -Nope } | Should -Not -BeNullOrEmpty
{ Get-Item -Nope } | Should -Not -Throw   # expect: unknown-parameter`,
    }));

  test('braces that go to another shell', () =>
    check(
      'unknown-parameter',
      `ssh host { echo a; cd -Q .. }
Invoke-VMScript -ScriptText { cd -Q .. }
Invoke-Command { cd -Q .. }   # expect: unknown-parameter`,
    ));

  test.each([
    ['error', { 'a.ps1': 'Expand-Archive a.zip -Into b' }],
    ['error', { 'a.ps1': 'Expand-Archive a.zip -Into b', 'b.ps1': 'Import-Module Pansies; Install-Module Pscx' }],
    ['warning', { 'a.ps1': 'Expand-Archive a.zip -OutputPath b' }],
    ['warning', { 'a.ps1': '# Needs Pscx\nExpand-Archive a.zip -Into b' }],
    ['warning', { 'a.ps1': 'Get-Credential -Store', 'profile.ps1': 'Import-Module BetterCredentials' }],
    [
      'warning',
      {
        'a.ps1': "Write-Host a -ForegroundColor '#f80'",
        'K.psd1': "@{ ModuleVersion = '1.0'; RequiredModules = 'Pansies' }",
      },
    ],
  ])('a command that a well-known module replaces: %s for %j', (severity, files) => {
    expect(analyse(files).findings.map((finding) => finding.severity)).toEqual([severity]);
  });

  test('a branch for versions before 7, in a script for 7', () =>
    check(
      'invalid-conversion',
      `#requires -Version 7
if ($PSVersionTable.PSVersion.Major -lt 7) { Get-Content a -Encoding Byte }
if ($PSVersionTable.PSVersion.Major -eq 6) { Get-Content a -Encoding Byte }   # expect: invalid-conversion`,
    ));

  test('a parameter that the script asks for first, or is ready to do without', () =>
    check(
      'unknown-parameter',
      `$command = Get-Command Get-Item
$isNew = (Get-Command Get-Item).Parameters.ContainsKey('Nope')
if ($command.Parameters['Nope']) { Get-Item a -Nope 1 }
if ($isNew) { Get-Item a -Nope 1 }
$p = @{ Path = 'a' }; if ($isNew) { $p.Nope = 1 }; Get-Item @p
try { Get-Item a -Nope 1 } catch [Management.Automation.ParameterBindingException] { Get-Item a }
if ($command) { Get-Item a -Nope 1 }   # expect: unknown-parameter`,
    ));

  test('a block that is stepped through, or expected to fail', () =>
    check(
      'missing-mandatory',
      `if ($args) { $save = { Export-Csv -Path a } } else { $save = { Export-Clixml -Path a }.GetNewClosure() }
$steps = $save.GetSteppablePipeline()
Assert-Fails { Export-Csv -Path a }
Invoke-Failover { Export-Csv -Path a }   # expect: missing-mandatory`,
    ));

  test("a path that may be on a drive which the script makes with another module's provider", () => {
    const script = (provider) =>
      `New-PSDrive -Name $args[0] -PSProvider ${provider} -Root a\nNew-Item $args[1] -Definition a`;
    check('unknown-parameter', script('Deployments'));
    check('unknown-parameter', `${script('FileSystem')}   # expect: unknown-parameter`);
  });

  test('a command and its splat that are chosen together', () =>
    check(
      'unknown-parameter',
      `$name = if ($args) { 'Get-Item' } else { 'Get-Date' }
$p = if ($args) { @{ Path = 'a' } } else { @{ Day = 1 } }
& $name @p
Get-Item @p   # expect: unknown-parameter`,
    ));

  test('a blank setting, under another that switches its use off', () =>
    check(
      'invalid-value',
      `function Save-It($Asked) {
    $keepsCopy = $false
    $copy = ''
    if ($keepsCopy) { Get-Item -Path $copy }
    if ($keepsCopy) { Get-Item -Path '' }   # expect: invalid-value
    if ($Asked) { Get-Item -Path $copy }   # expect: invalid-value
}`,
    ));

  test.each(['#{Delay}', '@delay@', '!delay!', '__DELAY__', '$(delay)', '%build.delay%', '##delay##'])(
    '%s is a placeholder',
    (text) => {
      const findings = analyse(`Start-Sleep -Seconds '${text}'\nStart-Sleep -Seconds '${text} s'`).findings;
      expect(findings.map(({ severity }) => severity)).toEqual(['hint', 'error']);
    },
  );

  test('a value that one targeted version takes', () => {
    const wrapper = `function Get-Sum([ValidateSet('MD5', 'RIPEMD160')]$Kind) { Get-FileHash a -Algorithm $Kind }`;
    check('forwarded-value-rejected', wrapper);
    check('forwarded-value-rejected', `#requires -Version 7\n${wrapper}   # expect: forwarded-value-rejected`);
  });
});

describe('a function below a line that may return from its file', () => {
  const folder = (guard, marker) => ({
    'lib.ps1': `function Get-It { [CmdletBinding()] param($A) }
${guard}
function Get-It { [CmdletBinding()] param($B) }
function Get-Only { [CmdletBinding()] param($B) }
function Get-FileHash { [CmdletBinding()] param($Path) }`,
    'main.ps1': `. $PSScriptRoot/lib.ps1
Get-It -A 1${marker}
Get-FileHash a -Algorithm MD5${marker}
Get-Only -A 1   # expect: unknown-parameter`,
  });

  test('may not have replaced an earlier one, or a built-in command', () =>
    check('unknown-parameter', folder('if ($env:MODERN) { return }', '')));

  test.each(['if ($env:MODERN) { throw }', '& { if ($env:MODERN) { return } }'])('but has after %s', (guard) =>
    check('unknown-parameter', folder(guard, '   # expect: unknown-parameter')),
  );
});

test('a test that looks at the exit code of a launch may expect it to fail', () =>
  check('missing-mandatory', {
    'send.ps1': 'param([Parameter(Mandatory)]$To)',
    'send.Tests.ps1': `Describe send {
    It fails { pwsh -File $PSScriptRoot/send.ps1; $LASTEXITCODE | Should -Be 1 }
    It sends { pwsh -File $PSScriptRoot/send.ps1 | Should -Be sent }  # expect: missing-mandatory
}`,
  }));

test('braces that are piped to a function that reads them as text', () =>
  check(
    'missing-mandatory',
    `function Expand-Text { param([Parameter(ValueFromPipeline)]$Template) process { $Template.ToString().Trim() } }
function Add-Text { param([Parameter(ValueFromPipeline)][string]$Line) process { $Line } }
function Start-Block { param([Parameter(ValueFromPipeline)]$Block) process { "Runs $Block"; & $Block } }
{ Add-Type } | Expand-Text
{ Add-Type } | Add-Text
{ Add-Type } | Start-Block   # expect: missing-mandatory
$templates = @{ add = { Add-Type } }
if ($name -in $templates.Keys) { $templates[$name] | Expand-Text }
$actions = @{ add = { Add-Type } }   # expect: missing-mandatory
"$($actions.add)"; & $actions[$name]`,
  ));

test("a library's call to a built-in command may mean one of the folder's functions that would take it", () => {
  const own = 'function Add-History($Keyword) { $Keyword }';
  const severities = (text) =>
    analyse({ 'a/own.ps1': own, 'b/own.ps1': own, 'c/user.ps1': text }).findings.flatMap(({ rule, severity }) =>
      rule === 'unknown-parameter' ? severity : [],
    );
  expect(severities('function Save-It { Add-History -Keyword a }')).toEqual(['warning']);
  expect(severities('function Save-It { Add-History -Nope a -More b }')).toEqual(['error']);
  expect(severities('Add-History -Keyword a')).toEqual(['error']);
});

test('a PowerShell that a test starts in order to see it fail', () =>
  check('missing-mandatory', {
    'a.Tests.ps1': `It 'throws without a type' { pwsh -NonInteractive -Command 'Add-Type' | Should -Match Missing }
It 'does not fail' { pwsh -Command 'Add-Type' | Should -BeNullOrEmpty }   # expect: missing-mandatory
It 'adds a type' { pwsh -Command 'Add-Type' | Should -BeNullOrEmpty }   # expect: missing-mandatory`,
  }));
