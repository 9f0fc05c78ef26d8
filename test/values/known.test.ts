import { describe, expect, it } from 'vitest';
import { summarise } from '../summarise.ts';

/** `?` is unknown, `key?` a possible key, and `…` marks an open table or array. */
function show(value) {
  switch (value.kind) {
    case 'unknown':
      return value.type ? `?${value.type}` : '?';
    case 'null':
    case 'block':
      return value.kind;
    case 'choice':
      return value.options.map(show).join('|');
    case 'cast':
      return `[${value.type}]${show(value.value)}`;
    case 'array':
      return `(${[...value.items.map(show), ...(value.open ? ['…'] : [])].join(' ')})`;
    case 'table':
    case 'object': {
      const entries = value.entries.map(({ key, certain, value: held }) => `${key}${certain ? '' : '?'}=${show(held)}`);
      return `${value.kind === 'object' ? 'object' : ''}{${[...entries, ...(value.open ? ['…'] : [])].join(' ')}}`;
    }
    default:
      return String(value.value);
  }
}

/** What is known of the first argument of the call to Use. */
function known(text) {
  const { calls, crashes } = summarise('main.ps1', text);
  expect(crashes).toEqual([]);
  return show(calls.find(({ name }) => name === 'Use').arguments[0].value);
}

const cases = (rows) => it.each(rows)('%s', (text, expected) => expect(known(text)).toBe(expected));

describe('expressions', () => {
  cases([
    ['Use (2 + 3 * 4)', '14'],
    ['Use (-5)', '-5'],
    ["Use $(Write-Verbose 'a'; 1)", '1'],
    ["Use $(Write-Warning 'a' 3>&1; 1)", '?'],
    ['Use (2147483647 + 1)', '?'],
    ['$n = 2; Use "page $n"', 'page 2'],
    ['Use "page $n"', '?string'],
    ['Use (1..3)', '(1 2 3)'],
    ["Use @('a'; 'b', 'c')", '(a b c)'],
    ["Use @('a'; Get-More)", '(a …)'],
    ["Use ([int]'7')", '[int]7'],
    ['Use ([pscustomobject]@{ Id = 1 })', 'object{Id=1}'],
    ['Use (New-Object psobject -Property @{ Id = 1 })', 'object{Id=1}'],
    ['$t = @{ Id = 4 }; Use $t.Id', '4'],
    ["$t = [ordered]@{ 1 = 'first'; 2 = 'second' }; Use $t[1]", '?'],
    ["$x = if ($a) { 'up' } else { 'down' }; Use $x", 'up|down'],
  ]);
});

describe('variables', () => {
  cases([
    ['$x = 1; $x = 2; Use $x; $x = 3', '2'],
    ['$x = 1; if ($a) { $x = 2 }; Use $x', '1|2'],
    ['if ($a) { $x = 1 } else { $x = 2 }; Use $x', '1|2'],
    ['if ($a) { $x = 1 }; Use $x', '?'],
    ['$x = 1; if ($a) { $x = 2 } else { Use $x }', '1'],
    ['$x = 1; if ($a) { $x = 2; return }; Use $x', '1'],
    ['$x = 1; while ($a) { Use $x; $x = 2 }', '1|2'],
    ['$x = 1; while ($a) { Use $x; $x++ }', '?'],
    ['while ($a) { $x = 1; Use $x; $x = 2 }', '1'],
    ['$x = 1; try { $x = 2 } catch { }; Use $x', '1|2'],
    ['$x = 1; $list | ForEach-Object { $x = 2 }; Use $x', '1|2'],
    ['$x = 1; & { $x = 2 }; Use $x', '1'],
    ['$x = 1; & { Use $x }', '1'],
    ['$x = 1; function f { Use $x }', '?'],
    ['$x = 1; Start-Job { Use $x }', '?'],
    ['function f([int]$n) { Use $n }', '?int'],
    ["function f([int]$n) { $n = '5'; Use $n }", '[int]5'],
    ["$x = ''; if ($x) { Use $x }", '?'],
    ['$x = 1; foreach ($x in $list) { }; Use $x', '?'],
    ["foreach ($x in 'a', 'b') { Use $x }", 'a|b'],
    ['function f { begin { $x = 1 } process { Use $x; $x = 2 } }', '1|2'],
  ]);
});

describe('a variable that other code may change', () => {
  cases([
    ['$x = 1; . ./settings.ps1; Use $x', '?'],
    ['$x = 1; Invoke-Expression $code; Use $x', '?'],
    ['$x = 1; Set-Variable x 2; Use $x', '?'],
    ['$x = 1; Set-Variable $name 2; Use $x', '?'],
    ['$x = 1; Get-Item . -OutVariable x; Use $x', '?'],
    ['$x = 1; Get-Item . -OutV x; Use $x', '?'],
    ['$x = 1; Set-Item variable:\\x 2; Use $x', '?'],
    ['$x = 1; Set-Item "variable:$name" 2; Use $x', '?'],
    ['$x = 1; Set-Item variable:y 2; Use $x', '1'],
    ["$x = 1; $PSCmdlet.SessionState.PSVariable.Set('x', 2); Use $x", '?'],
    ['$x = 1; [int]::TryParse($s, [ref]$x); Use $x', '?'],
    ['$x = 1; ($x, $y) = 3, 4; Use $x', '?'],
    ["[ref]$x = $null; $x = ''; Use $x", '?'],
    ['function f { $script:x = 2 }; $x = 1; f; Use $x', '?'],
    ['$x = 1; Invoke-Safely { $x = 2 }; Use $x', '?'],
    ['$token = $null; Connect-Site; Use $token', '?'],
  ]);
});

describe('splats', () => {
  cases([
    ["$s = @{ A = 1 }; $s.Add('B', 2); $s['C'] = 3; $s.D = 4; $s.Remove('a'); Use @s", '{B=2 C=3 D=4}'],
    ['$s = @{ A = 1 }; $s += @{ B = 2 }; $t = $s + @{ C = 3 }; Use @t', '{A=1 B=2 C=3}'],
    ['$s = @{ A = 1 }; $t = $s.Clone(); $t.B = 2; Use @s', '{A=1}'],
    ['$s = [ordered]@{ A = 1 }; $t = $s.Clone(); $s.B = 2; Use @t', '{A=1}'],
    ['$s = @{ A = 1 }; if ($b) { $s.B = 2 }; Use @s', '{A=1 B?=2}'],
    ['$s = @{ A = 1 }; if ($b) { $s.B = 2 } else { $s.B = 3 }; Use @s', '{A=1 B=2|3}'],
    ["$s = @{ A = 1 }; if ($b) { $s.Remove('A') }; Use @s", '{A?=1}'],
    ['$s = @{ A = 1 }; foreach ($i in $list) { Use @s; $s.B = 2 }', '{A=1 B?=2}'],
    ['$s = @{ A = 1 }; $s[$key] = 2; Use @s', '{A=? …}'],
    ['$s = @{ A = 1 }; $s.Remove($key); Use @s', '{…}'],
    ['$s = @{ A = 1 }; $s.Clear(); Use @s', '{}'],
    ['$s = @{ A = 1 }; Complete-Options $s; Use @s', '{…}'],
    ['$s = @{ A = 1 }; Write-Verbose ($s | Out-String); Use @s', '{A=1}'],
    ['$s = @{ A = 1 }; $t = $s; $t.B = 2; Use @s', '{…}'],
    ['$s = @{ A = 1 }; $t = $s; $s.B = 2; Use @t', '{…}'],
    ['function Add-B { $s.B = 2 }; $s = @{ A = 1 }; Add-B; Use @s', '?'],
    [
      "function f { param([Parameter(Mandatory)]$A, [int]$B, $C) $PSBoundParameters.Remove('C'); Use @PSBoundParameters }",
      '{A=? B?=?int}',
    ],
    ["function f($A) { $MyInvocation.BoundParameters.Remove('A'); Use @PSBoundParameters }", '?'],
    ['function f { Use @args }', '?'],
  ]);
});

describe('a table that is made once, outside the function or test that splats it', () => {
  const USE = 'function f { Use @s }';
  cases([
    [`$s = @{ A = 1 }; ${USE}; f`, '{A=1}'],
    [`${USE}; $script:s = @{ A = 1 }; f`, '{A=1}'],
    ['$script:s = @{ A = 1 }; Use @script:s', '{A=1}'],
    ['Describe a { BeforeAll { $s = @{ A = 1 } }; It b { Use @s } }', '{A=1}'],
    ['Describe a { BeforeAll { $s = @{ A = 1 } } }; Describe b { It c { Use @s } }', '?'],
    ['Describe a { BeforeAll { $s = @{ A = 1 } }; It b { Use @script:s } }', '?'],
    ['Use @s; $s = @{ A = 1 }', '?'],
    [`$s = @{ A = 1 }; ${USE}`, '?'],
    [`$s = @{}; ${USE}; f`, '?'],
    [`if ($b) { $s = @{ A = 1 } }; ${USE}; f`, '?'],
    [`$s = @{ A = 1 }; ${USE}; $s.B = 2; f`, '?'],
    [`$s = @{ A = 1 }; ${USE}; function g($s) { f }; g`, '?'],
    [`$s = @{ A = 1 }; ${USE}; Complete-Options $s; f`, '?'],
    [`. ./lib.ps1; $s = @{ A = 1 }; ${USE}; f`, '?'],
    ['$s = @{ A = 1 }; Start-Job { Use @s }', '?'],
  ]);
});

it('bounds constants that double', () => {
  expect(known(`$x = 'ab'\n${'$x = $x + $x\n'.repeat(80)}Use $x`)).toMatch(/^\?/);
  expect(known(`$x = 1, 2\n${'$x = $x + $x\n'.repeat(20)}Use $x`)).toMatch(/…\)$/);
  expect(known('Use (1..2000000000)')).toMatch(/ 200 …\)$/);
});
