import { test } from 'vitest';
import { check } from '../../check.ts';

const { raw } = String;
const JOB = 'param($Item, [int[]]$Ids, [string]$Csv, [switch]$All) "$Item $Ids $Csv $All $args"';

test('object-becomes-string', () =>
  check('object-becomes-string', {
    'job.ps1': JOB,
    'main.ps1': `
      param([pscredential]$Login, [string]$Name, $Any)
      $item = [pscustomobject]@{ Id = 1 }
      $ids = 1, 2
      $table = @{ Item = 1 }
      pwsh -File ./job.ps1 -Item $item   # expect: object-becomes-string
      pwsh -File ./job.ps1 -Item $Login   # expect: object-becomes-string
      pwsh -File ./job.ps1 -Ids $ids   # expect: object-becomes-string
      pwsh -File ./job.ps1 -Ids 1,2   # expect: object-becomes-string
      Start-Process pwsh "-File ./job.ps1 -Item $table"   # expect: object-becomes-string
      pwsh -Command "./job.ps1 -Item $table"   # expect: object-becomes-string
      pwsh -File ./job.ps1 -Item $item.Id -Csv a,b
      pwsh -File ./job.ps1 -Item $Name -Csv $Any
      pwsh -File ./job.ps1 @table
      pwsh -Command ./job.ps1 -Ids 1,2
      pwsh { $args } -Args $item
    `,
  }));

test('command-expanded-by-caller', () =>
  check(
    'command-expanded-by-caller',
    `
    powershell "Get-Date; $n = 1"   # expect: command-expanded-by-caller
    pwsh -c "foreach ($f in 1..2) { 1 }"   # expect: command-expanded-by-caller
    pwsh -c "$env:MODE = 'x'; Get-Date"   # expect: command-expanded-by-caller
    pwsh -c "Get-Process | Where-Object { $_.Id }"   # expect: command-expanded-by-caller
    Start-Process pwsh -ArgumentList '-Command', "$n = 1"   # expect: command-expanded-by-caller
    1 | ForEach-Object { pwsh -c "if (1) { echo $_ }" }
    pwsh -c "\`$n = $other; echo $n=1; @{ $key = 1 }"
    pwsh -c "Set-Content app.ini 'mode=1; $key=2'"; pwsh -c "if (1) { Get-Item '$_' }"
    pwsh -c "Get-Item '$path'; $n = 1"   # expect: command-expanded-by-caller
    Start-Process pwsh "-NoProfile -Command '$n = 1'"   # expect: command-expanded-by-caller
    $target = '$x'; pwsh -c "$target = 1"
    $setting = '$env:' + $name; pwsh -c "$setting = 1"
  `,
  ));

test('pwsh-needs-command', () =>
  check('pwsh-needs-command', {
    'job.ps1': JOB,
    'run.bat': `
      pwsh -NoProfile Get-Date rem expect: pwsh-needs-command
      pwsh "& '%~dp0job.ps1'" rem expect: pwsh-needs-command
      pwsh "./job.ps1 -All" rem expect: pwsh-needs-command
      pwsh "%~dp0job.ps1" -All
      pwsh "%TOOLS%\\my tools\\Get-Thing.ps1"
      pwsh %SCRIPT%
      pwsh -c Get-Date
    `,
    'main.ps1': "pwsh 'echo 1'   # expect: pwsh-needs-command\npwsh { echo 1 }\n$b = { 1 }; pwsh $b",
  }));

test('backslash-escapes-quote', () =>
  check('backslash-escapes-quote', {
    'job.ps1': JOB,
    'run.cmd': raw`
      pwsh job.ps1 -Item "%~dp0" -All rem expect: backslash-escapes-quote
      powershell -Command ./job.ps1 -Item "C:\logs\" rem expect: backslash-escapes-quote
      pwsh job.ps1 -Item "%~dp0." -Csv "C:\logs\\"
      pwsh job.ps1 -Item C:\logs\ -Csv "say \"hi\" twice"
      powershell -c "Write-Host \"a b\" -NoNewline"
    `,
    'main.ps1': raw`Start-Process pwsh '-File job.ps1 -Item "C:\a b\" -All'   # expect: backslash-escapes-quote`,
  }));

test('cmd-variable-in-path', () =>
  check(
    'cmd-variable-in-path',
    raw`
    Set-Location %TEMP%   # expect: cmd-variable-in-path
    Copy-Item a.txt -Destination "C:\Users\%USERNAME%\$name"   # expect: cmd-variable-in-path
    $log = '%APPDATA%\tool\log.txt'   # expect: cmd-variable-in-path
    Get-Content $log
    [IO.File]::Exists('%WINDIR%\a.ini')   # expect: cmd-variable-in-path
    $stored = '%APPDATA%\tool'
    Set-Content a.cmd -Value $stored
    Get-Item ([Environment]::ExpandEnvironmentVariables('%TEMP%\a'))
    Get-Item ('%ROOT%\a' -replace '%ROOT%', $HOME)
    Start-Process cmd -ArgumentList '%TEMP%\a.cmd'
    Get-Item 'a%20b%20c'; Write-Host '%TEMP%\a'
  `,
  ));

test.each([
  "Join-Path '%TEMP%' a.log   # expect: cmd-variable-in-path",
  "Split-Path '%WINDIR%/notepad.exe' -Leaf",
  "New-ScheduledTaskAction -Execute (Join-Path '%WINDIR%' notepad.exe)",
])('cmd-variable-in-path, where a path is only put together: %s', (script) => check('cmd-variable-in-path', script));
