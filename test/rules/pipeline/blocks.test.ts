import { describe, expect, test } from 'vitest';
import { check } from '../../check.ts';

describe('missing-process-block', () => {
  test('unless the input is read some other way', () =>
    check(
      'missing-process-block',
      `
        function A { param([Parameter(ValueFromPipelineByPropertyName)]$Id) begin { 1 } end { $Id } }   # expect: missing-process-block
        function B { param([Parameter(ValueFromPipeline)]$Id) Get-Thing @PSBoundParameters }   # expect: missing-process-block
        function C { param([Parameter(ValueFromPipeline)]$Id) $all = if ($MyInvocation.ExpectingInput) { $input } else { $Id } }
        filter D { param([Parameter(ValueFromPipeline)]$Id) $Id }
        function E { param([Parameter(ValueFromPipeline)]$Id) }
        function F { param([Parameter(ValueFromPipeline = $false)]$Id) $Id }
      `,
    ));
});

describe('pipeline-parameter-in-begin', () => {
  test('using the value, or giving up without it', () =>
    check(
      'pipeline-parameter-in-begin',
      `
        function A { param([Parameter(ValueFromPipeline)]$Id) begin { Write-Verbose "For $Id" } process { $Id } }   # expect: pipeline-parameter-in-begin
        function B { param([Parameter(ValueFromPipeline)]$Id) begin { if (-not $Id) { throw 'No id' } } process { $Id } }   # expect: pipeline-parameter-in-begin
      `,
    ));

  test('asking whether it was given', () =>
    check(
      'pipeline-parameter-in-begin',
      `
        function A { param([Parameter(ValueFromPipeline)]$Id) begin { $piped = -not $Id; $none = $null -eq $Id } }
        function B { param([Parameter(ValueFromPipeline)]$Id) begin { if ($Id) { $all = @($Id) } } }
        function C { param([Parameter(ValueFromPipeline)]$Id) begin { if (-not $MyInvocation.ExpectingInput) { $Id.Trim() } } }
        function D { param([Parameter(ValueFromPipeline)]$Id) begin { function Show { $Id }; $later = { $Id } } }
        function F { param([Parameter(ValueFromPipeline)]$Id) begin { $all = @(); $all += $Id; $isText = $Id -is [string] } }
        function G { param([Parameter(ValueFromPipeline)]$Id, $Age) begin { if ($Age -lt 0) { throw "Bad age for $Id" } } }
        function S { param([Parameter(ValueFromPipeline)]$Id) begin { Show-Sum $Id } end { Show-Sum $input } }
        function E { param([Parameter(ValueFromPipeline)]$Id) begin { foreach ($id in 1, 2) { $id } } }
      `,
    ));
});

describe('current-object-only', () => {
  test("only the pipeline's own current object counts", () =>
    check(
      'current-object-only',
      `
        filter A { param([Parameter(ValueFromPipeline)]$Item) $PSItem.Name }   # expect: current-object-only
        function B { param([Parameter(ValueFromPipeline)]$Item) process { try { 1 } catch { $_ }; switch (1) { 1 { $_ } } } }
        function C { param([Parameter(ValueFromPipeline)]$Item) process { if ($_) { $_ } else { $Item } } }
        function D { param([Parameter(ValueFromPipeline)]$Item) process { $_; Send-Item @PSBoundParameters } }
        function E { process { $_ } }
      `,
    ));
});

describe('same-input-twice', () => {
  test('in one set, with one type however it is spelled', () =>
    check(
      'same-input-twice',
      `
        function A { param([Parameter(ValueFromPipeline)][string[]]$X, [Parameter(ValueFromPipeline)][System.String]$Y) }   # expect: same-input-twice
        function B { param([Parameter(ValueFromPipeline)][int]$X, [Parameter(ValueFromPipeline)][guid]$Y) }
        function C { param([Parameter(ValueFromPipeline, ParameterSetName = 'x')]$X, [Parameter(ValueFromPipeline, ParameterSetName = 'y')]$Y) }
        function D { param([Parameter(ValueFromPipelineByPropertyName)]$X, [Parameter(ValueFromPipelineByPropertyName)]$Y) }
      `,
    ));

  test('says that objects with the properties are bound by them', () => {
    const both = '[Parameter(ValueFromPipeline, ValueFromPipelineByPropertyName)][string]';
    const [finding] = check(
      'same-input-twice',
      `function A { param(${both}$X, ${both}$Y) }   # expect: same-input-twice`,
    );
    expect(finding.message).toContain('any piped value that has no properties with their names');
  });
});

describe('cleanup-in-end', () => {
  test('unless something else closes it too', () =>
    check(
      'cleanup-in-end',
      `
        function A { begin { $s = New-PSSession } process { 1 } end { Remove-PSSession $s } }   # expect: cleanup-in-end
        function B { begin { $f = Open-It } process { try { 1 } catch { $f.Close(); throw } } end { $f.Close() } }
        function C { begin { $f = Open-It } process { 1 } end { $f.Close() } clean { $f.Dispose() } }
        function D { process { 1 } end { $f = Open-It; $f.Close() } }
      `,
    ));
});

describe('steppable-pipeline-escapes', () => {
  test('returned, emitted or stored', () =>
    check(
      'steppable-pipeline-escapes',
      `
        function A { { Out-File a }.GetSteppablePipeline() }   # expect: steppable-pipeline-escapes
        function B { $step = { Out-File a }.GetSteppablePipeline(); @{ Step = $step } }   # expect: steppable-pipeline-escapes
        function C { $script:step = { Out-File a }.GetSteppablePipeline() }   # expect: steppable-pipeline-escapes
        function D { $step = { Out-File a }.GetSteppablePipeline(); $step.Begin($true); $step.Process(1); $step.End() }
        $top = { Out-File a }.GetSteppablePipeline()
      `,
    ));
});

test('a shared steppable pipeline that its function ends does not outlive it', () => {
  const script = (last, marker) => `function Write-Row {
    $script:step = { Export-Csv a.csv }.GetSteppablePipeline()${marker}
    $script:step.${last}()
}`;
  check('steppable-pipeline-escapes', script('End', ''));
  check('steppable-pipeline-escapes', script('Process', '   # expect: steppable-pipeline-escapes'));
});

test('current-object-only spares a proxy that is a script', () =>
  check(
    'current-object-only',
    `
    param([Parameter(ValueFromPipeline)]$InputObject)
    begin { $pipeline = { Out-String @PSBoundParameters }.GetSteppablePipeline(); $pipeline.Begin($PSCmdlet) }
    process { $pipeline.Process($_) }`,
  ));

describe('current-object-not-set', () => {
  test('among the arguments of a command that is piped into', () => {
    const findings = check(
      'current-object-not-set',
      `
      $files | Sort-Object $_.Length   # expect: current-object-not-set
      $files | Copy-Item -Destination "old/$($PSItem.Name)"   # expect: current-object-not-set
      function Get-Big { $args | Where-Object ($_.Length -gt $_.Limit) }   # expect: current-object-not-set
      switch ($files | Get-Kind (Split-Path $_)) { default { } }   # expect: current-object-not-set`,
    );
    expect(findings.map(({ message }) => message.includes('in braces'))).toEqual([true, false, true, false]);
  });

  test('but not where something gives it a value', () =>
    check(
      'current-object-not-set',
      `
      $files | Sort-Object { $_.Length }
      $names | ForEach-Object { $files | Where-Object Name -eq $_ }
      try { 1 } catch { 'failed' | Add-Content $_.TargetObject }
      trap { 'failed' | Add-Content $_.TargetObject }
      switch ($kind) { default { $files | Where-Object Extension -eq $_ } }
      filter Find-It { $files | Where-Object Name -eq $_ }
      function Find-All { process { $files | Where-Object Name -eq $_ } }
      function Add-Name($Item) { $Item | Add-Member Name $_.Name }
      $files | ForEach-Object { Add-Name $_ }
      function Write-Failure { Write-Warning $_ }
      $files | ForEach-Object ($_) { $_.Name }`,
    ));

  test('nor where a caller has one, in any file and however far out', () =>
    check('current-object-not-set', {
      'lib.ps1': `
        function Find-Near { $files | Where-Object Name -eq $_ }
        function Find-Far { $files | Where-Object Name -eq $_ }
        function Use-Far { Find-Far; Use-Far }
        function Find-None { $files | Where-Object Name -eq $_ }   # expect: current-object-not-set
        function Use-None { Find-None; Use-None }`,
      'each.ps1': '$files | Where-Object Name -eq $_',
      'main.ps1': `
        . $PSScriptRoot/lib.ps1
        $names | ForEach-Object { Find-Near; Use-Far; & $PSScriptRoot/each.ps1 }
        Use-None`,
    }));

  test('nor in a file that sets it', () =>
    check('current-object-not-set', 'foreach ($_ in $names) { $files | Where-Object Name -eq $_ }'));
});
