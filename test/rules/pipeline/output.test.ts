import { describe, test } from 'vitest';
import { check } from '../../check.ts';

describe('collection-as-input-object', () => {
  test('where the argument is known to be a collection', () =>
    check(
      'collection-as-input-object',
      `
        function A([string[]]$Names) { Group-Object -InputObject $Names }   # expect: collection-as-input-object
        $files = Get-ChildItem
        Where-Object -InputObject $files -FilterScript { $_.Length }   # expect: collection-as-input-object
        Export-Csv -Input:(1..5) -Path a.csv   # expect: collection-as-input-object
        Export-Csv -InputObject (Get-Service win*) -Path a.csv   # expect: collection-as-input-object
        Export-Csv -InputObject (Get-Service Spooler) -Path a.csv
        Export-Csv -InputObject (Get-ChildItem "$PSScriptRoot/main.ps1") -Path a.csv
        Export-Csv -InputObject ($users | Where-Object Id -eq 7) -Path a.csv
        Select-String -InputObject (Get-Content a.txt -TotalCount 1) -Pattern a
        function B($Thing) { Sort-Object -InputObject $Thing }
        Select-Object -InputObject $files -Property Length
        Measure-Object -InputObject (, $files)
        Get-Random -InputObject $files
      `,
    ));
});

describe('nothing-piped', () => {
  test('silent commands, blocks and functions', () =>
    check(
      'nothing-piped',
      `
        function Save-It($Value) { $script:saved = $Value }
        Save-It 1 | Measure-Object   # expect: nothing-piped
        Copy-Item a b | Select-Object Name   # expect: nothing-piped
        Get-Date | Out-File a | Measure-Object   # expect: nothing-piped
        1..3 | % { if ($_) { Write-Host $_ } } | Sort-Object   # expect: nothing-piped
      `,
    ));

  test('lookalikes', () =>
    check(
      'nothing-piped',
      `
        function Write-Warning { 'shadowed' }
        Write-Warning a | Sort-Object
        Copy-Item a b -PassThru | Select-Object Name
        1 | Add-Member NoteProperty a 1 -P | Select-Object a
        Write-Host a 6>&1 | Out-File a
        Remove-Item a | Out-Null
        1..3 | ForEach-Object { ($n = $_) } | Sort-Object
        1..3 | ForEach-Object -Process { $n++ } -End { $n } | Sort-Object
        1..3 | ForEach-Object { $_.Refresh() } | Sort-Object
      `,
    ));
});

describe('stray-output', () => {
  test('what methods and New-Item return', () =>
    check(
      'stray-output',
      `
        function A([Collections.ArrayList]$List) { foreach ($n in 1, 2) { $List.Add($n) } }   # expect: stray-output
        function B { $text = New-Object Text.StringBuilder; $text.Append('a').Append('b'); $text.ToString() }   # expect: stray-output
        function C { $PSBoundParameters.Remove('X'); Get-Thing @PSBoundParameters }   # expect: stray-output
        function D($Path) { New-Item $Path -ItemType Directory; return $Path }   # expect: stray-output
        function H($Database) { $Database.ExecuteNonQuery('CHECKPOINT'); return $true }
        function E($Path) { New-Item $Path -ItemType Directory }
        function F($List) { $List.Add(1); $table = @{}; $table.Add('a', 1); $table.Remove('a'); return $table }
        function G { $seen = [Collections.Generic.HashSet[int]]::new(); $seen.Add(1) }
      `,
    ));

  test('text that is written only where the host has no Write-Warning', () =>
    check(
      'stray-output',
      `
        function Say($Text) { try { Write-Warning $Text } catch { Write-Output "Warning: $Text" } }
        function Tell($Text) { try { Add-Content log.txt $Text } catch { Write-Output "Warning: $Text" } }
        function A { Say 'Starting'; return $true }
        function B { Tell 'Starting'; return $true }   # expect: stray-output
        if (A) { B }
        if (B) { A }
      `,
    ));

  test('in ForEach-Object, and in a block whose output is kept', () =>
    check(
      'stray-output',
      `
        function A { $all = [Collections.ArrayList]::new(); 1, 2 | % { $all.Add($_) }; $all }   # expect: stray-output
        $kept = & { $all = [Collections.ArrayList]::new(); $all.Add(1); $all }   # expect: stray-output
        $null = & { $all = [Collections.ArrayList]::new(); $all.Add(1); $all }
        function B { $all = [Collections.ArrayList]::new(); 1, 2 | % { $all.Add($_) } | Out-Null; $all }
      `,
    ));

  test('what a step on the way returns', () =>
    check(
      'stray-output',
      `
        function Remove-Pen($Name) { [pscustomobject]@{ Removed = $Name } }
        function New-Pen($Name) { Remove-Pen $Name; Get-Item $Name }   # expect: stray-output
        function Remove-Farm { Remove-Pen a; Remove-Pen b; [pscustomobject]@{ Removed = 'farm' } }
        function Set-Pen($Name) { Get-ChildItem | Where-Object Name -eq $Name }
        function Add-Pen($Pen) { Set-Pen $Pen.Name; $Pen }   # expect: stray-output
        function Set-Gate([switch]$Quiet) { if (-not $Quiet) { [pscustomobject]@{ Open = $true } } }
        function New-Gate($Name) { Set-Gate -Quiet; Get-Item $Name }
        function Reset-Farm { Remove-Pen a; Remove-Pen b }
      `,
    ));

  test('messages, also through a function in another file', () =>
    check('stray-output', {
      'log.ps1': `
        function Write-Step($Text) { Write-Output "step: $Text" }
        function Write-Quiet($Text) { Write-Verbose $Text }
      `,
      'main.ps1': `
        . $PSScriptRoot/log.ps1
        function A { Write-Step 'one'; $result = Get-Date; return $result }   # expect: stray-output
        function B { Write-Output 'Checking the disk'; return $true }   # expect: stray-output
        function C { Write-Quiet 'one'; return @{} }
        function D { Write-Step 'one'; Write-Step 'two' }
        function E { 'first line'; return 'last line' }
        function F($Bad) { if ($Bad) { 'not found here'; return }; return @{} }
      `,
    }));
});

describe('array-output-unrolled', () => {
  test('unless the array is wrapped, or is sure to have several items', () =>
    check(
      'array-output-unrolled',
      `
        function A { [OutputType([int[]])] param($N) return @($N | Sort-Object) }   # expect: array-output-unrolled
        function B { [OutputType([int[]])] param($N) $all = @($N); return , $all }
        function C { [OutputType([int[]])] param($N) $all = @($N); Write-Output -NoEnumerate $all }
        function D { [OutputType([int[]])] param() return @(1, 2) }
        function E { [OutputType([int])] param($N) return @($N) }
      `,
    ));
});

test('a function that a test mocks may emit', () => {
  check('nothing-piped', {
    'a.Tests.ps1': `function Sample {}
function Other {}
function Third {}
Mock -ModuleName Lab Sample { 1 }
Mock -Verifiable Third { 1 }
Sample | Sort-Object
Third | Sort-Object
Other | Sort-Object   # expect: nothing-piped`,
  });
});

test('AppendChild returns the node, but for that of a WPF factory', () =>
  check(
    'stray-output',
    `function New-Page($Node) { $page = [xml]::new(); $page.AppendChild($Node); return $page }   # expect: stray-output
function New-Cell($Part) { $cell = [Windows.FrameworkElementFactory]::new(); $cell.AppendChild($Part); return $cell }`,
  ));

test('mkdir emits its folder, unless it is written as for Unix', () =>
  check(
    'stray-output',
    `function New-Cache($Path) { mkdir $Path; return $true }   # expect: stray-output
function New-Spool($Path) { mkdir -p $Path; mkdir /var/spool/a; return $true }`,
  ));

test.each([
  ['$null = 1', '[int]::TryParse($Text, [ref]$number)', '$number'],
  ['$dialog = New-Object Windows.Forms.OpenFileDialog', '$dialog.ShowDialog()', '$dialog.FileName'],
  ['$adapter = New-Object Data.SqlClient.SqlDataAdapter', '$adapter.Fill($set)', '$set.Tables[0]'],
  ['$query = [Data.SqlClient.SqlCommand]::new()', "$query.Parameters.Add('@id', 'Int')", '$query.ExecuteScalar()'],
  ['$shell = [powershell]::Create()', '$shell.AddScript($Text)', 'return $shell.Invoke()'],
  ['$file = [IO.File]::OpenRead($Text)', '$file.Read($bytes, 0, 4)', 'return $bytes'],
  ['$job = Start-Job { 1 }', 'Wait-Job $job', 'return Receive-Job $job'],
  ['$null = 1', 'New-ItemProperty $Text -Name a -Value 1', 'return $true'],
])('a by-product is stray before a result, and may be the result itself: %s; %s', (first, emitting, result) =>
  check(
    'stray-output',
    `function Read-One($Text) {\n${first}\n${emitting}  # expect: stray-output\n${result}\n}
function Read-Two($Text) {\n${first}\n${emitting}\n}`,
  ),
);

test('a download that is saved is not passed on', () =>
  check(
    'nothing-piped',
    `Invoke-WebRequest $address -OutFile a.zip | Get-Member  # expect: nothing-piped
Invoke-WebRequest $address -OutFile a.zip -PassThru | Get-Member
Invoke-WebRequest $address | Get-Member`,
  ));

test('a loop, a split and a pipeline that keeps the count give a collection', () =>
  check(
    'collection-as-input-object',
    `$rows = foreach ($name in $names) { $name }
Export-Csv a.csv -InputObject $rows  # expect: collection-as-input-object
Sort-Object -InputObject $line.Split(',')  # expect: collection-as-input-object
Sort-Object -InputObject (Get-Process | Select-Object -Property Name)  # expect: collection-as-input-object
Sort-Object -InputObject (Get-Process | Select-Object -First 1)
Sort-Object -InputObject (Get-Process | Where-Object Id -eq 4)`,
  ));

test('a function with -PassThru is taken to emit only when it is asked to', () =>
  check(
    'stray-output',
    `function Set-Flag([switch]$PassThru) { if ($PassThru) { Get-Item a } }
function Set-Mast { Get-Item a }
function Enable-Ship {
    Set-Flag
    Set-Mast  # expect: stray-output
    Get-Item b
}`,
  ));
