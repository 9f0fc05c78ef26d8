// Random scripts that say one thing again and again. Work that doubles with each step shows as a hang.
import type { Folder } from './invariants.ts';
import { pick, seeded, type Random } from './random.ts';

const STEPS = 60;

/** In these, `N` is the number of the step and `M` that of the one before. `$V` is a variable, and `E` a value. */
const VARIABLES = ['$a', '$a', '$b', '$vN', '$vM', '$vM', '$script:a', '$Path'];

const VALUES = [
  ...['$V', '$V', '$V', "'xN'", 'N', '$PSScriptRoot', '"$PSScriptRoot/lib.ps1"', '@()', '@{}', '$args', '$null'],
  ...['"$V $V"', '"$(E)/$(E)"', '(E + E)', '(E, E)', '@(E; E)', '(E * 2)', '(E ?? E)', '($c ? E : E)', '([string]E)'],
  ...['@{ A = E; KN = E }', '([pscustomobject]@{ A = E })', '$V.A', '$V[0]', '$V.Clone()', '$V.Replace(E, E)'],
  ...['(Join-Path E E)', '(Split-Path E)', '(Get-ChildItem E)', "('{0}{0}' -f E)", '(E -replace E, E)', '(E -join E)'],
  ...['(E | ForEach-Object { E })', '(E | Where-Object { $_ -like E })', '$(if ($c) { E } else { E })', '(Get-FM E)'],
  ...['{ E; E }', '{ . $V; & $V }', '(& $V)', '($V -and $V)', '(-not $V)', '($PSVersionTable.PSVersion.Major -gt 5)'],
  ...[
    '(Test-Path E)',
    '($V ? $V : E)',
    "(E -split ',')",
    '($V -in E)',
    '$V.Where({ $_ -in E -or $V })',
    '(Write-Output E E)',
  ],
];

const SIMPLE = [
  ...['$V = E', '$V = E', '$V = E', '$V += E', '$V += E', '$V.KN = E', '$V.Add(E, E)', '$V.Remove(E)', 'E', 'return E'],
  ...['Get-FM E', 'Get-FM @args; Get-FM @args', 'Get-FM @PSBoundParameters', '. Get-FM E', 'E | Get-FM | Get-FM'],
  ...[
    'Set-Alias Get-FN Get-FM',
    'Set-Location E',
    'Get-FN E',
    'Get-FN "$V/$PSScriptRoot"; Get-FM $V',
    '$PSDefaultParameterValues["*:KN"] = E',
  ],
];

const USES = [
  ...[
    '. $V',
    '& $V $V',
    'Import-Module $V',
    'Invoke-Expression $V',
    'Get-Item @a @b',
    'Get-Item $V $V',
    '$V | Get-Item',
  ],
  ...[
    'pwsh -Command "$V"',
    'Start-Process pwsh -ArgumentList $V',
    'cmd /c $V',
    `& $V -NoProfile -Command "Start-Process pwsh '-File $V $V'"`,
    'Start-Job $V',
    'Get-FM $V',
    'return $V',
  ],
  ...['if ($V) { Get-WmiObject a }', 'Export-ModuleMember $V', 'Get-Item -Path $V -No 1', 'Set-Alias $V $V'],
];

/** `S` is a statement. */
const COMPOUND = [
  ...['if (E) { S }', 'if ($c) { S }', 'if ($c) { S } else { S }', 'foreach ($V in E) { S }', 'while ($c) { S }'],
  ...[
    'switch (E) { 1 { S } default { S } }',
    'try { S } catch { S }',
    '& { S }',
    '. { S }',
    'E | ForEach-Object { S }',
  ],
  ...[
    'function Get-FN($Path) { S; S }',
    'function Get-FN { S }',
    'function Get-FN($Path) { . $Path; S; S; Get-FM E }',
    'Invoke-Command { S }',
    'Start-Job { param($Path) S } -ArgumentList E',
    'if (-not $a) { $a = E; S }',
    'foreach ($b in E, E) { if ($b -like E) { continue }; S }',
    'It a { S }',
    'S; S',
  ],
];

export function repetitiveFolders(seed: number, count: number): Folder[] {
  const random = seeded(seed);
  return Array.from({ length: count }, () => {
    const body = [statement(random, 0), repeated(random), numbered(uses(random), STEPS + 1)].join('\n');
    const text = pick([body, body, `function Get-All($Path) {\n${body}\n}\nGet-All $PSScriptRoot`], random);
    return { [pick(['main.ps1', 'main.psm1'], random)]: text, 'lib.ps1': 'param($Path)' };
  });
}

/** One step after the other, or each inside the one before. */
function repeated(random: Random): string {
  const step = statement(random, 2);
  const steps = Array.from({ length: STEPS }, (_, index) => numbered(step, index + 1));
  if (random(4) > 0) return steps.join('\n');
  const [before, ...after] = withValues(pick(COMPOUND, random), random).split(/\bS\b/);
  return steps.reduceRight((inner, each, index) => numbered(`${before}${each}\n${inner}${after.join('')}`, index + 1));
}

function statement(random: Random, depth: number): string {
  const forms = random(depth + 1) > 0 ? COMPOUND : random(5) > 0 ? SIMPLE : USES;
  return withValues(pick(forms, random), random).replace(/\bS\b/g, () => statement(random, depth - 1));
}

function uses(random: Random): string {
  return USES.map((use) => withValues(use, random)).join('\n');
}

function withValues(form: string, random: Random, depth = 2): string {
  return form
    .replace(/\bE\b/g, () => withValues(depth > 0 ? pick(VALUES, random) : '$V', random, random(depth)))
    .replace(/\$V\b/g, () => pick(VARIABLES, random));
}

function numbered(form: string, step: number): string {
  return form.replace(/N\b/g, String(step)).replace(/M\b/g, String(step - 1));
}
