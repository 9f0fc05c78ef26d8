import { describe, expect, it } from 'vitest';
import { check } from '../../check.ts';

const LIB = { 'lib.ps1': 'function Get-Rope {}' };

function rule(id, cases) {
  describe(id, () => {
    it.each(Object.entries(cases))('%s', (_, example) => {
      const files =
        typeof example === 'string' ? { 'main.ps1': example, ...(example.includes('lib.ps1') ? LIB : {}) } : example;
      check(
        id,
        Object.fromEntries(
          Object.entries(files).map(([path, text]) => [path, text.replaceAll('#!', `# expect: ${id}`)]),
        ),
      );
    });
  });
}

rule('command-out-of-scope', {
  'a script run by its path alone': '.\\lib.ps1\nGet-Rope #!',
  'a function inside one that has returned': 'function Start-Climb { function Get-Rope {} }\nStart-Climb\nGet-Rope #!',
  'a block run with &': '& { function Get-Rope {} }\nGet-Rope #!',
  'a library that only another script loads': {
    ...LIB,
    'main.ps1': 'Get-Rope #!',
    'other.ps1': '. $PSScriptRoot/lib.ps1\nGet-Rope',
  },
  'a global function outlives its script': {
    'lib.ps1': 'function global:Get-Rope {}',
    'main.ps1': '& $PSScriptRoot/lib.ps1\nGet-Rope',
  },
  'a load that cannot be followed may bring it': '& $PSScriptRoot/lib.ps1\n. $env:PROFILE_SCRIPT\nGet-Rope',
  'a check for the command': '& $PSScriptRoot/lib.ps1\nif (Get-Command Get-Rope -ea 0) { Get-Rope }',
  'a module that a build makes may bring it': {
    ...LIB,
    'main.ps1':
      'param($Out = "$PSScriptRoot/out")\nif ($a) { $Out = "$Out/new" }\nImport-Module "$Out/Kit.psd1"\nGet-Rope',
    'other.ps1': '. $PSScriptRoot/lib.ps1\nGet-Rope',
  },
  'a block that other code may dot-source': '$tools = { function Get-Rope {} }\nImport-Block $tools\nGet-Rope',
  'a script that a dispatcher runs': {
    ...LIB,
    'main.ps1': '. $PSScriptRoot/lib.ps1\n& (Find-Task $args[0])',
    'task.ps1': 'Get-Rope',
  },
});

it('names the script that reaches a call in a function', () => {
  const [finding] = check('command-out-of-scope', {
    ...LIB,
    'climb.ps1': 'function Start-Climb { Get-Rope } # expect: command-out-of-scope',
    'good.ps1': '. $PSScriptRoot/lib.ps1; . $PSScriptRoot/climb.ps1; Start-Climb',
    'wrong.ps1': '& $PSScriptRoot/lib.ps1; . $PSScriptRoot/climb.ps1; Start-Climb',
  });
  expect(finding.message).toMatch(/^When wrong\.ps1 runs, Get-Rope is defined at lib\.ps1:1/);
});

rule('call-before-definition', {
  'through a function': 'function Start-Climb { Get-Rope } #!\nStart-Climb\nfunction Get-Rope {}',
  'before its load': 'Get-Rope #!\n. $PSScriptRoot/lib.ps1',
  'inside a function': 'function Start-Climb {\nGet-Rope #!\nfunction Get-Rope {}\n}\nStart-Climb',
  'inside a function that nothing here calls': 'function Start-Climb {\nGet-Rope #!\nfunction Get-Rope {}\n}',
  'begin runs first wherever it stands': 'end { Get-Rope }\nbegin { function Get-Rope {} }',
  'a trap or a handler runs later':
    'trap { Get-Rope }\n$button.Add_Click({ Get-Rope })\nfunction Get-Rope {}\nGet-Date',
});

rule('misspelled-command', {
  'slips of each kind':
    'function Restore-Settings {}\nRestore-Setings #!\nRestroe-Settings #!\nRestoreSettings #!\nWrite-Hostt a #!\nGet-ChildItems #!',
  'names that mean something else':
    'function Get-Mailbox {}\nSet-Mailbox\nGet-Mailbox2\nGet-XMailbox\nGet-VM\nGet-Disk\nGet-ADUser',
  'in a file of declarations': 'function Write-Log {}\nfunction Show-It { Write-Lgo } #!',
  'the command that a function wraps': 'function Get-Mailboxes { Get-Mailbox }\nGet-Mailboxes',
  'initials that begin a longer word': 'function Mount-Isox {}\nMount-ISO\nMount-Iso #!',
  'another short prefix': 'function Connect-AzeAccount {}\nConnect-AzAccount\nConnect-AzeAcount #!',
  'a wrapper without the hyphen': 'function GetPolicy { 1 }\nGet-Policy',
  'a load that cannot be followed': 'function Restore-Settings {}\n. $env:TOOLS\nRestore-Setings',
});

rule('command-not-in-runspace', {
  'a remote block': 'function Get-Rope {}\nInvoke-Command -ComputerName web { Get-Rope } #!',
  'a block in a variable': 'function Get-Rope {}\n$work = { Get-Rope } #!\nStart-ThreadJob -ScriptBlock $work',
  'an initialisation script':
    'function Get-Rope {}\n$first = { function Get-Rope {} }\nStart-Job -InitializationScript $first { Get-Rope }',
  'a load inside the block': '. $PSScriptRoot/lib.ps1\nStart-Job { . "$using:PSScriptRoot/lib.ps1"; Get-Rope }',
  'in a function that nothing here calls': 'function Get-Rope {}\nfunction Start-Climb { Start-Job { Get-Rope } } #!',
  'through a splat':
    'function Get-Rope {}\n$call = @{ ComputerName = 1; ScriptBlock = { Get-Rope } } #!\nInvoke-Command @call',
  'a session that was just opened':
    'function Get-Rope {}\n$s = New-PSSession web\nInvoke-Command -Session $s { Get-Rope } #!',
  'a session keeps what earlier calls defined': 'function Get-Rope {}\nInvoke-Command -Session $s { Get-Rope }',
});

rule('variable-not-in-runspace', {
  'a parameter of the function around it': 'function f($Name) { 1 | ForEach-Object -Parallel { $Name } } #!',
  'a block in a variable': '$name = 1\n$work = { $name } #!\nInvoke-Command -ComputerName web -ScriptBlock $work',
  'a local block': '$name = 1\nInvoke-Command { $name }',
  "the block's own, and PowerShell's":
    '$name = 1; $ErrorActionPreference = 1\nStart-Job { $name = 2; $name; $ErrorActionPreference; $env:name }',
  'one left in the session':
    '$name = 1\nInvoke-Command -Session $s { $name = 2 }\nInvoke-Command -Session $s { $name }',
});

rule('load-collision', {
  'twice in one file': 'function Get-Rope { 1 }\nfunction Get-Rope { 2 } #!\nGet-Rope',
  'over a loaded one': '. $PSScriptRoot/lib.ps1\nfunction Get-Rope { 2 } #!\nGet-Rope',
  'from two modules': {
    'A.psm1': 'function Get-Rope { 1 }',
    'B.psm1': 'function Get-Rope { 2 }',
    'main.ps1': 'Import-Module $PSScriptRoot/A.psm1\nImport-Module $PSScriptRoot/B.psm1 #!\nGet-Rope',
  },
  'one in each branch': 'if ($a) { function Get-Rope { 1 } } else { function Get-Rope { 2 } }\nGet-Rope',
  'the same file twice, or the same text':
    '. $PSScriptRoot/lib.ps1\n. $PSScriptRoot/lib.ps1\nfunction Get-Rope { }\nGet-Rope',
  'a parameter that is passed on': {
    'main.ps1': 'param($Site)\n. $PSScriptRoot/a.ps1 -Site $Site',
    'a.ps1': 'param($Site)',
  },
  'a default that starts from the variable': {
    'main.ps1': 'param($Site)\n. $PSScriptRoot/a.ps1',
    'a.ps1': "param($Site = (property Site 'north'))",
    'b.ps1': 'param($Site = $Site)',
    'second.ps1': 'param($Site)\n. $PSScriptRoot/b.ps1',
    'third.ps1': 'param($Site)\n. $PSScriptRoot/c.ps1 #!',
    'c.ps1': 'param($Site = $env:Site)',
  },
  'a hook that many plug-ins have': {
    ...Object.fromEntries([1, 2, 3].map((n) => [`plug/P${n}.psm1`, `function Start-Plug { ${n} }`])),
    'main.ps1': 'foreach ($file in Get-ChildItem $PSScriptRoot/plug/*.psm1) { Import-Module $file; Start-Plug }',
  },
  'a stand-in among tests that are plain scripts': {
    ...LIB,
    'tests/L0.ps1': '. $PSScriptRoot/../lib.ps1\nfunction Get-Rope { 2 }\nGet-Rope',
  },
  'plug-ins that define the same hook': {
    'plug/A.psm1': 'function Start-Plug { 1 }\nfunction Get-Rope { 1 }',
    'plug/B.psm1': 'function Start-Plug { 2 }\nfunction Get-Rope { Start-Plug } #!',
    'main.ps1': 'foreach ($file in Get-ChildItem $PSScriptRoot/plug/*.psm1) { Import-Module $file }\nGet-Rope',
  },
});

rule('shadows-built-in', {
  'a cmdlet and an alias': 'function Test-Path {} #!\nfunction gci {} #!\nfunction prompt {}\nfunction Test-Paths {}',
  "a test's stand-in": { 'a.Tests.ps1': 'function Test-Path {}' },
});

rule('missing-file', {
  'each kind of load': {
    'main.ps1': '& $PSScriptRoot/a.ps1 #!\nImport-Module $PSScriptRoot/Kit.psm1 #!',
    'b.cmd': 'rem expect: missing-file\npwsh -File "%~dp0c.ps1"',
  },
  'a path that goes to other code': [
    '$a = "$PSScriptRoot/a.ps1"\n$write = @{\nPath = $a\n}\nSet-Content @write -Value 1\n. $a',
    '$b = "$PSScriptRoot/b.ps1"\n[IO.File]::Copy($from, $b)\n& $PSScriptRoot/b.ps1',
    '$c = "$PSScriptRoot/" + "c" + ".psm1"\nif (-not (Test-There $c)) { exit }\nImport-Module $c -ErrorAction Stop',
    '$d = "$PSScriptRoot/d.ps1"\nWrite-Log "Loading $d"\n. $d #!',
    'Test-Path $name\n& $PSScriptRoot/e.ps1 $name #!',
    'function Import-Part($Part) {\n. $Part #!\n}\nImport-Part $PSScriptRoot/f.ps1',
  ].join('\n'),
  'a file that a loaded script makes': {
    'main.ps1': '& $PSScriptRoot/setup.ps1\n. $PSScriptRoot/local.ps1\n. $PSScriptRoot/other.ps1 #!',
    'setup.ps1': '$text | Out-File $PSScriptRoot/local.ps1',
  },
  'a batch file that checks for it, or makes it': {
    'a.cmd': 'if exist "%~dp0local.ps1" pwsh -File "%~dp0local.ps1"',
    'b.cmd': 'set S=%~dpn0.ps1\nif not exist "%S%" exit /b\npwsh -File "%S%"',
    'c.cmd': 'echo Get-Date> "%~dp0made.ps1"\npwsh -File "%~dp0made.ps1"',
    'd.cmd': 'echo Running gone.ps1 > log\nrem expect: missing-file\npwsh -File "%~dp0gone.ps1" > log',
  },
  'a manifest': { 'Kit.psd1': "@{ ModuleVersion = '1.0'\nNestedModules = 'Part.psm1' } #!" },
  'a relative path with a near name': '. .\\libb.ps1 #!\n. .\\elsewhere.ps1 # lib.ps1',
  'a folder that the script fills first': [
    '& $PSScriptRoot/kit/early.ps1 #!',
    'Expand-Archive kit.zip "$PSScriptRoot\\Kit"\n& $PSScriptRoot/kit/v1/run.ps1',
    '& $PSScriptRoot/other/run.ps1 #!',
  ].join('\n'),
  'paths that are cut up as text': {
    'Jobs/a.ps1': [
      '. "$PSScriptRoot.\\b.ps1"',
      '. "$PSScriptRoot..\\b.ps1" #!',
      '. ([IO.Path]::GetDirectoryName("$PSScriptRoot\\") + "\\b.ps1")',
      '. ([IO.Path]::GetDirectoryName($PSScriptRoot) + "\\b.ps1") #!',
      '. ($PSCommandPath.TrimEnd($MyInvocation.MyCommand.Name) + "b.ps1")',
      '. ("$PSScriptRoot\\".TrimEnd("\\Jobs") + "\\c.ps1")',
      '. ($PSScriptRoot.Replace("\\jobs", "", $true, $null) + "\\c.ps1")',
      ". (($PSScriptRoot -replace '^(.:\\\\.*)\\\\Jobs', '$1') + '\\c.ps1')",
      ". (($PSScriptRoot -replace '\\\\Tasks') + '\\c.ps1') #!",
    ].join('\n'),
    'Jobs/b.ps1': '',
    'c.ps1': '',
  },
  'a file that is checked, made or built': [
    '$local = "$PSScriptRoot/local.ps1"\nif (-not (Test-Path $local)) { return }\n. $local',
    'Set-Content $PSScriptRoot/made.ps1 1\n. $PSScriptRoot/made.ps1',
    'Import-Module $PSScriptRoot/bin/Kit.psd1',
    '. $PSScriptRoot/../above.ps1',
  ].join('\n'),
});

rule('path-case-differs', { 'a folder or a file': '. $PSScriptRoot/LIB.ps1 #!\n. $PSScriptRoot/lib.ps1' });

rule('path-depends-on-location', {
  'unless the script sets it': '& .\\lib.ps1 #!\nPush-Location $PSScriptRoot\n& .\\lib.ps1',
});

rule('load-cycle', {
  'a loop that takes in its own file': 'Get-ChildItem $PSScriptRoot/*.ps1 | ForEach-Object { . $_ } #!',
  'a loop that leaves it out':
    'Get-ChildItem $PSScriptRoot/*.ps1 -Exclude $MyInvocation.MyCommand.Name | ForEach-Object { . $_ }',
  'a guard that is no if': {
    'a.ps1': 'try { Get-Command Get-Rope -ErrorAction Stop } catch { . $PSScriptRoot/b.ps1 }',
    'b.ps1': 'function Get-Rope {}\n. $PSScriptRoot/a.ps1',
  },
  'a guard in either file': {
    'a.ps1': 'if (-not $loaded) { . $PSScriptRoot/b.ps1 }',
    'b.ps1': '$loaded = $true\n. $PSScriptRoot/a.ps1',
  },
});

rule('export-not-defined', {
  'in a list over several lines': {
    'Kit.psm1': "function Get-Rope {}\nExport-ModuleMember -Function @(\n'Get-Rope'\n'Get-Hook' #!\n'Set-*')",
  },
  'a placeholder that a build replaces': {
    'Kit.psd1': "@{ RootModule = 'Kit.psm1'; FunctionsToExport = '<Functions>', '{{public}}',\n'Get-Rope ' } #!",
    'Kit.psm1': 'function Get-Rope {}',
  },
  'a root module without its extension': {
    'Kit.psd1': "@{ RootModule = 'Kit'; FunctionsToExport = 'Get-Rope',\n'Get-Hook' } #!",
    'Kit.psm1': 'function Get-Rope {}',
  },
  'a module that a build fills': {
    'Kit.psd1': "@{ RootModule = 'Kit.psm1'; FunctionsToExport = 'Get-Rope',\n'Get-Hook' } #!",
    'Kit.psm1': '',
    'Public/Get-Rope.ps1': 'function Get-Rope {}',
  },
  'functions that are made by a path in a variable': {
    'Kit.psm1': "$path = 'Function:\\{0}' -f 'Get-Rope'\nNew-Item $path -Value $code\nExport-ModuleMember Get-Rope",
  },
  'a compiled or unknown part': {
    'A.psd1': "@{ RootModule = 'A.dll'; FunctionsToExport = 'Get-Rope' }",
    'B.psm1': '. $env:PARTS\nExport-ModuleMember Get-Rope',
  },
});

rule('assignment-stays-local', {
  'a flag and a counter':
    '$failed = $false; $count = 0\nfunction f { $failed = $true } #!\nfunction g { $count = $count + 1 } #!\nf; g\n"$failed $count"',
  'in a loaded file': {
    'lib.ps1': 'function Connect-Site { $session = 1 } #!',
    'main.ps1': '. $PSScriptRoot/lib.ps1\nConnect-Site\n"$session"',
  },
  'used, dot-sourced, or returned':
    'function f { $a = 1; $a }\nfunction g { $b = 1 }\nfunction h { $c = 1 }\nf; . g; $c = h\n"$a $b $c"',
  'a read that the call never leads to': 'function f { $a = 1 }\nif ($args) { f; return }\n"$a"',
  "the caller's own result": 'function f { $result = Start-Thing }\n$result = Get-Thing\nf\n$result',
});

rule('hidden-input', {
  "a loop's variable, read in a function": {
    'main.ps1': 'foreach ($site in 1, 2) { & $PSScriptRoot/a.ps1 }',
    'a.ps1': 'function f { $site } #!\nf',
  },
  'not when dot-sourced, declared or global': {
    'main.ps1': '$a = 1; $b = 2; $global:c = 3\n& $PSScriptRoot/called.ps1\n. $PSScriptRoot/sourced.ps1',
    'called.ps1': 'param($b)\n"$a" #!\n"$b $c $PWD"',
    'sourced.ps1': '"$a"',
  },
});

rule('args-in-script-block', {
  'blocks that get none': '1 | % { $args } #!\nStart-Job { $args[0] } #!\n& { $args } #!\n$list.Where({ $args }) #!',
  'blocks that get some, or may':
    '& { $args } 1\nStart-Job { $args } -Args 1\n$work = { $args }\n$list.ForEach({ $args }, 1)\nMock f { $args }',
});

rule('dot-source-runs-code', {
  'not a library, or a script that returns early': {
    'a.Tests.ps1': '. $PSScriptRoot/lib.ps1\n. $PSScriptRoot/job.ps1\nGet-Rope; Get-Hook',
    'lib.ps1': 'Set-StrictMode -Version 3\nfunction Get-Rope {}',
    'job.ps1': "function Get-Hook {}\nif ($MyInvocation.InvocationName -eq '.') { return }\nGet-Hook",
  },
});

it.each([
  ['Kit/Kit.psm1', '', "It is in Kit.psm1, which the manifest does not load. Add RootModule = 'Kit.psm1'."],
  [
    'Kit/old/seed.ps1',
    "RootModule = 'Kit.psm1'",
    'It is in Kit/old/seed.ps1. Load that file, or take it off the list.',
  ],
  ['Other/seed.ps1', "RootModule = 'Kit.psm1'", 'Define it, or take it off the list.'],
])('a listed function that lies in %s, which the module does not load', (home, root, remedy) => {
  const findings = check('export-not-defined', {
    'Kit/Kit.psd1': `@{ ModuleVersion = '1.0'; ${root}\nFunctionsToExport = 'Get-Seed'   # expect: export-not-defined\n}`,
    'Kit/Kit.psm1': 'function Remove-Weed { }',
    [home]: 'function Get-Seed { }',
  });
  expect(findings.map(({ message }) => message)).toEqual([`The module defines no function Get-Seed. ${remedy}`]);
});
