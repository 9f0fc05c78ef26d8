// Folders that are made to cost as much as their size can. Each is one script's text, or each file's by its path.
let scale = 1;
const sized = (count) => Math.round(count * scale);
const each = (count, make) => Array.from({ length: count }, (_, index) => make(index));
const times = (count, line, separator = '\n') => each(sized(count), line).join(separator);
const files = (count, file) => Object.fromEntries(each(sized(count), file));
const USE = 'function Use-It { [CmdletBinding()] param($A) }\n';

const CASES = {
  nesting: () => ({
    'a.ps1': '('.repeat(sized(200_000)),
    'b.ps1': 'if (1) {'.repeat(sized(50_000)),
    'c.ps1': `${'& {'.repeat(80)}Get-Date${'}'.repeat(80)}`,
  }),
  operators: () => `${USE}Use-It (${times(200_000, () => '1', ' + ')})`,
  members: () => `$a${'.b'.repeat(sized(200_000))}\n$a${'.b()'.repeat(sized(100_000))}`,
  elseif: () =>
    `${USE}$x = 0\nif ($a) { }${times(30_000, (n) => `elseif ($a -eq ${n}) { $x = ${n}; Use-It $x }`)}\nUse-It $x`,
  pipeline: () => `Get-Item $PSScriptRoot ${times(30_000, () => '| ForEach-Object { $_ }', ' ')}`,
  dashes: () => `Get-Date\n${times(40_000, (n) => `-Name${n} (if (${n}) { a${n}.Length })`)}`,
  'slipped-calls': () =>
    [
      `function Use-It { [CmdletBinding()] param(${each(300, (n) => `[int]$P${n}`).join()}) }`,
      times(6000, (n) => `Use-It ${each(19, (place) => `P${place} ${n}`).join(' ')} '$x' = - ${'1*'.repeat(50)}`),
      times(100, (n) => `Use-It ${n}${'a'.repeat(9000)} ${`a${' '.repeat(20)}`.repeat(20)}, ${' '.repeat(9000)}b`),
    ].join('\n'),
  'misread-strings': () =>
    [
      '#requires -Version 5.1',
      `function f { ${times(20_000, (n) => `$a.P${n} | Use-It $_ "$a.P${n} ✓" -ev $e${n % 9}`)} }`,
      times(20_000, () => 'f\n{ }'),
    ].join('\n'),
  handlers: () =>
    `${times(10_000, (n) => `$b.Add_Click({ $v${n % 50} = ${n} })`)}\n${times(10_000, (n) => `$v${n % 50}`)}`,
  'lost-values': () => ({
    'a.ps1': times(10_000, (n) => `$v${n} = ${n}`),
    'main.ps1': `${times(2000, () => '& $PSScriptRoot/a.ps1')}\n${times(10_000, (n) => `$v${n}`)}`,
    'b.ps1': times(
      3000,
      (n) => `function Set-V${n} { $w${n} = 1 }; function Get-V${n} { $w${n} }; Set-V${n}; Get-V${n}`,
    ),
  }),
  'many-defaults': () =>
    [
      times(15_000, (n) => `$PSDefaultParameterValues['f${n}:A'] = 1`),
      'function Use-It { param([Parameter(Mandatory)]$A) }',
      times(15_000, (n) => `Use-It; if (Get-Command g${n}) { g${n} }`),
    ].join('\n'),
  'changed-elsewhere': () => ({
    'a.ps1': `function Set-All {\n${times(15_000, (n) => `$script:v${n} = 1; Use-It $w${n}`)}\n}`,
    'main.ps1': `${USE}. $PSScriptRoot/a.ps1\n${times(15_000, (n) => `$u${n} = 'x'; Use-It $u${n} 2`)}`,
  }),
  'many-changers': () => ({
    'main.ps1': `${USE}Get-ChildItem $PSScriptRoot/lib/*.ps1 | ForEach-Object { . $_ }`,
    ...files(4000, (n) => [
      `lib/f${n}.ps1`,
      `$global:PSDefaultParameterValues['f${n}:A'] = 1\nfunction f${n} { $script:v${n} = 1; Use-It $w${n} 2; Join-Path }`,
    ]),
  }),
  'guarded-loads': () => ({
    'main.ps1': [
      `$skip = ${times(3000, (n) => `'f${n}x.ps1'`, ', ')}`,
      'foreach ($f in Get-ChildItem $PSScriptRoot/lib/*.ps1) {',
      "if ($f.Name -in $skip -or $f.Name -match '^a.*b.*c$') { continue }",
      times(5000, (n) => `if ($f.Name -like '*${n}*') { . $f }`),
      '}',
    ].join('\n'),
    ...files(3000, (n) => [`lib/f${n}.ps1`, `function f${n} { }`]),
  }),
  'possible-definitions': () => ({
    'Kit.psm1': times(8000, (n) => `if ($a${n}) { function f${n % 500}($p${n}) { }; function global:g${n % 500} { } }`),
    'main.ps1': times(
      5000,
      (n) => `if ($b) { Import-Module $PSScriptRoot/Kit.psm1; cd $PSScriptRoot }; f${n % 500}; ./a.ps1`,
    ),
    'a.ps1': '',
  }),
  'sifted-loads': () => ({
    'a.ps1': `foreach ($f in dir $PSScriptRoot) {\n${times(20_000, (n) => `$p = $f; if (Test-It $p) { continue }; . $p; h${n}`)}\n}`,
    'b.ps1': `function Use-It { param([Parameter(ValueFromPipeline)]$A) ${times(10_000, () => '"$A"')} }
$t = @{ ${times(10_000, (n) => `k${n} = { Add-Type }`)} }\n${times(10_000, () => '$t[$k] | Use-It')}`,
    'c.ps1': `#requires -Version 5.1\n${times(10_000, () => 'if ($a) { function Get-Uptime { } }; Get-Uptime; Write-Host -Fore x')}`,
  }),
  'long-skip-list': () => ({
    'main.ps1': `$skip = dir $PSScriptRoot/lib -Name\n${times(300, () => 'dir $PSScriptRoot/lib | ? Name -notin $skip | % { . $_ }')}`,
    ...files(10_000, (n) => [`lib/f${n}.ps1`, '']),
  }),
  'path-choices': () => ({
    'a.ps1': `$p = $PSScriptRoot\n${times(20_000, (n) => `if (-not (Test-Path $p)) { $p = "$p/${n}" }; . "$p/b.ps1"`)}`,
    'b.ps1': times(
      20_000,
      (n) => `$path${n + 1} = if ($path${n}) { $path${n} } else { "$PSScriptRoot/$path${n}" }; & $path${n}`,
    ),
    'c.ps1': `$all = @()\n${times(10_000, () => "foreach ($d in 'a', 'b') { $all += dir $PSScriptRoot/$d }; $all | % { . $_ }")}`,
  }),
  'many-choices': () =>
    [2000, sized(12_000)]
      .flatMap((count, n) => [
        `enum Kind${n} { ${each(count, (k) => `v${k}`).join('; ')} }`,
        `function Use-Kind${n}([Kind${n}]$A) { }`,
        `function Use-Set${n}([ValidateSet(${each(count, (k) => `'v${k}'`)})]$A) { }`,
        `function Use-Name${n} { [CmdletBinding()] param([Alias(${each(count - 1, (k) => `'v${k}'`)})]$A) }`,
        `function Use-Other${n}([ValidateSet(${each(count, (k) => `'w${k}'`)})]$A) {`,
        times(300, () => `Use-Set${n} $A`),
        '}',
        times(2000, (k) => `Use-Kind${n} w${k}; Use-Set${n} w${k}; Use-Name${n} -w${k} 1`),
      ])
      .join('\n'),
  'loose-ends': () => ({
    ...files(3000, (n) => [`m${n}/m.psm1`, `. "$home/lib${n}/a.ps1"`]),
    ...files(3000, (n) => [`s${n}/a.ps1`, `function f${n}($Host) { }`]),
  }),
  'wide-declarations': () =>
    [
      `function f { [CmdletBinding()] param(${times(20_000, (n) => `$P${n}`, ',')})`,
      times(20_000, (n) => `$PSBoundParameters['Q${n}']`),
      `}\nclass C { ${times(20_000, (n) => `$P${n}`)} }\nfunction g([C]$A) { }`,
      times(20_000, (n) => `g @{ Q${n} = 1 }`),
    ].join('\n'),
  'guarded-begin': () =>
    `function f { param([Parameter(ValueFromPipeline)]$A) begin {\n${times(20_000, (n) => `if ($x${n}) { if ($A) { Get-Item $A } }`)} } process { } }`,
  removals: () =>
    [
      times(15_000, (n) => `function f${n} { }`),
      times(15_000, (n) => `Remove-Item function:f${n}; Remove-Item function:g${n}*`),
    ].join('\n'),
  'shared-objects': () => ({
    'a.ps1': `function Set-It {\n${times(20_000, (n) => `$free.K${n} = [ref]$other`)}\n}`,
    'main.ps1': [
      `${USE}. $PSScriptRoot/a.ps1\n$row = @{ B = 1 }\n$rows = @(${each(15, () => '$row')})`,
      times(5000, (n) => `$copy${n} = @($rows); $rows | Use-It; Use-It @copy${n} -A $row`),
      times(5000, (n) => `if ($a) { [int]$typed = ${n} }; $typed = 1; Use-It $typed`),
    ].join('\n'),
  }),
  'filled-tables': () =>
    [
      `$t = @{ Lib = $PSScriptRoot }\n${each(190, (n) => `$t[$k${n}] = "$($t.Lib)/$($t.Dir)"`).join('\n')}`,
      times(20_000, (n) => `. "$($t.Lib)/$($t.K${n})/$($t[$k]).ps1"`),
    ].join('\n'),
  'loader-chain': () => ({
    'part.ps1': '',
    'main.ps1': [
      'function Use-0($Path) { & $Path }',
      times(5000, (n) => `function Use-${n + 1}($Path) { Use-${n} $Path; Use-${n} "$Path/.." }`),
      times(5000, (n) => `Use-${n} $PSScriptRoot/part.ps1`),
      `$all = ${each(2000, (n) => `$free${n}`)}`,
      times(10_000, (n) => `$copy${n} = $all; Push-Location $copy${n}`),
    ].join('\n'),
  }),
  'changed-copies': () => ({
    'lib.ps1': 'function Set-Kind { $script:kind = 1 }\nfunction Test-Kind { $kind; $PSVersionTable }',
    'main.ps1': `. $PSScriptRoot/lib.ps1\n${times(10_000, (n) => `$kind = 'a${n}'; $p = @{ Seconds = $kind }; Start-Sleep @p; $own = 'a'; if (Test-Kind) { Start-Sleep $own; Get-Uptime }`)}`,
  }),
  'standing-tables': () =>
    `${USE}$p = @{ B = 1 }\n(Get-Command Use-It).Parameters\n${times(20_000, (n) => `function Get-N${n} { if ($a) { return }; Use-It @p }; Get-N${n}`)}`,
  'module-copies': () =>
    files(3000, (n) =>
      n % 2 ? [`v${n}/Kit.psm1`, USE] : [`v${n}/main.ps1`, each(20, (k) => `Use-It -B${k}`).join('\n')],
    ),
  'sent-away': () => ({
    'a.ps1': 'param($A)',
    'main.ps1': `${USE}$v = 1\n${times(5000, () => '$p = @{ ComputerName = 1; ScriptBlock = { $v; $_ } }; Invoke-Command @p; Start-Job ${function:Use-It}; Start-Job -FilePath $PSScriptRoot/a.ps1')}`,
  }),
  calls: () => `${USE}${times(100_000, (n) => `Use-It -A ${n}`)}`,
  mistakes: () => `${USE}${times(30_000, (n) => `Use-It -B${n} 1`)}`,
  'screened-values': () =>
    `function Test-It {\n${times(2000, (n) => `$t${n} = $t${n + 1} + $t${n + 2}`)}\n}\n$x = 'a'\n` +
    times(20_000, (n) => `if ($t${n} -or (Test-It)) { return }; $t${n} = $t${n + 1}; Start-Sleep $x`),
  'chosen-path': () =>
    `$a = switch ($x) {\n${times(30_000, (n) => `${n} { "$PSScriptRoot/${n}.ps1" }`)}\n}\n. $a\n` +
    `$b = if ($x) { }${times(30_000, (n) => `elseif ($x -eq ${n}) { "$PSScriptRoot/${n}.ps1" }`)}\n. $b`,
  'open-namesakes': () =>
    files(3000, (n) => [
      `${n}.ps1`,
      `${USE.replace('$A', `$A${n}`)}. $unknown\n${each(20, (k) => `Use-It -B${k} 1`).join('\n')}`,
    ]),
  'call-chain': () => `${times(20_000, (n) => `function Get-N${n} { Get-N${n + 1} @args }`)}\nGet-N0`,
  assignments: () => `${USE}${times(50_000, () => 'if ($a) { $x = $x + 1 }; Use-It $x')}`,
  additions: () => `$p = $PSScriptRoot\n${times(20_000, (n) => `if ($a) { $p += '/${n}' }; . $p`)}`,
  recursion: () =>
    times(
      40,
      (n) =>
        `function Get-N${n}($Path) { . $Path; $Path = $(if ($a) { "$Path.a" } else { "$Path.b" })\nGet-N${n} "$Path/$PSScriptRoot"; Get-N${n + 1} $Path }`,
    ) + '\nGet-N0 "x$PSScriptRoot"',
  variables: () => times(50_000, (n) => `$v${n + 1} = "$v${n}/a"; . $v${n}`),
  splat: () => `${USE}$s = @{}\n${times(20_000, (n) => `if ($a) { $s.K${n} = 1 }; Use-It @s`)}`,
  doubling: () =>
    `${USE}$s = 'ab'; $l = 1, 2; $p = $PSScriptRoot\n${times(300, () => '$s = "$s$s"; $l = $l, $l; $t = @{ A = $t; B = $t }; $p = Join-Path $p $p')}\nUse-It $s; Use-It $l; Use-It $t; . $p`,
  ranges: () => `${USE}${times(2000, () => '1..2000000000 | Use-It; Use-It (1..2000000000)')}`,
  pattern: () =>
    `function f { param([ValidatePattern('^(a+)+$')]$A) }\n${times(200, () => `f '${'a'.repeat(3000)}!'`)}`,
  sets: () =>
    `function f { param(${times(600, (n) => `[Parameter(ParameterSetName = 'S${n % 32}', Mandatory = ${n % 3}, Position = ${n % 7})]$P${n}`, ',')}) }\n${times(2000, (n) => `f $a $b -P${n % sized(600)} 1`)}`,
  names: () =>
    'function __proto__($constructor, $__proto__) { $toString }\n$s = @{ __proto__ = 1 }\n__proto__ @s\nconstructor\n. __proto__',
  lattice: () =>
    files(600, (n) => [
      `f${n}.ps1`,
      `${each(Math.min(30, sized(600) - 1 - n), (k) => `${k % 2 ? '.' : '&'} $PSScriptRoot/f${n + k + 1}.ps1`).join('\n')}\nfunction Get-F${n} { }`,
    ]),
  'load-all': () =>
    files(500, (n) => [
      `f${n}.ps1`,
      `Get-ChildItem $PSScriptRoot | ForEach-Object { . $_.FullName }\nfunction Get-F${n} { }`,
    ]),
  'long-gitignore': () => ({
    ...files(5000, (n) => [`src/f${n % 50}/Get-Part${n}.ps1`, 'Get-Date']),
    '.gitignore': times(20_000, (n) => [`/src/f${n % 50}/Old-Part${n}.ps1`, `*.e${n}`, `**/cache${n}*/*`][n % 3]),
  }),
  'load-chain': () => files(5000, (n) => [`f${n}.ps1`, `. $PSScriptRoot/f${n + 1}.ps1\nGet-Date`]),
  imports: () =>
    files(400, (n) => [
      `m${n}.psm1`,
      `${each(Math.min(20, sized(400) - 1 - n), (k) => `Import-Module $PSScriptRoot/m${n + k + 1}.psm1`).join('\n')}\nfunction Get-M${n} { }`,
    ]),
  huge: () => ({ 'a.ps1': 'a;'.repeat(sized(5_000_000)), 'b.ps1': '#'.repeat(sized(40_000_000)), 'c.ps1': 'Get-Date' }),
  statements: () => 'a;'.repeat(sized(400_000)),
  blocks: () => times(100_000, () => '& { a }'),
  strings: () => `${USE}Use-It "${'$a '.repeat(sized(900_000))}"`,
  comments: () => `${'# a\n'.repeat(sized(2_000_000))}function f { }`,
  examples: () => `function Get-A {\n<#\n${times(30_000, (n) => `.EXAMPLE\nGet-A -B ${n} | Get-A`)}\n#>\nparam($B) }`,
  suppressions: () => `${USE}${times(30_000, () => 'Use-It -B 1 # bindscope-disable-line')}`,
  parameters: () =>
    [1000, sized(5000)]
      .flatMap((count, n) => [
        `function f${n} { [CmdletBinding()] param(${each(count, (k) => `[Alias('a${k}')]$P${k}`)}) }`,
        times(5000, (k) => `f${n} -P${k % count} 1`),
      ])
      .join('\n'),
  arguments: () => `${USE}Write-Host ${times(200_000, (n) => `-a${n} b`, ' ')}`,
  binary: () => ({ 'a.ps1': '\0\x01\x02\x03'.repeat(sized(2_000_000)), 'b.ps1': 'Get-Date' }),
  evaluations: () => `${USE}${times(20_000, (n) => `Invoke-Expression 'Use-It -A ${n}'`)}`,
  launches: () => `${USE}${times(10_000, (n) => `pwsh -Command "Use-It -A ${n}"`)}`,
  batch: () => ({
    'a.cmd': times(20_000, (n) => `set V${n}=%V${n - 1}%\npwsh -File "%~dp0a.ps1" -A %V${n}%`),
    'a.ps1': 'param($A)',
  }),
  jobs: () => times(20_000, (n) => `$v${n} = 1; Start-Job { $v${n} }`),
  loaders: () => times(20_000, (n) => `function Import-N${n}($Path) { . $Path }`),
  forwarding: () =>
    `${USE}function f { param($A, $B)\n${times(20_000, () => 'if ($A.X) { Use-It @PSBoundParameters }')} }`,
  'lost-writes': () => times(10_000, (n) => `function Set-N${n} { $total += ${n} }\nSet-N${n}; $total`),
  'missing-files': () => times(10_000, (n) => `. $PSScriptRoot/gone${n}.ps1`),
  misspellings: () => times(10_000, (n) => `function Get-Thing${n.toString(26)}x { }\nGet-Thnig${n.toString(26)}x`),
  branches: () =>
    `function f { param([switch]$A, [switch]$B)\n${times(30_000, () => 'if ($A) { return }\nparam ($B)')} }`,
  'version-checks': () => `${USE}${times(30_000, () => 'if ($PSVersionTable.PSVersion.Major -ge 6) { Use-It 1 }')}`,
  tests: () => ({
    'a.Tests.ps1': `Describe a {\n${times(20_000, (n) => `function Use-N${n} { }\nIt b { { Use-N${n} } | Should -Throw }`)} }`,
  }),
  classes: () => times(20_000, (n) => `class C${n} { [int] $A; [int] M() { return 1 } }\nenum E${n} { A; B }`),
  'elseif-uses': () => `$a = ''\nif ($q) { }${times(10_000, (n) => `elseif ($x${n}) { Get-Item $a }`)}`,
  'switch-risks': () =>
    `function f { param([ValidateSet('a')]$K) }\n$k = 'a'; if ($z) { $k = 'b' }\nswitch ($y) {\n${times(10_000, (n) => `${n} { f $k }`)} }`,
  fallbacks: () => `switch ($y) {\n${times(15_000, (n) => `${n} { Get-WmiObject a; Get-CimInstance a }`)} }`,
  'nested-tables': () =>
    `$t0 = @{ a = $PSScriptRoot }\n${times(400, (n) => `$t${n + 1} = @{ ${each(60, (key) => `k${key} = $t${n}[$k]`).join('; ')} }\n. $t${n + 1}[$k]`)}`,
  'doubling-entries': () =>
    `$t0 = @{ a = $PSScriptRoot }\n${times(400, (n) => `$t${n + 1} = @{ a = "${`$($t${n}.a)`.repeat(60)}" }\n. $t${n + 1}.a`)}`,
  'nested-rows': () =>
    `$t0 = @{ a = $PSScriptRoot }\n${times(400, (n) => `foreach ($r${n} in $t${n}) { $t${n + 1} = @{ a = "${`$($r${n}.a)`.repeat(60)}" }; . $r${n}.a }`)}`,
  'many-rows': () =>
    `$t = @(\n${times(20_000, (n) => `@{ a = 'a${n}.ps1' }`)} )\nforeach ($r in $t) {\n${times(20_000, () => '. $r.a')} }`,
  'indexed-table': () =>
    `$t = @{\n${times(20_000, (n) => `k${n} = 'a${n}.ps1'`)} }\n${times(20_000, () => '. $t[$k]')}`,
  'path-helpers': () =>
    `function Get-Part($Root) {\n${each(50, (n) => `Get-Part "$Root/${n}"`).join('\n')}\n"$PSScriptRoot/$Root" }\n${times(2000, (n) => `. (Get-Part ${n})`)}`,
  'growing-list': () => `$l = New-List\n${times(20_000, (n) => `$l.Add("$PSScriptRoot/${n}.ps1"); . $l`)}`,
  'shared-table': () =>
    `$t = @{\n${times(10_000, (n) => `k${n} = 'a'`)} }\n${times(10_000, () => 'Set-Item @t; Import-Module $t')}`,
  'shared-launch': () => `$t = ${times(10_000, (n) => `'a${n}'`, ', ')}\n${times(10_000, () => 'pwsh -File a.ps1 $t')}`,
  'shared-failure': () =>
    `function Use-It([hashtable]$H) { }\n$t = "$PSScriptRoot/a"\n${times(20_000, () => 'Use-It $t')}`,
  choices: () =>
    `function Use-It([switch]$A, [switch]$B) {\n${times(20_000, () => 'if ($A) { 1 } elseif ($B) { 2 }')} }`,
  'shared-job-variable': () => times(20_000, () => '$folder = 1; Start-Job { $folder }'),
  'early-expansions': () =>
    `function Write-Line($Text, $Level) { iex $Text }\n${times(5000, (n) => `function f${n} { Write-Line "$Level" }`)}`,
  'wildcard-exports': () => ({ 'a.psm1': times(10_000, (n) => `function Get-N${n} { }\nExport-ModuleMember Get-*`) }),
  reimports: () => ({
    'm.psm1': times(10_000, (n) => `function Get-N${n} { }`),
    'a.ps1': times(10_000, () => 'Import-Module $PSScriptRoot/m.psm1'),
  }),
  'mutual-loads': () => ({
    'a.ps1': times(8000, (n) => `function a${n} { . $PSScriptRoot/b.ps1 }; a${n}`),
    'b.ps1': times(8000, (n) => `function b${n} { if ($done) { return }; $done = 1; . $PSScriptRoot/a.ps1 }; b${n}`),
  }),
  'version-switch': () =>
    `switch ($PSVersionTable.PSVersion.Major) {\n${times(30_000, (n) => `${n} { Get-Uptime }`)} }`,
  'shared-splat': () =>
    `${USE}$p = @{}; if ($z) { $p.B = 1 }\nswitch ($y) {\n${times(5000, (n) => `${n} { Use-It @p }`)} }`,
  rounds: () =>
    `${USE}${times(200, (n) => `$p${n} = @{}; while ($a) {\n${each(100, (k) => `Use-It @p${n}; try { $p${n}.B = ${k}; a; $p${n}.Clear() } catch { throw }`).join('\n')} }`)}`,
  'long-stub': () =>
    `function Use-It {\n${times(40_000, () => 'Get-Date')} }\nStart-Job {\n${times(40_000, () => 'Use-It')} }`,
  attempts: () =>
    `${'try { '.repeat(100)}\n${times(20_000, (n) => `try { function Get-N${n} { } } catch { Get-N${n} }`)}${' } catch { Get-N1 }'.repeat(100)}`,
  'long-list': () =>
    `foreach ($i in @(${times(30_000, () => '$a')})) {\n${times(30_000, (n) => `function Get-N${n} { }`)} }`,
  probes: () => `${times(10_000, (n) => `try { Get-N${n} } catch { Install-It }\nfunction Get-N${n} { }`)}`,
  'plug-ins': () => ({
    'main.ps1': `foreach ($file in Get-ChildItem $PSScriptRoot/p*.ps1) { . $file\n${times(5000, (n) => `Get-N${n}`)} }`,
    'p1.ps1': times(5000, (n) => `function Get-N${n} { 1 }`),
    'p2.ps1': times(5000, (n) => `function Get-N${n} { 2 }`),
  }),
  'far-types': () => ({
    'types.ps1': times(10_000, (n) => `enum E${n} { A }`),
    'main.ps1': times(10_000, (n) => `# public enum C${n}\nfunction Set-N${n}([E${n}]$E) { }\nSet-N${n} A`),
  }),
  'version-guards': () =>
    `function Get-V { $PSVersionTable }\n${times(10_000, (n) => `$v${n} = $v${n + 1}; if ($v${n}) { return }; try { Get-V } catch { }; Get-Uptime`)}`,
  'sought-files': () => ({
    'a.ps1': times(10_000, (n) => `$p = "$PSScriptRoot/gone${n}.ps1"; Write-Host $p; . $p`),
    'b.cmd': times(10_000, (n) => `pwsh -File "%~dp0gone${n}.ps1"`),
  }),
  'code-page': () => ({ 'a.ps1': Buffer.from(`# ${'\xb5\xc4'.repeat(sized(4_000_000))}`, 'latin1') }),
  'kept-blocks': () => times(20_000, () => '$b = { Get-Item }; "$b"'),
  'long-names': () => {
    const [within, past] = [1000, sized(200_000)].map((length) => 'n'.repeat(length));
    const calls = times(10_000, (n) => `f; f ${n}; f @p`);
    return {
      'a.ps1': `function f([Parameter(Mandatory)][ValidateSet('${past}')]$${within}) { }\n$p = @{ ${past} = 1 }\n${calls}`,
      'b.ps1': `function f([Parameter(Mandatory)]$${past}) { }\n${calls}`,
    };
  },
  'many-sets': () =>
    Object.fromEntries(
      [100, sized(10_000)].map((sets) => [
        `${sets}.ps1`,
        `param(${times(10_000, (n) => `[Parameter(ParameterSetName = 'S${n % sets}')]$P${n}`, ',')})`,
      ]),
    ),
  'tangled-folders': () =>
    files(5000, (n) => [
      `d${n}/a.ps1`,
      [n + 1, (n * 7 + 3) % sized(5000)].map((next) => `& $PSScriptRoot/../d${next}/a.ps1`).join('\n'),
    ]),
  'module-scopes': () => ({
    ...files(4000, (n) => [`m${n}/m${n}.psm1`, `function f${n} { }`]),
    'a.Tests.ps1': times(20_000, (n) => `InModuleScope m${n % sized(4000)} { f${n % sized(4000)} }`),
  }),
  'many-blocks': () => ({
    'a.ps1': `1 | ForEach-Object ${times(30_000, (n) => `-InputObject $a${n} { Get-Item $args[0] }`, ' ')}`,
    'b.ps1': `function Get-It { }\nStart-Job ${times(30_000, () => '{ Get-It $a }', ' ')}`,
    'c.ps1': `Get-Process ${times(20_000, () => '| Where-Object { $_.Name -eq $name } $name', ' ')}`,
  }),
  'many-attributes': () => ({
    'a.ps1': `function f { [CmdletBinding()] param(${times(20_000, (n) => `[Alias('a${n}', 'a${n}', 'ea')]`)}$A) }`,
    'b.ps1': `function g { param(${times(20_000, (n) => `[Parameter(ParameterSetName = '${n % 2 ? 'a' : 'A'}')]`)}$A) }`,
  }),
  'long-paths': () => ({
    'a.ps1': ['[', 'a/', 'a./'].map((part) => `. $PSScriptRoot/${part.repeat(sized(300_000))}b.ps1`).join('\n'),
    'b.psm1': `Export-ModuleMember '${'['.repeat(sized(1_000_000))}'`,
    'c.cmd': `${'\n'.repeat(sized(200_000))}${times(5000, () => 'pwsh -File a.ps1')}`,
  }),
  'long-string': () => `function f([ValidateSet('a')]$A) { Get-Item "${'$A'.repeat(sized(200_000))}" }`,
  'stepped-pipelines': () => `function f {\n${times(20_000, () => '$s = { Out-Null }.GetSteppablePipeline()')}\n}`,
  'launched-arrays': () => ({
    'a.ps1': `$a = 1, 2\n${times(20_000, () => 'pwsh -File b.ps1 -A $a')}`,
    'b.ps1': 'param($A)',
  }),
  'manifest-chain': () =>
    files(6000, (n) => [`m${n}/m${n}.psd1`, `@{ ModuleVersion = '1.0'; RequiredModules = 'm${n + 1}' }`]),
  'nested-strings': () => {
    const nested = (levels, code) => `${'"$('.repeat(levels)}${code}${')"'.repeat(levels)}`;
    return {
      'a.ps1': nested(sized(1_000_000), ''),
      'b.ps1': nested(100, `'${'a'.repeat(sized(9_000_000))}${'`'.repeat(200)}"'`),
      'c.ps1': nested(100, `'${'""'.repeat(sized(4_000_000))}'`),
    };
  },
  'rereading-stages': () => ({
    'a.ps1': times(300, () => `$p = $PSScriptRoot${' | % { Join-Path $_ $_.Name }'.repeat(19)}; . $p`),
    'b.ps1': times(300, () => `${'Get-ChildItem | Sort-Object | % { '.repeat(40)}. $_${' }'.repeat(40)}`),
  }),
  'reread-files': () =>
    files(300, (n) => [`f${n}.ps1`, `. $PSScriptRoot/gone.ps1\n${'$a = @{ B = 1 }\n'.repeat(3000)}`]),
  'reread-in-turns': () => ({
    'a.ps1': `. $PSScriptRoot/b.ps1\n${times(5000, (n) => `Get-Later; $w${n} = 0; f${n}; $w${n}`)}\nfunction Get-Later { }`,
    'b.ps1': times(5000, (n) => `function f${n} { Get-Later; $w${n} = 1 }`),
  }),
  'multiplied-lists': () => ({
    ...Object.fromEntries(each(30, (n) => [`lib/f${n}.ps1`, ''])),
    'a.ps1': `$a = (dir $PSScriptRoot/lib).Name\n${times(1000, (n) => `Set-Alias "$a$a$a${n}" f; . (Join-Path $a $a $a)`)}`,
  }),
  prefixes: () => ({
    'm.psm1': times(5000, (n) => `function Get-F${n} { }`),
    'a.ps1': times(5000, (n) => `Import-Module $PSScriptRoot/m.psm1 -Prefix P${n}; Get-P${n}F${n}`),
  }),
  catches: () =>
    `try {\n${times(20_000, () => 'if ($a) { Get-Later }')}\n}${times(20_000, (n) => `catch [E${n}] { }`)}\nfunction Get-Later { }`,
  slips: () => ({
    'a.ps1': times(20_000, (n) => `function f${n} {\n    Get-Item -A${n} 'a\n`),
    'b.ps1': times(20_000, (n) => `function f${n} { <# @"`),
    'c.ps1': times(20_000, (n) => `$a${n} = @(\nGet-Date`),
    'd.ps1': times(20_000, (n) => `function f${n}($a, b\n#>\n}`),
    'e.ps1': `function f(${'a,'.repeat(sized(4_000_000))}) { }`,
  }),
  'long-lines': () => ({
    'a.ps1': `Get-Item -Nope${' '.repeat(sized(500_000))}a`,
    'b.ps1': `$a = '${'QUJD'.repeat(sized(500_000))}'; Get-Item -Nope\n${'Get-Date; '.repeat(sized(4000))}Get-Item -Nope`,
  }),
  namesakes: () => files(5000, (n) => [`f${n}.ps1`, n % 2 ? 'function Write-Log { }' : 'Write-Log a']),
};

export const HOSTILE_FOLDERS = Object.keys(CASES);

/** At a share of its full size. */
export function hostileFolder(name: string, share: number): Record<string, string | Buffer> {
  scale = share;
  const made = CASES[name]();
  return typeof made === 'string' ? { 'a.ps1': made } : made;
}
