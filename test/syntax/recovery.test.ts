import { describe, expect, test } from 'vitest';
import { analyse } from '../check.ts';
import { all, problemsOf } from './parsed.ts';

const topFunctionsOf = (text) =>
  all(text, 'Function').flatMap(({ name, parent }) => (parent.parent.parent === null ? name : []));
const findingsIn = (example) => {
  const { findings, files } = analyse(example);
  return findings
    .filter(({ severity }) => severity !== 'hint')
    .map(({ file, start, rule }) => `${file}:${files.get(file).lines.positionOf(start).line} ${rule}`);
};

describe('a broken function', () => {
  const around = (code) =>
    `function A { "a" }\nfunction B {\n    ${code}\n}\nfunction C { "c" }\nfunction D {\n    "d"\n}\n`;

  test.each([
    ['if ($a -eq 1 { b }', "3: '{' can't follow the value before it. A ')' is probably missing"],
    [
      'if ($a) {\n        b',
      "2: This '{' is never closed. Add the missing '}'. By the indentation, it belongs to the block that starts on line 3.",
    ],
    ['a | % \n        b\n    }\n    c', 'By the indentation, the one without a partner is on line 5.'],
    ['Write-Host "a', '3: This string never ends.'],
    ['Write-Host "a\n    Write-Host "b c"', 'The cause may be the quote on line 3'],
    ['param($a $b)', '3: Add a comma after $a'],
    ['$a = @(1, 2,)', '3: No value follows this comma.'],
    ['if ($a != 1) { }', 'To compare, write -ne.'],
    ['if ($a) { } else if ($b) { }', "3: Write 'elseif' as one word."],
    ['$a = @"\n    text\n    "@', '5: "@ ends a here-string only at the very start of a line.'],
    ['$a = @"\ntext', '3: This here-string never ends.'],
    ["<#\n.SYNOPSIS\nIt's short.", '3: This comment never ends.'],
    ['.SYNOPSIS\n    If it can, it does.\n    #>', "The cause may be a lost '<#', for the '#>' on line 5."],
  ])('with %j gets one message, and the others stay', (code, message) => {
    expect(problemsOf(around(code))).toEqual([expect.stringContaining(message)]);
    expect(topFunctionsOf(around(code))).toEqual(['A', 'B', 'C', 'D']);
  });

  test.each([
    ['param($a\n[int]$b $c)', 'a b c'],
    ["param([Parameter(Mandatory), ValidateSet('x', ')')] $a, $b)", 'a b'],
    ['param($a = Get-Date, [int]$b = 1 +, $c = { 1, 2 })', 'a b c'],
    ['param($a, [string $b)', ''],
    ['param($a, [string]Name, $c)', 'a c'],
  ])('with %j keeps its body, and the parameters that can be named', (code, names) => {
    const text = around(`${code}\n    Get-Item x`);
    const [{ parameters, isBroken }] = all(text, 'ParamBlock');
    expect(problemsOf(text)).toHaveLength(1);
    expect([parameters.map(({ variable }) => variable.name).join(' '), isBroken]).toEqual([names, true]);
    expect(all(text, 'Command').map(({ key }) => key)).toEqual(['get-item']);
  });

  test.each([
    'function Send-It($To, Text) {\n    1\n}',
    'function Send-It($To {\n    1\n}',
    'function Send-It($To,',
    'function Send-It\n    param($To)\n}',
    'function Send-It() {{\n    param($To)\n}',
  ])('%j is still defined, and calls to it are not judged', (broken) => {
    const example = {
      'lib.ps1': `${broken}\nfunction Get-It { }`,
      'other.ps1': 'function Send-It { [CmdletBinding()] param($Cc) }',
      'main.ps1': '. $PSScriptRoot/lib.ps1\nSend-It -To a',
    };
    expect(topFunctionsOf(example['lib.ps1'])).toEqual(['Send-It', 'Get-It']);
    expect(analyse(example).files.get('main.ps1').calls.at(-1).verdict.binding).toMatchObject({
      reason: 'The declaration of Send-It has a syntax error.',
    });
  });

  test('does not hide a mistake in the next', () => {
    expect(problemsOf('function A { 1 + }\nfunction B { $a.b( }').map((problem) => problem[0])).toEqual(['1', '2']);
  });

  test('is judged by its parameters where those are whole, but not by what it seems to emit', () =>
    expect(
      findingsIn({
        'lib.ps1': 'function Get-It {\n    [CmdletBinding()] param($A)\n    try { Out-Null }} catch { }\n    1\n}',
        'main.ps1': '. $PSScriptRoot/lib.ps1\nGet-It | Sort-Object\nGet-It -B',
      }),
    ).toEqual(['lib.ps1:3 syntax-error', 'main.ps1:3 unknown-parameter']));
});

describe('a lost brace or quote', () => {
  test.each([
    'Get-Date | ForEach-Object\n    $_\n}',
    'try {\n    Get-Date | Where-Object { $_\n} catch { }',
    "Set-Alias a 'b",
    "Write-Action 'saving\n(Get-Content a) |\nSet-Content b",
    'function Get-Later {\n    if ($a) { 1 }}\n    Get-Last\n}',
  ])('in %j is reported alone, and the code around it is still judged', (code) => {
    const text = `Get-Item -Nope\n${code}\nGet-Item 'a' -Nope\nfunction Get-Last { 'b' }`;
    const findings = findingsIn(text).map((found) => found.replace(/:\d+ syntax/, ' syntax'));
    const after = code.split('\n').length + 2;
    expect(findings).toEqual([
      'main.ps1:1 unknown-parameter',
      'main.ps1 syntax-error',
      `main.ps1:${after} unknown-parameter`,
    ]);
  });

  test('does not make a function run as its file loads', () =>
    expect(
      findingsIn({
        'Kit.psm1': '. $PSScriptRoot/a.ps1\n. $PSScriptRoot/b.ps1',
        'a.ps1': 'function Get-A {\n    if ($a) { 1 }}\n    Get-B\n}\nfunction Get-B { Get-C }',
        'b.ps1': 'function Get-C { }',
      }),
    ).toEqual(['a.ps1:4 syntax-error']));

  test('is not suspected in code that is only laid out oddly', () => {
    const text = "function A {\nfunction B {\n$a = 'one\ntwo'\n}\n}\n1 + * 2\nGet-Item -Nope";
    expect(problemsOf(text)).toEqual([expect.stringMatching(/^7/)]);
    expect(topFunctionsOf(text)).toEqual(['A']);
    expect(findingsIn(text)).toContain('main.ps1:8 unknown-parameter');
  });
});

test('what an unclosed list swallowed is read again', () =>
  expect(topFunctionsOf('$a = @(\n    1\n\nfunction A { }\nfunction B { }')).toEqual(['A', 'B']));

test('a load in a broken statement may have defined any name', () => {
  const example = (load) => ({
    'lib.ps1': 'function Get-Seed { }',
    'main.ps1': `if ($a -eq 1 { ${load} }\nGet-Seed\n. $PSScriptRoot/lib.ps1`,
  });
  expect(findingsIn(example('. $PSScriptRoot/lib.ps1'))).toEqual(['main.ps1:1 syntax-error']);
  expect(findingsIn(example('Get-Date'))).toContain('main.ps1:2 call-before-definition');
});
