// Loads and names that only look wrong.
import { expect, it } from 'vitest';
import { Linker } from '../../../core/project/linker.ts';
import { analyse, catalog, check } from '../../check.ts';
import { sourceOf } from '../../summarise.ts';

const LIB = { 'lib.ps1': 'function Get-Rope {}' };

it('a bare script name may be on the PATH', () => {
  check('missing-file', {
    'main.ps1': '. Helps.ps1\n. ./Helps.ps1   # expect: missing-file',
    'Help.ps1': '$topics = 1',
  });
});

it.each([
  [4, 1, 'warning'],
  [5, 5, 'warning'],
  [5, 4, 'hint'],
])('where %i scripts lack a library that %i load, each gets a %s', (lacking, loading, severity) => {
  const scripts = (count, name, text) => Array.from({ length: count }, (_, n) => [`${name}${n}.ps1`, text]);
  const files = [
    ...scripts(lacking, 'step', 'Get-Rope'),
    ...scripts(loading, 'job', '. $PSScriptRoot/lib.ps1\nGet-Rope'),
  ];
  const { findings } = analyse({ ...LIB, ...Object.fromEntries(files) });
  expect(findings.map((found) => `${found.severity} ${found.rule}`)).toEqual(
    Array(lacking).fill(`${severity} command-out-of-scope`),
  );
});

it.each([
  ['', ''],
  ['Update-Package', '   # expect: load-collision'],
])('a script may override a global hook that it has loaded, if only an outside host calls that: %s', (call, marker) =>
  check('load-collision', {
    'base.ps1': `function global:Update-Package { 'base' }\n${call}`,
    'main.ps1': `. $PSScriptRoot/base.ps1\nfunction global:Update-Package { 'own' }${marker}`,
  }),
);

it.each([
  [['a'], 'Did you mean a/lib.ps1?'],
  [['a', 'b'], 'Did you mean a/lib.ps1 or b/lib.ps1?'],
  [['a', 'b', 'd', 'e'], 'Correct the path, or remove the load.'],
])('a missing file has namesakes in %j', (folders, remedy) => {
  const namesakes = Object.fromEntries(folders.map((folder) => [`${folder}/lib.ps1`, '']));
  const [{ message }] = check('missing-file', {
    ...namesakes,
    'c/main.ps1': '. $PSScriptRoot/lib.ps1   # expect: missing-file',
  });
  expect(message).toBe(`There is no c/lib.ps1. ${remedy}`);
});

it.each([
  ['old/Kit.psm1', ''],
  ['src/lib/Kit.psm1', '   # expect: missing-file'],
])("a manifest's own .psm1 is left to a build, unless it has moved within the module: %s", (namesake, marker) =>
  check('missing-file', { [namesake]: '', 'src/Kit.psd1': `@{ RootModule = 'Kit.psm1' }${marker}` }),
);

it('a job finds what its own module exports, and another machine does not', () => {
  const rule = 'command-not-in-runspace';
  check(rule, {
    'Lab/Lab.psd1': "@{ RootModule = 'Lab.psm1'; ModuleVersion = '1.0'; FunctionsToExport = 'Get-Lab', 'Wait-Lab' }",
    'Lab/Lab.psm1': `function Get-Lab { 1 }
function Get-Inner { 2 }
function Wait-Lab {
    Start-Job { Get-Lab }
    Start-Job { Get-Inner }   # expect: ${rule}
    Invoke-Command -ComputerName db1 { Get-Lab }   # expect: ${rule}
}`,
  });
});

it('a block for another machine may mean an imported namesake of a function', () => {
  check(
    'unknown-parameter',
    `function Import-Image { [CmdletBinding()] param($IsoPath) }
Invoke-OnHost -ComputerName db1 { Import-Module Toolkit; Import-Image -Path a }
Invoke-Retry { Import-Image -Path a }   # expect: unknown-parameter`,
  );
});

it('an empty export list may be filled by a build, unless the manifest itself is imported', () => {
  check('command-out-of-scope', {
    'Lab/Lab.psd1': "@{ RootModule = 'Lab.psm1'; ModuleVersion = '1.0'; FunctionsToExport = @() }",
    'Lab/Lab.psm1': 'function Get-Lab { 1 }',
    'by-name.ps1': 'Import-Module Lab\nGet-Lab',
    'by-path.ps1': 'Import-Module "$PSScriptRoot/Lab/Lab.psd1"\nGet-Lab   # expect: command-out-of-scope',
  });
});

it('an alias is not assumed from a module where another file gives it another meaning', () => {
  const module = { 'Tools/Tools.psm1': 'function New-Pit { [CmdletBinding()] param() }\nSet-Alias pit New-Pit' };
  check('unknown-parameter', { ...module, 'main.ps1': '. $loader\npit -Deep   # expect: unknown-parameter' });
  const rival = 'function New-Hole { param([switch]$Deep) }\nSet-Alias pit New-Hole';
  check('unknown-parameter', { ...module, 'lib.ps1': rival, 'main.ps1': '. $loader\npit -Deep' });
});

it('a load in a branch is not missing when another branch finds the file', () => {
  const files = { 'Public/Get-Rope.ps1': 'function Get-Rope {}' };
  const load = (folder) => `. "$PSScriptRoot/${folder}/Get-Rope.ps1"`;
  check('missing-file', { ...files, 'main.ps1': `if ($args) { ${load('Private')} } else { ${load('Public')} }` });
  check('missing-file', { ...files, 'main.ps1': `if ($args) { ${load('Private')} }   # expect: missing-file` });
});

it('the singular of a function is another command when it is given other parameters', () => {
  check(
    'misspelled-command',
    `function Get-Groups($Path) { $Path }
Get-Group -Filter *
Get-Group -Path a   # expect: misspelled-command`,
  );
});

it('a file that is checked first is not missing when InvokeScript loads it', () => {
  const path = '"$PSScriptRoot/built.ps1"';
  const load = `$ExecutionContext.InvokeCommand.InvokeScript($false, [scriptblock]::Create([IO.File]::ReadAllText(${path})), $null, $null)`;
  check('missing-file', { 'main.ps1': `$isBuilt = Test-Path ${path}\nif ($isBuilt) { ${load} }` });
  check('missing-file', { 'main.ps1': `${load}   # expect: missing-file` });
});

it("only tests are assumed to mean a test's global stand-in", () => {
  check('unknown-parameter', {
    'a.Tests.ps1': 'function global:az { [CmdletBinding()] param() }',
    'b.Tests.ps1': '. $loader\naz -Query a   # expect: unknown-parameter',
    'main.ps1': '. $loader\naz -Query a',
  });
});

it('a wrapper that runs its own name in a job means the command there', () => {
  check('command-not-in-runspace', 'function Install-Role { Start-Job { Install-Role } }\nInstall-Role');
});

it("a test's stand-in is not a definition that comes too late", () => {
  check('call-before-definition', {
    'Kit.psm1': 'function Update-Kit { Get-Latest }',
    'a.Tests.ps1': 'Import-Module $PSScriptRoot/Kit.psm1\nInModuleScope Kit { function global:Get-Latest {} }',
  });
});

it('beside an outside module, a name that is given what its look-alike lacks is another command', () => {
  check(
    'misspelled-command',
    'Import-Module Vendor\nnewCimSession -Target a\nnewCimSession -ComputerName a   # expect: misspelled-command',
  );
});

it('a module loads by itself for a script that extends the module path', () => {
  const folder = (first, marker) => ({
    'main.ps1': `${first}\nGet-Rope${marker}\nImport-Module $PSScriptRoot/Modules/Kit`,
    'Modules/Kit/Kit.psm1': 'function Get-Rope {}',
  });
  check('call-before-definition', folder('Get-Date', '   # expect: call-before-definition'));
  check('call-before-definition', folder('$env:PSModulePath += ";$PSScriptRoot/Modules"', ''));
});

it('a $PSScriptRoot that is a parameter, or is given another folder, is not the folder of its file', () =>
  check('missing-file', {
    'shared.ps1': '',
    'lib/given.ps1': `function Start-It([string]$PSScriptRoot) {
  . $PSScriptRoot/shared.ps1
  & { . $PSScriptRoot/shared.ps1 }   # expect: missing-file
}`,
    'lib/above.ps1': '$PSScriptRoot = Split-Path $PSScriptRoot\n. $PSScriptRoot/shared.ps1',
    'lib/old.ps1': '$PSScriptRoot = $elsewhere.Folder\n. $PSScriptRoot/shared.ps1   # expect: missing-file',
  }));

it('a script that only an event handler loads has what its loader has, and is no entry', () => {
  const files = (marker) => ({
    ...LIB,
    'form.ps1': '. $PSScriptRoot/lib.ps1\n$button.Add_Click({ . $PSScriptRoot/part.ps1 })\nShow-Form',
    'part.ps1': `Get-Rope${marker}`,
  });
  check('command-out-of-scope', files(''));
  check('command-out-of-scope', files('   # expect: command-out-of-scope'), { entries: ['part.ps1'] });
  expect(analyse(files('')).files.get('part.ps1').role).toBe('library');
});

it('a function that is defined only if it is missing, or has the name of a program, may come from elsewhere', () =>
  check('command-out-of-scope', {
    'lib.ps1':
      'if (-not (Test-Path Function:Write-Note)) { function Write-Note {} }\nfunction Get-Rope {}\nfunction chmod {}',
    'local.ps1': '. $PSScriptRoot/lib.ps1\nWrite-Note',
    'hosted.ps1': 'Write-Note\nchmod +x a\nGet-Rope   # expect: command-out-of-scope',
  }));

it('a script that keeps what a function was reckons with its absence', () =>
  check('call-before-definition', '$earlier = ${function:Get-Tide}\nif ($earlier) { Get-Tide }\nfunction Get-Tide {}'));

it('a load may be silenced by its splat', () => {
  const load = (action, marker) =>
    `$p = @{ ErrorAction = '${action}' }\nImport-Module $PSScriptRoot/Gone.psm1 @p${marker}`;
  check('missing-file', load('Ignore', ''));
  check('missing-file', load('Stop', '   # expect: missing-file'));
});

it('a splatted -NoNewScope defines its functions here', () => {
  const script = (option, marker) => `function Get-Tide { [CmdletBinding()] param($Harbour) }
$p = @{ ${option} ScriptBlock = { function Get-Tide { [CmdletBinding()] param($Port) } } }
Invoke-Command @p
Get-Tide -Port 1${marker}`;
  check('unknown-parameter', script('NoNewScope = $true;', ''));
  check('unknown-parameter', script('', '   # expect: unknown-parameter'));
});

it('a function in a file that is not loaded is not taken for the program of its name', () =>
  check('ignored-argument', { 'lib.ps1': 'function chmod {}', 'main.ps1': 'chmod +x a' }));

it("a function with a program's name can still be called too soon", () =>
  check('call-before-definition', 'Unzip a.zip   # expect: call-before-definition\nfunction Unzip($File) {}'));

it('a load may be optional, or of a file that is downloaded first', () =>
  check(
    'missing-file',
    `try { . $PSScriptRoot/secrets.ps1 } catch { Write-Warning 'No secrets' }
curl.exe -o $PSScriptRoot/tool.ps1 $address
. $PSScriptRoot/tool.ps1
try { . $PSScriptRoot/needed.ps1 } catch { exit 1 }   # expect: missing-file
try { . $PSScriptRoot/first.ps1; Start-Work } catch { Write-Warning $_ }   # expect: missing-file`,
  ));

it('a branch of a function that also runs later may wait for a definition', () => {
  const menu = (marker, rest) =>
    `function Start-Menu($IsFirst) { if (-not $IsFirst) { Show-More } }${marker}
Start-Menu $true
function Show-More { 'more' }
${rest}`;
  check('call-before-definition', menu('', 'Start-Menu $false'));
  check('call-before-definition', menu('   # expect: call-before-definition', ''));
});

it('a call may be tried to learn that its command is missing', () =>
  check('call-before-definition', 'try { Show-A } catch [CommandNotFoundException] { }\nfunction Show-A { }'));

it('a branch of a loop may wait for a definition that an earlier round makes', () =>
  check(
    'call-before-definition',
    `foreach ($round in 1, 2) { if ($round -gt 1) { Show-A }; function Show-A { } }
while ($isRunning) { Show-B; function Show-B { } }   # expect: call-before-definition
foreach ($round in 1, 2) { if ($round -gt 1) { Show-C } }; function Show-C { }   # expect: call-before-definition`,
  ));

it('a call that comes too soon is pointed to the first of several definitions', () => {
  const text = 'Show-It   # expect: call-before-definition\nfunction Show-It { 1 }\nfunction Show-It { 2 }';
  expect(check('call-before-definition', text)[0].message).toContain('before line 2');
});

it('a script that another runs is pointed to its own later definition, not to the call that runs it', () => {
  const [{ message }] = check('call-before-definition', {
    'main.ps1': '& $PSScriptRoot/part.ps1',
    'part.ps1': 'Show-It   # expect: call-before-definition\nfunction Show-It { 1 }',
  });
  expect(message).toContain('before line 2');
});

it.each([
  ['utf-8', 'Pr\x81fung', ['missing-file']],
  ['windows-1252', 'Pr\x81fung', []],
  ['windows-1252', 'Prufung', ['missing-file']],
])('in %s, the path %j gives %j', (encoding, name, rules) => {
  const launcher = { ...sourceOf('run.bat', `powershell -File "%~dp0${name}.ps1"`), encoding };
  const { findings } = new Linker({ catalog }).link([sourceOf('Prüfung.ps1', ''), launcher]);
  expect(findings.map(({ rule }) => rule)).toEqual(rules);
});

it('plug-ins that are used in turn do not collide', () => {
  const folder = (main, marker = '') => ({
    'main.ps1': main,
    'plugins/a.ps1': 'function Invoke-Plugin { 1 }',
    'plugins/b.ps1': `function Invoke-Plugin { 2 }${marker}`,
  });
  const listing = 'Get-ChildItem $PSScriptRoot/plugins/*.ps1';
  check('load-collision', folder(`${listing} | ForEach-Object { . $_.FullName; Invoke-Plugin }`));
  check('load-collision', folder(`foreach ($file in ${listing}) { . $file; Invoke-Plugin }`));
  check('load-collision', folder(`${listing} | % { . $_.FullName }; Invoke-Plugin`, '   # expect: load-collision'));
});

it('an argument is not ignored if one of the definitions that it may reach takes it', () =>
  check(
    'ignored-argument',
    `if ($IsWindows) { function Get-It($A) { $A } } else { function Get-It($B) { $B } }
Get-It -A 1
Get-It 1 2   # expect: ignored-argument`,
  ));

it('-NoClobber leaves a built-in command as it is', () => {
  const folder = (option, marker) => ({
    'm.psm1': 'function Get-Item { [CmdletBinding()] param($Other) }',
    'main.ps1': `Import-Module $PSScriptRoot/m.psm1 ${option}\nGet-Item -Path a${marker}`,
  });
  check('unknown-parameter', folder('-NoClobber', ''));
  check('unknown-parameter', folder('', '   # expect: unknown-parameter'));
});

it.each([
  ['Microsoft.PowerShell_profile.ps1', '', ''],
  ['build.ps1', 'Invoke-psake $PSScriptRoot/steps/pack.ps1', ''],
  ['build.ps1', 'foreach ($step in Get-Content steps.txt) { & $step }', ''],
  ['build.ps1', '$code = [scriptblock]::Create((Get-Content $file -Raw)); Invoke-Command $code', ''],
  ['build.ps1', 'Start-Job -FilePath $PSScriptRoot/steps/pack.ps1', '   # expect: command-out-of-scope'],
  ['build.ps1', 'Invoke-psake $PSScriptRoot/steps/other.ps1', '   # expect: command-out-of-scope'],
])('what %s loads, before `%s`, and a script of its folder', (path, line, marker) =>
  check('command-out-of-scope', {
    ...LIB,
    [path]: `. $PSScriptRoot/lib.ps1\n${line}`,
    'steps/pack.ps1': `Get-Rope${marker}`,
  }),
);

it('a script may make global functions whose names are worked out', () => {
  const folder = (prefix, marker) => ({
    'lib.ps1': `function Get-Rope {}\nforeach ($f in $all) { Set-Item "function:${prefix}$($f.Name)" $f.ScriptBlock }`,
    'main.ps1': `& $PSScriptRoot/lib.ps1\nGet-Rope${marker}`,
  });
  check('command-out-of-scope', folder('global:', ''));
  check('command-out-of-scope', folder('', '   # expect: command-out-of-scope'));
});

it('a call may be tried to see whether its function has to be loaded', () => {
  const folder = (remedy, marker) => ({
    ...LIB,
    'main.ps1': `try { Get-Rope } catch { ${remedy} }${marker}\n. $PSScriptRoot/lib.ps1`,
  });
  check('call-before-definition', folder('Install-Tools', ''));
  check('call-before-definition', folder('Write-Warning $_', '   # expect: call-before-definition'));
});

it('an initialisation script that is not seen may set any variable of a job', () =>
  check(
    'variable-not-in-runspace',
    `$limit = 1
Start-Job { $limit } -InitializationScript $first
Start-Job { $limit } -InitializationScript { . $env:SETTINGS }
Start-Job { $limit } -InitializationScript { Set-StrictMode -Off }  # expect: variable-not-in-runspace`,
  ));

it('a listing of a place that the script has gone to is not one of its own folder', () => {
  const loadAll = 'Get-ChildItem . -Filter *.ps1 | ForEach-Object { . $_ }';
  check('load-cycle', `${loadAll}  # expect: load-cycle`);
  check('load-cycle', `Set-Location C:\\Demo\n${loadAll}`);
});

it('a global function may be left from an earlier run that a variable tells of', () =>
  check(
    'call-before-definition',
    `if (Test-Path variable:Watcher) { Reset-Watch }
if (Test-Path variable:Watcher) { Reset-Clock }  # expect: call-before-definition
if (Test-Path watch.log) { Reset-Timer }  # expect: call-before-definition
function global:Reset-Watch { }
function global:Reset-Timer { }
function Reset-Clock { }`,
  ));

it.each([
  ['Import-Module $PSScriptRoot/real.psm1; Get-Rope @args', ''],
  ['Import-Module $PSScriptRoot/real.psm1; 2', '   # expect: load-collision'],
])('a facade and the function that it loads do not collide: %s', (body, marker) =>
  check('load-collision', {
    'facade.psm1': `function Get-Rope { ${body} }`,
    'real.psm1': 'function Get-Rope { 1 }',
    'main.ps1': `Import-Module $PSScriptRoot/facade.psm1\nImport-Module $PSScriptRoot/real.psm1${marker}\nGet-Rope`,
  }),
);

it('a manifest may list a function under its default prefix too, so that it loads on demand', () =>
  check('export-not-defined', {
    'Kit.psd1': `@{
    ModuleVersion = '1.0'; RootModule = 'Kit.psm1'; DefaultCommandPrefix = 'Camp'
    FunctionsToExport = 'Get-Rope', 'Get-CampRope',
        'Get-CampPeg'   # expect: export-not-defined
}`,
    'Kit.psm1': `function Get-Rope { }
Export-ModuleMember Get-Rope
Export-ModuleMember Get-CampRope   # expect: export-not-defined`,
  }));

it('a job finds the command that a stub only loads on its first call', () =>
  check(
    'command-not-in-runspace',
    `function Show-Toast { Remove-Item function:Show-Toast; Import-Module Toasts; Show-Toast @args }
function Show-Banner { Import-Module Toasts; Show-Toast @args }
Start-Job { Show-Toast }
Start-Job { Show-Banner }   # expect: command-not-in-runspace`,
  ));

it('a function behind a syntax error is not said to be missing from its module', () =>
  check('export-not-defined', {
    'Kit.psm1': `. $PSScriptRoot/Rope.ps1
Export-ModuleMember Get-Rope`,
    'Rope.ps1': '$size = "long; function Get-Rope { }   # expect: syntax-error',
  }));

it('a finding that is no syntax error hides no function', () => {
  const { findings } = analyse({
    'Kit.psm1': `# function Get-Peg { }
function Get-Rope { param([Parameter(ValueFromPipeline)]$Size) $Size }
Export-ModuleMember Get-Rope, Get-Peg`,
  });
  expect(findings.map(({ rule }) => rule).sort()).toEqual(['export-not-defined', 'missing-process-block']);
});

it('a file that a condition may keep off an export list is not missed as a function', () =>
  check('export-not-defined', {
    'Kit.psm1': `$public = @()
foreach ($part in 'Private', 'Public') {
    foreach ($file in Get-ChildItem (Join-Path $PSScriptRoot $part) -Filter *.ps1) {
        . $file.FullName
        if ($part -eq 'Public') { $public += $file.BaseName }
    }
}
Export-ModuleMember -Function $public`,
    'Private/Get-Knots.ps1': 'function Get-Bowline { }',
    'Public/Get-Rope.ps1': 'function Get-Rope { }',
  }));

it('a command that is not known may dot-source the block that loads a file', () =>
  check('command-out-of-scope', {
    'lib/tools.ps1': 'function Get-Ladder { }',
    'followed.ps1': 'Use-Group { . $PSScriptRoot/lib/tools.ps1 }\nGet-Ladder',
    'unfollowed.ps1': 'Use-Group { . $env:TOOLS }\nGet-Ladder',
    'called.ps1': '& { . $PSScriptRoot/lib/tools.ps1 }\nGet-Ladder   # expect: command-out-of-scope',
  }));

it('a module may get from its importer what one of its jobs imports too', () =>
  check('command-out-of-scope', {
    'Shell.psm1': 'function Set-Shell { }',
    'Jobs.psm1': 'function Start-Work { Start-Job -FilePath $PSScriptRoot/job.ps1 }\nfunction Stop-Work { Set-Shell }',
    'job.ps1': 'Import-Module $PSScriptRoot/Shell.psm1\nfunction Get-Own { }',
    'main.ps1': 'Start-Job -FilePath $PSScriptRoot/job.ps1\nGet-Own   # expect: command-out-of-scope',
  }));

it("a module's exports may be called in any order, unless a script shows which", () => {
  const files = (marker) => ({
    'Kit.psm1': `
      function Use-Kit { Get-Saw; Get-Own }${marker}
      function Initialize-Kit { Import-Module $PSScriptRoot/Saw.psm1; function script:Get-Own { } }
      function Test-Kit { Get-Axe; . $PSScriptRoot/axe.ps1 }   # expect: call-before-definition`,
    'Saw.psm1': 'function Get-Saw { }',
    'axe.ps1': 'function Get-Axe { }',
  });
  check('call-before-definition', files(''));
  check('call-before-definition', {
    ...files('   # expect: call-before-definition'),
    'main.ps1': 'Import-Module $PSScriptRoot/Kit.psm1\nUse-Kit\nInitialize-Kit',
  });
});

it('a module loads by itself for a loaded script that sets the module path through .NET', () =>
  check('call-before-definition', {
    'Modules/Kit/Kit.psm1': 'function Get-Saw { }',
    'settings.ps1': '[Environment]::SetEnvironmentVariable("PSModulePath", $paths)\nGet-Saw',
    'main.ps1': '. $PSScriptRoot/settings.ps1\nImport-Module $PSScriptRoot/Modules/Kit/Kit.psm1',
  }));

it('one choice of a menu may load what another uses', () => {
  const files = (main, marker = '') => ({
    'main.ps1': main,
    'use.ps1': `Get-Saw${marker}`,
    'connect.ps1': 'Import-Module $PSScriptRoot/Saw.psm1',
    'Saw.psm1': 'function Get-Saw { }',
  });
  const [use, connect] = ['& $PSScriptRoot/use.ps1', '& $PSScriptRoot/connect.ps1'];
  check('call-before-definition', files(`do { switch (Read-Host) { 1 { ${use} } 2 { ${connect} } } } while ($true)`));
  for (const main of [
    `if ($a) { ${use} }\n${connect}`,
    `${use}\nif ($a) { ${connect} }`,
    `if ($a) { ${use}; ${connect} }`,
  ])
    check('call-before-definition', files(main, '   # expect: call-before-definition'));
});

it('a method may have loaded what is called after it', () =>
  check('call-before-definition', {
    'main.ps1': 'class Shed { static Open() { Import-Module $PSScriptRoot/Saw.psm1 } }\n[Shed]::Open()\nGet-Saw',
    'Saw.psm1': 'function Get-Saw { }',
  }));

it.each([
  ['Remove-Module Old', ''],
  ['', '   # expect: load-collision'],
])('modules collide only if both may be there: %j', (between, marker) =>
  check('load-collision', {
    'main.ps1': `Import-Module ./Old.psm1\nGet-Saw\n${between}\nImport-Module ./New.psm1${marker}\nGet-Saw`,
    'Old.psm1': 'function Get-Saw { 1 }',
    'New.psm1': 'function Get-Saw { 2 }',
  }),
);

it("one task's import is certain inside that task alone", () =>
  check('unknown-parameter', {
    'kit.build.ps1': `
      task Old { Import-Module $PSScriptRoot/Old.psm1 }
      task New { Import-Module $PSScriptRoot/New.psm1; Get-Saw -Old 1 }   # expect: unknown-parameter
      task Use Old, { Get-Saw -Old 1 }`,
    'Old.psm1': 'function Get-Saw { [CmdletBinding()] param($Old) }',
    'New.psm1': 'function Get-Saw { [CmdletBinding()] param($New) }',
  }));

it('a function that repeats a constant of its caller, with a cast, hides nothing from it', () =>
  check(
    'assignment-stays-local',
    '$root = [uint32] "0x80000002"\nfunction Get-Key { $root = [uint32] "0x80000002" }\nGet-Key\n$root',
  ));

it.each([
  ['tests/suite.ps1', ''],
  ['suite.ps1', '   # expect: unknown-parameter'],
])('a flag that a catch raises shows a failure to be expected only among tests: %s', (path, marker) =>
  check('unknown-parameter', { [path]: `try { Get-Date -Nope } catch { $threw = $true }${marker}` }),
);

it('a loop may try a call, and load its function if that fails', () =>
  check('call-before-definition', {
    'main.ps1': 'while ($true) { try { Get-Saw; break } catch { . $PSScriptRoot/saw.ps1 } }',
    'saw.ps1': 'function Get-Saw { }',
  }));

it("a module's function and a caller outside the module share a variable's name by chance", () =>
  check('assignment-stays-local', {
    'Kit.psm1': `
      function Set-Mark { $mark = 'b' }
      function Set-Count { $count = 2 }   # expect: assignment-stays-local
      function Get-Count { $count = 1; Set-Count; $count }`,
    'main.ps1': "Import-Module ./Kit.psm1\n$mark = 'a'\nSet-Mark\n$mark",
  }));
