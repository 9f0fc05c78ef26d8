// Names that mean one thing in the folder, and may mean another outside it or at run time.
import { describe, expect, it } from 'vitest';
import { analyse, check } from '../check.ts';

const strict = (name) => `function ${name} { [CmdletBinding()] param($Own) }`;
const findingsIn = (files) =>
  analyse(files)
    .findings.filter(({ rule }) => rule === 'unknown-parameter' || rule === 'extra-positional')
    .map(({ severity }) => severity);

describe("a command of Windows' own modules", () => {
  it('is named with its module', () => {
    const [{ verdict }] = analyse('Get-ScheduledTask -TaskName nightly').files.get('main.ps1').calls;
    expect(verdict.binding.reason).toMatch(/^It belongs to Windows' module ScheduledTasks\./);
  });

  it.each([
    ['Get-Printer', []],
    ['Install-Module', []],
    ['Get-Plotter', ['error']],
  ])('is likelier than a namesake in a module that nothing imports: %s', (name, findings) =>
    expect(findingsIn({ 'Kit/Kit.psm1': strict(name), 'main.ps1': `# Kit\n${name} -Name a` })).toEqual(findings),
  );

  it('gives way to a function that is in sight', () =>
    expect(findingsIn({ 'lib.ps1': strict('Get-Printer'), 'main.ps1': '. ./lib.ps1\nGet-Printer -Name a' })).toEqual([
      'error',
    ]));

  it('may be called before a function replaces it', () =>
    check(
      'call-before-definition',
      `Get-Printer\nGet-Plotter   # expect: call-before-definition\n${strict('Get-Printer')}\n${strict('Get-Plotter')}`,
    ));
});

describe('a module whose loads are not followed', () => {
  const moduleOf = (files) => analyse({ ...files, 'Kit/a.ps1': 'function a {}' }).files.get('Kit/a.ps1').module?.name;

  it('has the scripts beside it, if it is alone there or the folder has its name', () => {
    expect(moduleOf({ 'Kit/Odd.psm1': '. $loader' })).toBe('Odd');
    expect(moduleOf({ 'Kit/Kit.psm1': '. $loader', 'Kit/Other.psm1': 'function b {}' })).toBe('Kit');
  });

  it('has none in a folder of odds and ends', () =>
    expect(moduleOf({ 'Kit/Odd.psm1': '. $loader', 'Kit/Other.psm1': 'function b {}' })).toBeUndefined());
});

describe('after Remove-Module', () => {
  const after = (code) =>
    findingsIn({
      'Kit.psm1': `${strict('Get-Date')}\n${strict('Get-Kit')}`,
      'main.ps1': `Import-Module ./Kit.psm1\nRemove-Module Kit\n${code}`,
    });

  it('a built-in command may be back', () => expect(after('Get-Date -Format d')).toEqual([]));

  it.each(['Get-Date -Neither 1', 'Get-Kit -Format d', 'Import-Module ./Kit.psm1\nGet-Date -Format d'])(
    'but %j fails',
    (code) => expect(after(code)).toEqual(['error']),
  );
});

describe.each([
  ['Set-Item Function:global:New-Guid -Value { param($AsHex) }', 'New-Guid -AsHex 1'],
  ["Register-LazyAlias -Name 'gl' -Target Get-GitLog", 'gl --oneline'],
])('after %s in another file', (remaking, call) => {
  const after = (load) => findingsIn({ 'profile.ps1': remaking, 'main.ps1': `${load}\n${call}` });

  it('a failure is a hint, if that may have been loaded', () => expect(after('. $anything')).toEqual(['hint']));

  it('and otherwise an error', () => expect(after('')).toEqual(['error']));
});

it.each([
  ["$options = @{ Force = $true }; if ($Everywhere) { $options['Global'] = $true }", true],
  ["$options = @{ Scope = 'Global' }", true],
  ['$options = @{ Force = $true }', false],
])('a splat may make an import global: %s', (options, isInSight) => {
  const project = analyse({
    'Inner.psm1': 'function Get-Inner {}',
    'Loader.psm1': `function Import-Inner { ${options}; Import-Module $PSScriptRoot/Inner.psm1 @options }\nExport-ModuleMember Import-Inner`,
    'main.ps1': `Import-Module $PSScriptRoot/Loader.psm1\nImport-Inner\nGet-Inner`,
  });
  const { target } = project.files.get('main.ps1').calls.at(-1);
  expect(target.kind === 'project' && !target.assumed).toBe(isInSight);
});

it("a stand-in that a tests' helper defines on request is not assumed beside the real function", () => {
  const project = analyse({
    'src/log.ps1': 'function Write-Note { [CmdletBinding()] param($Level) }',
    'tests/helper.ps1': `function Disable-Notes { ${strict('global:Write-Note')} }`,
    'tests/a.Tests.ps1': '. $anything\nWrite-Note -Level 1',
  });
  expect(project.files.get('tests/a.Tests.ps1').calls.at(-1).target.command.file).toBe('src/log.ps1');
});

it("a module that a build puts together has its own function before another module's export", () => {
  const project = analyse({
    'source/Kit.psd1': "@{ ModuleVersion = '1.0'; RootModule = 'Kit.psm1' }",
    'source/Private/Get-Part.ps1': strict('Get-Part'),
    'source/Public/Get-Kit.ps1': 'function Get-Kit { Get-Part }',
    'source/Resources/Other.psm1': strict('Get-Part'),
  });
  const [{ target }] = project.files.get('source/Public/Get-Kit.ps1').calls;
  expect(target.command.file).toBe('source/Private/Get-Part.ps1');
});

it.each([
  ['', 'warning'],
  ['. $PSScriptRoot/../../src/Get-Tide.ps1', 'hint'],
])("another test's stand-in is less likely than what a test loads for itself: %s", (load, severity) =>
  expect(findingsIn({ 'a.Tests.ps1': strict('global:Get-Tide'), 'b.Tests.ps1': `${load}\nGet-Tide -Onw 1` })).toEqual([
    severity,
  ]),
);

describe('a namesake that would take the call', () => {
  const library = { 'new/lib.ps1': 'function Get-Tide { [CmdletBinding()] param($Port) }\nGet-Date' };
  const after = (code, files = library) =>
    findingsIn({ ...files, 'main.ps1': `${strict('Get-Tide')}\n${code}\nGet-Tide -Port 1` });

  it('may have come with a load that is not followed', () => {
    expect(after('. $env:LIBRARY')).toEqual(['hint']);
    expect(after('. ./start.ps1', { ...library, 'start.ps1': 'Invoke-Expression $env:CODE' })).toEqual(['hint']);
  });

  it('replaces neither a later definition nor a script', () => {
    expect(findingsIn({ ...library, 'main.ps1': `. $env:LIBRARY\n${strict('Get-Tide')}\nGet-Tide -Port 1` })).toEqual([
      'error',
    ]);
    const scripts = { 'a/run.ps1': '[CmdletBinding()] param($Own)', 'b/run.ps1': '[CmdletBinding()] param($Port)' };
    expect(findingsIn({ ...scripts, 'main.ps1': '. $env:LIBRARY; & $PSScriptRoot/a/run.ps1 -Port 1' })).toEqual([
      'error',
    ]);
  });

  it('changes nothing where every load is followed, or where it would refuse the call too', () => {
    expect(after('')).toEqual(['error']);
    expect(after('. $env:LIBRARY', { 'new/lib.ps1': strict('Get-Tide') })).toEqual(['error']);
  });
});

it.each([
  ['msbuild', 'hint'],
  ['compile', 'error'],
])("a module's alias %s, where the module is only assumed, is reported as %s", (alias, severity) =>
  expect(
    findingsIn({
      'Kit/Kit.psm1': `${strict('Invoke-Build')}\nSet-Alias ${alias} Invoke-Build`,
      'main.ps1': `# Kit\n${alias} -nologo`,
    }),
  ).toEqual([severity]),
);

it.each([
  ['-Port', 'Write-Host Done', 'hint'],
  ['-Onw', 'Write-Host Done', 'warning'],
  ['-Port', '', 'warning'],
])('giving %s to what is assumed from a file that ends in %j is reported as %s', (name, ending, severity) =>
  expect(
    findingsIn({ 'other.ps1': `${strict('Get-Tide')}\n${ending}`, 'main.ps1': `. $env:LIBRARY\nGet-Tide ${name} 1` }),
  ).toEqual([severity]),
);

describe("a copy of one of Pester's commands", () => {
  const test = 'Describe a { It b { 1 | Should -Exist } }';
  const should = 'function Should { [CmdletBinding()] param([Parameter(ValueFromPipeline)]$Actual, $Be) process {} }';

  it.each([
    ['tests/Shim.psm1', '', []],
    ['tests/Shim.psm1', 'Import-Module $PSScriptRoot/Shim.psm1', ['error']],
    ['Pester/Pester.psm1', '', ['error']],
  ])('counts only where a test loads it, or it is Pester: %s %s', (module, load, findings) =>
    expect(findingsIn({ [module]: should, 'tests/a.Tests.ps1': `${load}\n${test}` })).toEqual(findings),
  );
});

it.each([
  ['', 'error'],
  ['Import-Module $generated', 'warning'],
  ['Import-Module $generated # Kit', 'error'],
])('a test that loads something unknown, and never names the module, may mean another command: %s', (load, severity) =>
  expect(
    findingsIn({ 'Kit/Kit.psm1': strict('Get-Reply'), 'a.Tests.ps1': `${load}\nGet-Reply -Credential a` }),
  ).toEqual([severity]),
);

it('of two copies of a module, a file has the nearer', () => {
  const folder = (script) => ({
    'src/Vault.psm1': strict('Get-Token'),
    'old/src/Vault.psm1': strict('Get-Secret'),
    [script]: 'Get-Secret -AsPlainText',
  });
  expect(findingsIn(folder('jobs/main.ps1'))).toEqual([]);
  expect(findingsIn(folder('old/jobs/main.ps1'))).toHaveLength(1);
});

it.each([
  ['function', 'lib.ps1', (name) => `function Get-Secret { [CmdletBinding()] param($${name}) }`, 'Get-Secret -Own 1'],
  [
    'module',
    'Vault/Vault.psm1',
    (name) => `function Get-Secret { [CmdletBinding()] param($${name}) }`,
    'Import-Module Vault; Get-Secret -Own 1',
  ],
  ['type', 'lib.ps1', (name) => `enum Tide { ${name} }`, 'function Get-Tide([Tide] $Kind) { }; Get-Tide Own'],
])('of hundreds of copies of a %s, each script has the nearest', (_, library, declare, call) => {
  const sites = Array.from({ length: 600 }, (_, index) => `${index % 2 ? 'Site' : 'site'}${index}`);
  const changed = ['Site1', 'site300', 'Site599', 'site98'];
  const files = sites.flatMap((site) => [
    [`${site}/${library}`, declare(changed.includes(site) ? 'Other' : 'Own')],
    [`${site}/main.ps1`, call],
  ]);
  const found = analyse(Object.fromEntries(files)).findings.filter(({ severity }) => severity !== 'info');
  expect(new Set(found.map(({ file }) => file))).toEqual(new Set(changed.map((site) => `${site}/main.ps1`)));
});

it("one module's call to another's export is judged, also where a script imports both", () => {
  const files = {
    'main.ps1': 'Import-Module Shop; Import-Module Vault',
    // A module of this size is played once, and not again under each importer.
    'Shop/Shop.psm1': `function Open-Shop { Get-Secret -AsPlainText }\nfunction Get-Hours { ${'Get-Date; '.repeat(1001)} }`,
    'Vault/Vault.psm1': strict('Get-Secret'),
  };
  expect(findingsIn(files)).toEqual(['error']);
});

it('says whether the folder defines a name that a call is not known to get', () => {
  const { files } = analyse({
    'a/lib.ps1': 'function Get-Twice { }',
    'b/lib.ps1': 'function Get-Twice { }',
    'c/main.ps1': 'Get-Twice; Get-Never',
  });
  expect(files.get('c/main.ps1').calls.map(({ target }) => target.reason)).toEqual([
    expect.stringMatching(/^This folder defines it, but/),
    expect.stringMatching(/^It is not defined in this folder/),
  ]);
});

describe('a file that only its test loads', () => {
  it.each(['', '#requires -Modules Pester', 'function Get-Tide($Port) { }'])('calls its neighbour after %j', (start) =>
    expect(
      findingsIn({
        'src/Get-Tide.ps1': strict('Get-Tide'),
        'src/Show-Tide.ps1': 'function Show-Tide { Get-Tide -Onw 1 }',
        'Show-Tide.Tests.ps1': `${start}\n. $PSScriptRoot/src/Show-Tide.ps1\nDescribe a { It b { Show-Tide } }`,
      }),
    ).toEqual(['warning']),
  );
});

describe("a manifest's nested module", () => {
  const SHOP = { 'Shop/Till.psm1': 'function Open-Till { Get-Price -Other 1 }' };

  it('sees what its ScriptsToProcess define', () =>
    expect(
      findingsIn({
        ...SHOP,
        'Shop/Shop.psd1': "@{ ModuleVersion = '1.0'; ScriptsToProcess = 'prices.ps1'; NestedModules = 'Till.psm1' }",
        'Shop/prices.ps1': strict('Get-Price'),
      }),
    ).toEqual(['error']));

  it('gets the exported one of two that its neighbours define', () => {
    const { files } = analyse({
      ...SHOP,
      'Shop/Shop.psd1': "@{ ModuleVersion = '1.0'; NestedModules = 'Old.psm1', 'New.psm1', 'Till.psm1' }",
      'Shop/Old.psm1': strict('Get-Price'),
      'Shop/New.psm1': strict('Get-Price'),
    });
    expect(files.get('Shop/Till.psm1').calls[0].target.command.file).toBe('Shop/New.psm1');
  });
});

it.each([
  ['tests/Disk.Tests.ps1', 'src/Disk/Disk.psm1'],
  ['tests/All.Tests.ps1', undefined],
])('of several namesakes, %s gets the one in %s', (test, home) => {
  const { files } = analyse({
    'src/Disk/Disk.psm1': strict('Get-State'),
    'src/Share/Share.psm1': strict('Get-State'),
    [test]: 'Initialize-Test; Get-State',
  });
  expect(files.get(test).calls[1].target.command?.file).toBe(home);
});

describe('a module that a script elsewhere never imports', () => {
  const severities = (module, script) => findingsIn({ ...module, 'jobs/main.ps1': script });
  const installable = { 'Kit/Kit.psm1': strict('Get-Plotter') };
  const loose = { 'src/Kit.psm1': strict('Get-Plotter') };

  it('is named only by its whole name', () => {
    expect(severities(installable, '# Needs Kit.\nGet-Plotter -Name a')).toEqual(['error']);
    expect(severities(installable, '# Needs Kitchen.\nGet-Plotter -Name a')).toEqual(['warning']);
  });

  it.each(['Import-Module Other', '#requires -Modules Other'])('is less likely meant beside %j', (line) => {
    expect(severities(installable, `${line}\nGet-Plotter 1 2`)).toEqual(['warning']);
    expect(severities(installable, `${line}\nImport-Module Kit\nGet-Plotter 1 2`)).toEqual(['error']);
  });

  it('is less likely meant if it has neither a manifest nor a folder of its name', () => {
    expect(severities(installable, 'Get-Plotter 1 2')).toEqual(['error']);
    expect(severities(loose, 'Get-Plotter 1 2')).toEqual(['warning']);
    expect(severities(loose, 'Get-Plotter -Name a')).toEqual(['hint']);
    expect(severities(loose, '$given = @{ Name = 1 }\nGet-Plotter @given')).toEqual(['hint']);
  });
});

it.each([
  ['jobs/main.ps1', 'Get-Plotter', []],
  ['jobs/main.ps1', 'Get-KitPlotter', ['error']],
  ['Kit/more.ps1', 'Get-Plotter', ['error']],
])('a module with a default prefix is assumed under that outside its folder: %s calls %s', (path, name, severities) =>
  expect(
    findingsIn({
      'Kit/Kit.psd1': "@{ RootModule = 'Kit.psm1'; ModuleVersion = '1.0'; DefaultCommandPrefix = 'Kit' }",
      'Kit/Kit.psm1': strict('Get-Plotter'),
      [path]: `${name} -Owm a`,
    }),
  ).toEqual(severities),
);
