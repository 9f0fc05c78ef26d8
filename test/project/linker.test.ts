import { describe, expect, it } from 'vitest';
import { Linker } from '../../core/project/linker.ts';
import { readCall } from '../../core/project/typed-call.ts';
import { RULES } from '../../core/rules/all.ts';
import { runOnScript } from '../../core/rules/run.ts';
import { readScript } from '../../core/summary/read-script.ts';
import { analyse, catalog, check } from '../check.ts';
import { sourceOf } from '../summarise.ts';

const STRICT = 'function Send-Note { [CmdletBinding()] param($Text) }';

describe('a rule that crashes', () => {
  const fail = () => {
    throw new Error('boom');
  };
  const faulty = { id: 'faulty', inScript: fail, onCall: fail, onProject: fail };

  it('is reported after linking, and the others go on', () => {
    const project = new Linker({ catalog }, [faulty, ...RULES]).link([sourceOf('a.ps1', 'Get-Item . -Typo')]);
    expect(project.crashes.map(({ rule, file }) => `${rule} ${file}`)).toEqual(['faulty a.ps1', 'faulty null']);
    expect(project.findings.map(({ rule }) => rule)).toEqual(['unknown-parameter']);
  });

  it('is reported while reading a file, and the others go on', () => {
    const { crashes, problems } = runOnScript(readScript('a.ps1', 'if ('), [faulty, ...RULES]);
    expect(crashes).toEqual([{ rule: 'faulty', message: 'Error: boom' }]);
    expect(problems.map(({ rule }) => rule)).toContain('syntax-error');
  });
});

it('links again only what an edit reaches', () => {
  const linker = new Linker({ catalog });
  const [main, other] = [
    sourceOf('main.ps1', '. $PSScriptRoot/lib.ps1\nSend-Note -To a'),
    sourceOf('other.ps1', 'Get-Date'),
  ];
  const before = linker.link([main, other, sourceOf('lib.ps1', STRICT)]);
  const after = linker.link([main, other, sourceOf('lib.ps1', STRICT.replace('$Text', '$To'))]);
  expect([before.findings.length, after.findings.length]).toEqual([1, 0]);
  expect(after.files.get('other.ps1')).toBe(before.files.get('other.ps1'));
});

it('runs again, in a file that has not changed, only what a rule does with the project', () => {
  const ran = [];
  const onCall = (call, { withProject, report }) => {
    ran.push('file');
    withProject(({ files }) => {
      ran.push('project');
      report({ at: call.site, message: `${files.size} files` });
    });
  };
  const linker = new Linker({ catalog }, [{ id: 'counting', severity: 'hint', onCall }]);
  const main = sourceOf('main.ps1', 'Get-Date');
  const links = [linker.link([main]), linker.link([main, sourceOf('new.ps1', '')])];
  expect(links.map(({ findings }) => findings.map(({ message }) => message))).toEqual([['1 files'], ['2 files']]);
  expect(ran).toEqual(['file', 'project', 'project']);
});

describe('targets', () => {
  const versionsOf = (files, path, options = {}) => analyse(files, options).files.get(path).targets;

  it.each([
    ['', [5.1, 7.6], false],
    ['#requires -Version 3', [5.1, 7.6], true],
    ['#requires -Version 7.2', [7.2, 7.6], true],
    ['#requires -PSEdition Desktop', [5.1], true],
  ])('of "%s"', (text, versions, declared) => {
    expect(versionsOf(text, 'main.ps1')).toMatchObject({ versions, declared });
  });

  it('pass from a manifest, or a loading script, to its files', () => {
    const files = {
      'Kit/Kit.psd1': "@{ RootModule = 'Kit.psm1'; PowerShellVersion = '7.4' }",
      'Kit/Kit.psm1': '. $PSScriptRoot/part.ps1',
      'Kit/part.ps1': '',
      'main.ps1': '#requires -Version 7.0\n. $PSScriptRoot/lib.ps1',
      'lib.ps1': '',
    };
    expect(['Kit/part.ps1', 'lib.ps1'].map((path) => versionsOf(files, path).versions)).toEqual([
      [7.4, 7.6],
      [7, 7.6],
    ]);
  });

  it("yield to the user's", () => {
    expect(versionsOf('#requires -Version 7', 'main.ps1', { targets: [5.1] }).versions).toEqual([5.1]);
  });

  it.each([
    'if ($PSVersionTable.PSVersion.Major -gt 5) { USE }',
    "if ($PSVersionTable.PSVersion -lt [version]'6.0') { 1 } else { USE }",
    "if ($PSEdition -ne 'Core') { return }\nUSE",
    "$modern = 'Core' -eq $PSVersionTable.PSEdition\nif ($modern -and $ready) { USE }",
    'if ($IsLinux -or $IsMacOS) { USE }',
    'if ($PSVersionTable.PSVersion.Major -ge 5) { USE } # expect: fails-on-target-version',
    'if ($IsCoreCLR -or $ready) { USE } # expect: fails-on-target-version',
  ])('narrow inside %s', (text) => {
    check('fails-on-target-version', `#requires -Version 5.1\n${text.replace('USE', 'Split-Path a.txt -LeafBase')}`);
  });
});

describe('suppression', () => {
  const SUPPRESS = '[Diagnostics.CodeAnalysis.SuppressMessageAttribute';

  it.each([
    ['Get-Item . -Typo # bindscope-disable-line', 0, 1],
    [
      '# bindscope-disable-next-line invalid-value, unknown-parameter -- see the wiki\nGet-Item . -Typo\nGet-Item . -Typo',
      1,
      1,
    ],
    ['Get-Item . -Typo # bindscope-disable-line invalid-value', 1, 0],
    ['Get-Item . -Typo\n<# bindscope-disable-file unknown-parameter #>', 0, 1],
    ["Get-Item '# bindscope-disable-line' -Typo", 1, 0],
    [`function f { ${SUPPRESS}('unknown-parameter', '')] param() Get-Item . -Typo }\nGet-Item . -Typo`, 1, 1],
    [`${SUPPRESS}('Bindscope', 'unknown-parameter')] param()\nGet-Item . -Typo`, 0, 1],
    [`${SUPPRESS}('unknown-parameter', 'Typo')] param()\nGet-Item . -Typo\nGet-Item . -Slip`, 1, 1],
    [
      `${SUPPRESS}('unknown-parameter', '', Scope = 'Function', Target = 'Get-*')] param()\nfunction Get-A { Get-Item . -Typo }\nfunction Set-A { Get-Item . -Typo }`,
      1,
      1,
    ],
    [`function Get-Date { ${SUPPRESS}('PSAvoidOverwritingBuiltInCmdlets', '')] param() }`, 0, 1],
  ])('%s', (text, shown, suppressed) => {
    const project = analyse(text);
    expect([project.findings.length, project.suppressed.length]).toEqual([shown, suppressed]);
  });
});

it('binds a typed call after the statements before it', () => {
  const { call } = readCall(analyse(STRICT), '$s = @{ To = 1 }; Send-Note @s | Out-Null');
  expect(call.verdict.binding).toMatchObject({ outcome: 'fails', failure: { errorId: 'NamedParameterNotFound' } });
});

it.each([
  ['#requires -Version 3\nGet-WmiObject Win32_Bios', 'hint'],
  ['#requires -Version 7\nGet-WmiObject Win32_Bios', 'warning'],
  ['#requires -Version 3\nGet-Uptime', 'warning'],
])('grades a missing command by what was promised: %s', (text, severity) => {
  expect(analyse(text).findings).toMatchObject([{ rule: 'fails-on-target-version', severity }]);
});

it('is less sure of a function that it only assumed, and does not lend one where a module may have it', () => {
  const { findings } = analyse({
    'lib.ps1': STRICT,
    'a.ps1': 'Send-Note -To x',
    'b.ps1': 'Import-Module Mail\nSend-Note -To x',
  });
  expect(findings).toMatchObject([{ file: 'a.ps1', rule: 'unknown-parameter', severity: 'warning' }]);
});

it.each(['RequiredModules', 'NestedModules'])('gets through thousands of manifests in a chain of %s', (key) => {
  const manifests = Array.from({ length: 3000 }, (_, n) => [
    `m${n}.psd1`,
    `@{ ModuleVersion = '1.0'; ${key} = 'm${(n + 1) % 3000}.psd1' }`,
  ]);
  const { findings } = analyse({ ...Object.fromEntries(manifests), 'main.ps1': 'Get-Date -Typo' });
  expect(findings.filter(({ severity }) => severity === 'error')).toMatchObject([{ file: 'main.ps1' }]);
});

it('skips a file whose strings are nested around too much code', () => {
  const nested = (code) => `${'"$('.repeat(60)}${code}${')"'.repeat(60)}`;
  const { files, findings } = analyse({
    'large.ps1': nested(`'${'a'.repeat(1_000_000)}'`),
    'small.ps1': nested('Get-Date -Typo'),
  });
  expect(files.get('large.ps1').skipped).toContain('limit of 50,000,000 characters');
  expect(findings).toMatchObject([{ file: 'small.ps1', rule: 'unknown-parameter' }]);
});

it.each([
  ['stages that each use $_ twice', `$p = $PSScriptRoot${' | % { Join-Path $_ $_.Name }'.repeat(19)}; . $p`],
  [
    'loaders, one inside the other',
    `${'Get-ChildItem | Sort-Object | % { '.repeat(40)}Import-Module Other${' }'.repeat(40)}`,
  ],
])('does not double its work for %s', (_, text) => {
  expect(analyse(`Get-Date -Typo\n${text}`).findings).toMatchObject([{ rule: 'unknown-parameter' }]);
});

it('stops multiplying lists, and still follows a plain load', () => {
  const { findings } = analyse({
    ...Object.fromEntries(Array.from({ length: 30 }, (_, n) => [`lib/f${n}.ps1`, ''])),
    'tide.ps1': 'function Get-Tide { [CmdletBinding()] param() }',
    'a.ps1': `$a = (dir $PSScriptRoot/lib).Name\n${'Set-Location "$a$a$a"\n'.repeat(2000)}. $PSScriptRoot/tide.ps1; Get-Tide -Typo`,
  });
  expect(findings).toMatchObject([{ rule: 'unknown-parameter', severity: 'error' }]);
});

it('skips a file that is nested too deeply, and takes it to define anything', () => {
  const { files, findings } = analyse({
    'deep.ps1': `Get-Item -Typo\n${'('.repeat(700)}`,
    'main.ps1': '. $PSScriptRoot/deep.ps1\nGet-Chilitem\nGet-Date -Typo',
  });
  expect(files.get('deep.ps1').skipped).toContain('nested more than 600 levels');
  expect(findings).toMatchObject([{ file: 'main.ps1', rule: 'unknown-parameter' }]);
});

it('plays an unchanged test again when a function that it calls comes, or a module that it requires', () => {
  const linker = new Linker({ catalog });
  const test = sourceOf('a.Tests.ps1', '#requires -Modules Mail\nDescribe a { It b { Send-Note -To x } }');
  const [library, module] = ['lib.ps1', 'Mail/Mail.psm1'].map((path) => sourceOf(path, STRICT));
  const outcomes = [[test], [test, library], [test, module], [test]].map((files) => {
    const { target } = linker.link(files).files.get(test.path).calls.at(-1);
    return [target.command?.file, target.assumed];
  });
  const fresh = (files) => new Linker({ catalog }).link(files).files.get(test.path).calls.at(-1).target;
  expect(outcomes).toEqual([
    [undefined, undefined],
    [fresh([test, library]).command?.file, fresh([test, library]).assumed],
    ['Mail/Mail.psm1', false],
    [undefined, undefined],
  ]);
});

it('only hints where a function far away lacks a parameter that is no slip', () => {
  const { findings } = analyse({ 'mail/lib.ps1': STRICT, 'web/a.ps1': 'Send-Note -Source x\nSend-Note -Txet x' });
  expect(findings.map(({ rule, severity }) => `${rule} ${severity}`)).toEqual([
    'unknown-parameter hint',
    'unknown-parameter warning',
  ]);
});

it('skips a file with too many statements, and checks the rest', () => {
  const { files, findings } = analyse({ 'huge.ps1': `a ${'b '.repeat(1_000_000)}`, 'main.ps1': 'Get-Date -Typo' });
  expect(files.get('huge.ps1').skipped).toContain('limit of 1,000,000 statements');
  expect(findings).toHaveLength(1);
});

it.each([
  'function NAME { }',
  'function f($NAME) { }',
  'function f([NAME]$A) { }',
  "function f([Alias('NAME')]$A) { }",
  "param([Parameter(ParameterSetName = 'NAME')]$A)",
  'enum NAME { A }',
  'enum Kind { NAME }',
  'class Box { $NAME }',
])('skips a file whose name in %s is too long, and checks the rest', (text) => {
  const skipped = (length) => {
    const { files, findings } = analyse({ 'a.ps1': text.replace('NAME', 'n'.repeat(length)), 'b.ps1': 'Get-Date -X' });
    expect(findings).toContainEqual(expect.objectContaining({ file: 'b.ps1' }));
    return files.get('a.ps1').skipped;
  };
  expect(skipped(1000)).toBeNull();
  expect(skipped(1001)).toMatch(/^The name n{39}… has more than the limit of 1,000 characters/);
});

it('skips a file with far more parameter sets than PowerShell allows', () => {
  const withSets = (length) =>
    analyse(`function f(${Array.from({ length }, (_, n) => `[Parameter(ParameterSetName = 'S${n}')]$P${n}`)}) { }`);
  expect(withSets(100).findings).toContainEqual(expect.objectContaining({ rule: 'invalid-attribute' }));
  expect(withSets(101).files.get('main.ps1').skipped).toBe('f has more than the limit of 100 parameter sets.');
});

it.each([
  "function f([ValidateSet('LONG', 'b')]$A) { }; f c",
  'function f { [CmdletBinding()] param($A) }; $p = @{}; if ($x) { $p.LONG = 1 }; f @p',
  'function f($A) { }; $p = @{ LONG = 1 }; f @p',
  '$p = @{ LONG = 1 }; git.exe @p',
  "function f([ValidateSet('LONG', 'MD5')]$Kind) { Get-FileHash a -Algorithm $Kind }",
])('does not repeat a long text in the finding for %s', (text) => {
  const { findings } = analyse(text.replace('LONG', 'n'.repeat(5000)));
  const words = findings.flatMap(({ message, related }) => [message, ...related.map(({ label }) => label)]).join();
  expect(words).toContain('nnn…');
  expect(words.length).toBeLessThan(1000);
});

it('is less sure of a strange name in a script beside a module that it never names', () => {
  const { findings } = analyse({
    'demo/Mail/Mail.psm1': STRICT,
    'demo/a.ps1': 'Send-Note -Source x\nSend-Note -Txet x',
  });
  expect(findings.map(({ severity }) => severity)).toEqual(['warning', 'error']);
});

it('reads a function with a broken parameter, and does not judge the calls to it', () => {
  const { findings, files } = analyse({
    'lib.ps1': 'function f([int]$Count, [Parameter(Position = 0), Alias("T")] $Text) { Get-Item -Nope $Text }',
    'main.ps1': '. "$PSScriptRoot/lib.ps1"\nf abc',
  });
  expect(findings.map(({ file, rule }) => `${file} ${rule}`)).toEqual([
    'lib.ps1 syntax-error',
    'lib.ps1 unknown-parameter',
  ]);
  expect(files.get('main.ps1').calls.at(-1).verdict.binding).toMatchObject({
    outcome: 'unknown',
    reason: 'The declaration of f has a syntax error.',
  });
});
