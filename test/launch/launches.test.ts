import { describe, expect, test } from 'vitest';
import { readBatch, readLaunches, readStrings } from '../../core/launch/launches.ts';
import { lettersIn, plainText } from '../../core/launch/letters.ts';
import { splitCommandLine } from '../../core/launch/split.ts';
import { readScript } from '../../core/summary/read-script.ts';
import { analyse, check } from '../check.ts';

const { raw } = String;
const codeOf = (found) =>
  found
    .map(({ pieces }) =>
      pieces
        .map(({ code }) => code)
        .join('')
        .replaceAll('${PSScriptRoot}', '~')
        .replace(/\$\{outer:\w+\}/g, '?')
        .replaceAll('@outer:arguments', '…'),
    )
    .join(' ‖ ');

test.each([
  [raw`a  "b c" d"e f"g ""`, ['a', 'b c', 'de fg', '']],
  [raw`a\\b "c\\" d\"e \\\"f`, [raw`a\\b`, 'c\\', 'd"e', raw`\"f`]],
  [raw`"a\" b`, ['a" b']],
  ['"a""b c"', ['a"b c']],
])('Windows splits %s', (line, words) => {
  expect(splitCommandLine(lettersIn(line, 0, line.length), false).map(({ letters }) => plainText(letters))).toEqual(
    words,
  );
});

describe('in a batch file', () => {
  test.each([
    [
      raw`@"%SystemRoot%\v1.0\PowerShell.exe" -nop -exec bypass -w hidden -f "%~dp0a.ps1" -N 1,2 >log 2>&1`,
      raw`& "~\a.ps1" -N "1,2"`,
    ],
    ['pwsh "%~dpn0.ps1" --N %1 -S:false', raw`& "~\run.ps1" -N "?" -S:$false`],
    ['powershell -File a.ps1 -S:$false', '& "./a.ps1" -S:"`$false"'],
    ['powershell -File a.ps1 -Force %* & pwsh b.ps1 %1', '& "./a.ps1" -Force:? … ‖ & "./b.ps1" …'],
    ['powershell Get-Date -Format "a b" ^| Out-Host | more', 'Get-Date -Format a b | Out-Host'],
    [raw`pwsh -c ". '%~dp0a.ps1'; f \"x y\" -N %N% 100%%"`, raw`. "~\a.ps1"; f "x y" -N ? 100%`],
    ['set "D=%~dp0"\nset N=4\ncall pwsh ^\n  "%D%a.ps1" -N %N%', raw`& "~\a.ps1" -N "4"`],
    ['set N=4\nif "%1"=="" set N=5\npwsh a.ps1 -N %N%', '& "./a.ps1" -N "?"'],
    ['set N=4\n:again\npwsh a.ps1 -N %N%\nset /a N+=1\ngoto again', '& "./a.ps1" -N "?"'],
    [
      'if not exist "a b" (start "t" /min /d sub pwsh a.ps1) else cmd /c "pwsh b.ps1 -N 1"',
      '& "sub/a.ps1" ‖ & "./b.ps1" -N "1"',
    ],
    ['cd /d "%~dp0sub"\npwsh a.ps1', raw`& "~\sub/a.ps1"`],
    [`for /f "tokens=*" %%a in ('pwsh -c "f (1)"') do pwsh a.ps1 -N %%a`, 'f (1) ‖ & "./a.ps1" -N "?"'],
    ['powershell -enc ZABpAHIA', 'dir'],
    ['set D=%~dp0\nset P=pwsh\nset N=4\ncall config.cmd\n%P% %D%a.ps1 -N %N%', raw`& "~\a.ps1" -N "?"`],
    ['set N=4\ncall :log\ncall pwsh b.ps1\npwsh a.ps1 -N %N%', '& "./b.ps1" ‖ & "./a.ps1" -N "4"'],
    ['set N=\nfor /f "tokens=1,2" %%a in (a.ini) do set "%%a=%%b"\npwsh a.ps1 -N %N%', '& "./a.ps1" -N "?"'],
    ['set N=\ncall :ask N\npwsh a.ps1 -N %N%\n:ask\nset /p %1=', '& "./a.ps1" -N "?"'],
    ['set N=0\nset /a N+=1\npwsh a.ps1 -N %N%', '& "./a.ps1" -N "?"'],
    ['goto run\npwsh a.ps1\n:run\nif errorlevel 1 exit\npwsh b.ps1 & exit /b\npwsh c.ps1', '& "./b.ps1"'],
    ['set N=x\nset /a M=1, N=2\npwsh a.ps1 -N %N%', '& "./a.ps1" -N "?"'],
    [
      'setlocal EnableDelayedExpansion\nset M=1\nset N=x\nset N=4& pwsh a.ps1 -M !M! -N !N!',
      '& "./a.ps1" -M "1" -N "?"',
    ],
    ['for %%# in (1) do pwsh a.ps1 -M %%# -N %%~n#', '& "./a.ps1" -M "?" -N "?"'],
    ['for %%d in (1) do pwsh a.ps1 -M %%d0 -N 5%%off', '& "./a.ps1" -M "?0" -N "5%off"'],
    ['if exist sub cd sub\npwsh a.ps1', '& "?/a.ps1"'],
    ['cd one\ngoto run\n:other\ncd two\n:run\npwsh a.ps1', '& "?/a.ps1"'],
    ['pushd "%CD%"\ncd /d %~dp0\n:run\npwsh a.ps1', raw`& "~\/a.ps1"`],
    ['cd one\npushd two\npopd\nsetlocal\ncd three\nendlocal\npwsh a.ps1', '& "./one/a.ps1"'],
    ['set P=powershell\nwhere pwsh && set P=pwsh\n%P% -NoProfile -File a.ps1 -S:$true', '& "./a.ps1" -S:$true'],
    ['rem pwsh\n%P% -File a.ps1\n%P% -NoProfile a.ps1\n%P% -NoProfile -Jobs 2 -File a.ps1\n%P% -nop -c "f ""a""', ''],
    [
      'conhost --headless powershell -File a.ps1\npsexec -s -i pwsh %~dp0b.ps1\nfind pwsh c.ps1',
      raw`& "?/a.ps1" ‖ & "~\b.ps1"`,
    ],
    ['set "D=%~dp0"\nif "%D:~-1%"=="\\" set "D=%D:~0,-1%"\n:run\npwsh %D%\\a.ps1', raw`& "~\a.ps1"`],
    ['for %%I in ("%~dp0..") do set "D=%%~fI"\npwsh %D%\\a.ps1', raw`& "~\..\a.ps1"`],
    ['set S=%CD%\npushd %~dp0\nset D=%CD%\npopd\npwsh %D%\\a.ps1 -N %S%', raw`& "~\a.ps1" -N "?"`],
    ['cd one\ncd..\npwsh a.ps1', '& "./one/../a.ps1"'],
    [
      'rem pwsh a.ps1\n:: pwsh a.ps1\necho pwsh a.ps1\nstart "pwsh" a.ps1\npwsh -v\npwsh -c -\npwsh %ARGS%\npwsh -Odd a.ps1',
      '',
    ],
  ])('%j', (text, code) => expect(codeOf(readBatch(text, 'tools/run.cmd'))).toBe(code));

  test('variables that double do not exhaust memory', () => {
    expect(codeOf(readBatch(`set A=aa\n${'set A=%A%%A%\n'.repeat(60)}pwsh a.ps1`))).toBe('& "./a.ps1"');
  });

  test.each([
    `powershell -Command "& '%~dp0a.ps1' -Dayz 1"`,
    raw`powershell -Command "Start-Process pwsh -Verb RunAs -ArgumentList '-File \"%~dp0a.ps1\" -Dayz 1'"`,
    `powershell -Command "& { Start-Process cmd '/c pwsh -File %~dp0a.ps1 -Dayz 1' }"`,
  ])('a finding lands on the argument in %s', (text) => {
    const { findings, loads } = analyse({ 'run.bat': text, 'a.ps1': '[CmdletBinding()] param($Days) $Days' });
    expect(findings.map(({ start, end }) => text.slice(start, end))).toEqual(['-Dayz']);
    expect(loads).toMatchObject([{ to: 'a.ps1', kind: 'launch', assumed: false }]);
  });

  test("a launcher's own arguments may be any, also in the PowerShell that it has another start", () =>
    check('missing-mandatory', {
      'a.ps1': 'param($Days, [Parameter(Mandatory)]$Site)',
      'run.bat': `powershell -c "Start-Process pwsh '-File %~dp0a.ps1 -Days %*'"
rem expect: missing-mandatory
powershell -c "Start-Process pwsh '-File %~dp0a.ps1 -Days 1'"`,
    }));
});

describe('in a script', () => {
  test.each([
    ['$p = "$PSScriptRoot/a.ps1"; & "$PSHOME/pwsh" -File $p -N $n -S:$true @rest', '& "~/a.ps1" -N "?" -S:$True …'],
    [`$w = '-File', 'a.ps1', '-N', 2; pwsh @w; pwsh $w`, '& "./a.ps1" -N "2" ‖ & "./a.ps1" -N "2"'],
    ['Start-Process -Wait powershell "-File `"$PSScriptRoot/a b.ps1`" -N a b"', '& "~/a b.ps1" -N "a" "b"'],
    [`$s = @{ FilePath = 'pwsh'; ArgumentList = '-c "f {0}"' -f 3 }; Start-Process @s`, 'f 3'],
    ['cmd /c "pwsh a.ps1 -N %N% & echo done"', '& "./a.ps1" -N "?"'],
    ['powershell --% -File a.ps1 -N $n', '& "./a.ps1" -N "`$n"'],
    ['pwsh -c "f -$name -N $n $more"', 'f … -N ? …'],
    ['Start-Process pwsh "a.ps1 -N 1$extra"; pwsh -c "f -N 1$extra"', '& "./a.ps1" -N:? … ‖ f -N:? …'],
    [`$force = ''; powershell -File a.ps1 $force`, '& "./a.ps1" …'],
    [
      '& $exe -NoProfile -File a.ps1; Start-Process $exe "-NoExit -c f"; & $build -File b.ps1; & $cl /nologo /c a.c # pwsh',
      '& "./a.ps1" ‖ f',
    ],
    [
      `New-ScheduledTaskAction -Execute pwsh -Argument '-File a.ps1 -N 1' -WorkingDirectory $PSScriptRoot`,
      '& "~/a.ps1" -N "1"',
    ],
    [
      `New-ScheduledTaskAction conhost.exe '--headless pwsh a.ps1'; New-ScheduledTaskAction pwsh b.ps1`,
      '& "?/a.ps1" ‖ & "?/b.ps1"',
    ],
    ['pwsh { f } -Args 1; Start-Process notepad pwsh; pwsh -c $code', ''],
  ])('%s', (text, code) => expect(codeOf(readLaunches(readScript('main.ps1', text)))).toBe(code));

  test.each([
    ['Invoke-Expression "f -N $n"', 'f -N ?'],
    [`$c = 'f' + ' -N 1'; $c | iex`, 'f -N 1'],
    ['iex -Command "$tool -N 1"', '& ? -N 1'],
    [`$c = @{ Command = 'f -N 1' }; iex @c`, 'f -N 1'],
    [`$c = 'f'; if ($a) { $c += ' -N 1' }; iex $c; iex (Get-Content a); iex "if ($x"`, ''],
  ])('%s', (text, code) => expect(codeOf(readStrings(readScript('main.ps1', text)))).toBe(code));

  test('a PowerShell that is picked at run time is taken to suit its code', () =>
    check(
      'fails-on-target-version',
      `#requires -Version 7
      & $exe -NoProfile -Command 'Get-WmiObject Win32_BIOS; Get-Content a -Encoding Byte'
      & $exe -NoProfile -Command 'Get-Item -Pth a'  # expect: unknown-parameter
      powershell -NoProfile -Command 'Get-Error'  # expect: fails-on-target-version`,
    ));

  test("a command starts in its launcher's directory, and a move of its own ends with it", () => {
    const { loads, findings } = analyse({
      'main.ps1': `Set-Location $PSScriptRoot
        Start-Process pwsh '-Command ./a.ps1' -WorkingDirectory "$PSScriptRoot/jobs"
        pwsh -Command "Set-Location '$PSScriptRoot/jobs'"
        ./a.ps1`,
      'a.ps1': '',
      'jobs/a.ps1': '',
    });
    expect(loads.map(({ to }) => to)).toEqual(['jobs/a.ps1', 'a.ps1']);
    expect(findings).toEqual([]);
  });

  test('what follows a switch may be nothing, or another switch', () =>
    check('extra-positional', {
      'a.ps1': '[CmdletBinding(PositionalBinding = $false)] param([switch]$Force, $Days)',
      'run.cmd': 'powershell -File "%~dp0a.ps1" -Force %1',
      'main.ps1': `
        $loud = if ($chatty) { '-Verbose' }
        pwsh -File $PSScriptRoot/a.ps1 -Force $loud
        pwsh -File $PSScriptRoot/a.ps1 -Force $null
        Start-Process pwsh "-File $PSScriptRoot/a.ps1 -Force $loud"
        Invoke-Expression "$PSScriptRoot/a.ps1 -Force $loud"
        pwsh -File $PSScriptRoot/a.ps1 -Force yes   # expect: extra-positional
        pwsh -File $PSScriptRoot/a.ps1 -Days $days old   # expect: extra-positional`,
    }));

  test('what is pasted in may supply a mandatory parameter', () =>
    check(
      'missing-mandatory',
      `
      function Send-Note { param([Parameter(Mandatory)]$To, [switch]$Urgent) }
      Invoke-Expression "Send-Note $rest"
      Invoke-Expression "Send-Note -Urgent $options"
      Invoke-Expression "Send-Note -Urgent"   # expect: missing-mandatory
    `,
    ));
});
