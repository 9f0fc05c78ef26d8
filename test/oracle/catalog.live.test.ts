import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { createCatalog } from '../../core/catalog/create.ts';
import { readCatalogue } from '../../core/catalog/file.ts';
import { lacksPowerShell, runPowerShell } from './powershell.ts';

const MODULE = `
enum Size { Small = 1; Large = 4 }
class Ports : System.Management.Automation.IValidateSetValuesGenerator { [string[]] GetValidValues() { return 'Oslo' } }
function Get-Crate {
    [CmdletBinding(DefaultParameterSetName = 'Id', SupportsShouldProcess)]
    [Alias('gcr')]
    param(
        [Parameter(Mandatory, Position = 0, ParameterSetName = 'Id')][ValidateRange(1, 9)][int]$Id,
        [Parameter(ParameterSetName = 'Name', ValueFromPipeline)][Alias('Étiquette')][AllowEmptyString()][string[]]$Name,
        [ValidateSet('Oak')][string]$Wood = 'a secret',
        [ValidateSet([Ports])][string]$Port,
        [ValidateScript({ throw 'ran' })][Size]$Size,
        [ValidateRange('Positive')][double]$Weight,
        [pscredential][System.Management.Automation.Credential()]$Credential
    )
    throw 'ran'
}
function Set-Crate { [CmdletBinding()] param($Label) dynamicparam { throw 'broken' } }
function Show-Crate($First, $Second) { }
`;

const CMDLET = `
using System.Management.Automation;
[Cmdlet("Move", "Crate")]
public class MoveCrate : PSCmdlet {
    [Parameter(Position = 0, ValueFromRemainingArguments = true), ValidateCount(1, 3)] public long[] Steps { get; set; }
}`;

describe.skipIf(lacksPowerShell())('Export-BindscopeCatalog.ps1', () => {
  let folder, printed, text, catalog;
  const signatureOf = (name) => catalog.command(name).on(7.6).signature;

  beforeAll(() => {
    folder = mkdtempSync(join(tmpdir(), 'bindscope [export] '));
    for (const [name, code] of [
      ['Dock', MODULE],
      ['DockBroken', 'throw "no"'],
    ]) {
      mkdirSync(join(folder, name));
      writeFileSync(join(folder, name, `${name}.psm1`), code);
    }
    writeFileSync(join(folder, 'out.json'), 'earlier');
    writeFileSync(
      join(folder, 'run.ps1'),
      `param($Export)
      Set-Location -LiteralPath $PSScriptRoot
      Import-Module -Assembly (Add-Type -PassThru -TypeDefinition '${CMDLET}').Assembly
      $null = & $Export ./Dock/Dock.psm1, ./DockBroken/DockBroken.psm1 -Path out.json
      $null = Get-Command Move-Crate | & $Export -Path compiled.json
      $null = Get-Command -Module Microsoft.PowerShell.Core, Microsoft.PowerShell.Utility | & $Export -Path own.json
      try { & $Export NoSuchModule -Path out.json } catch { "$_" }`,
    );
    printed = runPowerShell(join(folder, 'run.ps1'), [resolve('scripts/Export-BindscopeCatalog.ps1')]);
    text = readFileSync(join(folder, 'out.json'), 'utf8');
    catalog = createCatalog([text, readFileSync(join(folder, 'compiled.json'), 'utf8')].map(readCatalogue));
  });
  afterAll(() => rmSync(folder, { recursive: true }));

  test('exports sets, validation, aliases and enums', () => {
    expect(signatureOf('Dock\\Get-Crate')).toMatchObject({
      advanced: true,
      compiled: false,
      open: false,
      defaultSet: 'Id',
      supports: ['ShouldProcess'],
      parameters: [
        {
          name: 'Id',
          type: 'int',
          transformed: false,
          memberships: [{ set: 'Id', mandatory: true, position: 0 }],
          validators: [{ kind: 'range', min: { value: 1, type: 'int' }, max: { value: 9 } }],
        },
        { type: 'string[]', aliases: ['Étiquette'], allows: ['EmptyString'], memberships: [{ fromPipeline: true }] },
        { validators: [{ kind: 'set', values: ['Oak'] }] },
        { validators: [{ kind: 'other' }] },
        { type: 'Size', validators: [{ kind: 'other' }] },
        { validators: [{ kind: 'sign', sign: 'Positive' }] },
        { transformed: true },
      ],
    });
    expect(catalog.alias('gcr').target).toBe('Get-Crate');
    expect(catalog.type('Size').members).toEqual([
      { name: 'Small', value: 1 },
      { name: 'Large', value: 4 },
    ]);
  });

  test('exports cmdlets, simple functions, and what is static of a dynamic one', () => {
    expect(signatureOf('Move-Crate')).toMatchObject({
      compiled: true,
      parameters: [
        { type: 'long[]', memberships: [{ remaining: true }], validators: [{ kind: 'count', min: 1, max: 3 }] },
      ],
    });
    expect(signatureOf('Show-Crate').parameters.map(({ memberships }) => memberships[0].position)).toEqual([0, 1]);
    expect(signatureOf('Set-Crate')).toMatchObject({ open: true, parameters: [{ name: 'Label' }] });
  });

  test('keeps code and default values out of the file', () => {
    expect(text).not.toMatch(/secret|throw/);
  });

  test('says what it could not export, and leaves nothing behind', () => {
    expect(printed).toMatch(/DockBroken.psm1 is left out/);
    expect(printed).toContain("No module matches 'NoSuchModule'");
    expect(readdirSync(folder).filter((name) => name.endsWith('.tmp'))).toEqual([]);
  });

  test("finds no parameter of PowerShell's own that the built-in catalogue lacks", () => {
    const { commands, powerShell } = readCatalogue(readFileSync(join(folder, 'own.json'), 'utf8'));
    const missing = commands.flatMap(({ name, parameters = [] }) => {
      const known = createCatalog().command(name)?.on(7.6)?.signature.parameters ?? [];
      return parameters
        .filter((parameter) => !known.some((each) => each.name === parameter.name))
        .map((each) => `${name} -${each.name}`);
    });
    expect(commands.length).toBeGreaterThan(150);
    expect(missing, `PowerShell ${powerShell}`).toEqual([]);
  });
});
