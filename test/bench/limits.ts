// npm run bench:limits -- [NAME]…
// Checks hostile folders with a 1 GB heap, and prints how long each took. Exits 1 if one crashed or hung.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { installed } from '../../main/system/installation.ts';
import { bin } from '../../package.json';

const times = (count, line, separator = '\n') =>
  Array.from({ length: count }, (_, index) => line(index)).join(separator);
const files = (count, file) => Object.fromEntries(Array.from({ length: count }, (_, index) => file(index)));
const USE = 'function Use-It { [CmdletBinding()] param($A) }\n';

const CASES = {
  nesting: () => ({
    'a.ps1': '('.repeat(200_000),
    'b.ps1': 'if (1) {'.repeat(50_000),
    'c.ps1': `${'& {'.repeat(80)}Get-Date${'}'.repeat(80)}`,
  }),
  operators: () => `${USE}Use-It (${times(200_000, () => '1', ' + ')})`,
  members: () => `$a${'.b'.repeat(200_000)}\n$a${'.b()'.repeat(100_000)}`,
  elseif: () =>
    `${USE}$x = 0\nif ($a) { }${times(30_000, (n) => `elseif ($a -eq ${n}) { $x = ${n}; Use-It $x }`)}\nUse-It $x`,
  pipeline: () => `Get-Item $PSScriptRoot ${times(30_000, () => '| ForEach-Object { $_ }', ' ')}`,
  calls: () => `${USE}${times(100_000, (n) => `Use-It -A ${n}`)}`,
  mistakes: () => `${USE}${times(30_000, (n) => `Use-It -B${n} 1`)}`,
  'call-chain': () => `${times(20_000, (n) => `function Get-N${n} { Get-N${n + 1} @args }`)}\nGet-N0`,
  assignments: () => `${USE}${times(50_000, () => 'if ($a) { $x = $x + 1 }; Use-It $x')}`,
  variables: () => times(50_000, (n) => `$v${n + 1} = "$v${n}/a"; . $v${n}`),
  splat: () => `${USE}$s = @{}\n${times(20_000, (n) => `if ($a) { $s.K${n} = 1 }; Use-It @s`)}`,
  doubling: () =>
    `${USE}$s = 'ab'; $l = 1, 2; $p = $PSScriptRoot\n${times(300, () => '$s = "$s$s"; $l = $l, $l; $t = @{ A = $t; B = $t }; $p = Join-Path $p $p')}\nUse-It $s; Use-It $l; Use-It $t; . $p`,
  ranges: () => `${USE}${times(2000, () => '1..2000000000 | Use-It; Use-It (1..2000000000)')}`,
  pattern: () =>
    `function f { param([ValidatePattern('^(a+)+$')]$A) }\n${times(200, () => `f '${'a'.repeat(3000)}!'`)}`,
  sets: () =>
    `function f { param(${times(600, (n) => `[Parameter(ParameterSetName = 'S${n % 32}', Mandatory = ${n % 3}, Position = ${n % 7})]$P${n}`, ',')}) }\n${times(2000, (n) => `f $a $b -P${n % 600} 1`)}`,
  names: () =>
    'function __proto__($constructor, $__proto__) { $toString }\n$s = @{ __proto__ = 1 }\n__proto__ @s\nconstructor\n. __proto__',
  lattice: () =>
    files(600, (n) => [
      `f${n}.ps1`,
      `${times(Math.min(30, 599 - n), (k) => `${k % 2 ? '.' : '&'} $PSScriptRoot/f${n + k + 1}.ps1`)}\nfunction Get-F${n} { }`,
    ]),
  'load-all': () =>
    files(500, (n) => [
      `f${n}.ps1`,
      `Get-ChildItem $PSScriptRoot | ForEach-Object { . $_.FullName }\nfunction Get-F${n} { }`,
    ]),
  'load-chain': () => files(5000, (n) => [`f${n}.ps1`, `. $PSScriptRoot/f${n + 1}.ps1\nGet-Date`]),
  imports: () =>
    files(400, (n) => [
      `m${n}.psm1`,
      `${times(Math.min(20, 399 - n), (k) => `Import-Module $PSScriptRoot/m${n + k + 1}.psm1`)}\nfunction Get-M${n} { }`,
    ]),
  namesakes: () => files(5000, (n) => [`f${n}.ps1`, n % 2 ? 'function Write-Log { }' : 'Write-Log a']),
};

const wanted = process.argv.slice(2);
for (const [name, make] of Object.entries(CASES).filter(([key]) => wanted.length === 0 || wanted.includes(key))) {
  const folder = mkdtempSync(join(tmpdir(), 'bindscope-limits-'));
  const made = make();
  for (const [path, text] of Object.entries<string>(typeof made === 'string' ? { 'a.ps1': made } : made))
    writeFileSync(join(folder, path), text);
  const started = performance.now();
  const { status, stderr } = spawnSync(
    process.execPath,
    ['--max-old-space-size=1024', installed(bin.bindscope), 'check', folder],
    {
      encoding: 'utf8',
      stdio: ['ignore', 'ignore', 'pipe'],
      timeout: 60_000,
    },
  );
  const fault =
    status === 0 || status === 1
      ? ''
      : status === null
        ? ' hung, or ran out of memory'
        : ` ${stderr.trim().split('\n').at(-1)}`;
  console.log(`${name}: ${((performance.now() - started) / 1000).toFixed(1)} s${fault}`);
  if (fault) process.exitCode = 1;
  rmSync(folder, { recursive: true });
}
