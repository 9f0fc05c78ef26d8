import { describe, expect, it } from 'vitest';
import { createCatalog } from '../../core/catalog/create.ts';
import { setsOf } from '../../core/signature/sets.ts';
import { analyse, check } from '../check.ts';

const catalog = createCatalog();
const VERSIONS = [5.1, 6, 7, 7.2, 7.4, 7.5, 7.6];

/** The versions on which a call fails. */
function failsOn(call: string) {
  const project = analyse(call);
  const { verdict, target } = project.files.get('main.ps1').calls.at(-1);
  expect(target.kind).toBe('builtin');
  return verdict.failures.map(({ version }) => version);
}

describe('looking up', () => {
  it('ignores case, and takes a module before the name', () => {
    expect(catalog.command('get-childitem').name).toBe('Get-ChildItem');
    expect(catalog.command('microsoft.powershell.management\\GET-CHILDITEM')).toBe(catalog.command('Get-ChildItem'));
    expect(catalog.command('Other\\Get-ChildItem')).toBeUndefined();
    expect(catalog.command('__proto__')).toBeUndefined();
  });

  it('leaves out modules whose version varies', () => {
    for (const name of ['Install-Module', 'Find-Package', 'Set-PSReadLineOption', 'Should']) {
      expect(catalog.command(name)).toBeUndefined();
    }
  });

  it('knows where an alias exists', () => {
    expect(catalog.alias('GCI')).toEqual({ name: 'gci', target: 'Get-ChildItem', on: ['5.1', '7-windows', '7-unix'] });
    expect(catalog.alias('ls').on).toEqual(['5.1', '7-windows']);
    expect(catalog.alias('curl').on).toEqual(['5.1']);
    expect(catalog.alias('sc').on).toEqual(['5.1']);
    expect(catalog.aliases().filter(({ target }) => !catalog.command(target))).toEqual([]);
  });

  it('finds enums with or without System', () => {
    expect(catalog.type('io.fileattributes')).toBe(catalog.type('System.IO.FileAttributes'));
    expect(catalog.type('IO.FileAttributes')).toMatchObject({ flags: true });
    expect(catalog.type('DayOfWeek').members[1]).toEqual({ name: 'Monday', value: 1 });
  });
});

describe('versions', () => {
  const has = (command, parameter) =>
    VERSIONS.filter((version) =>
      catalog
        .command(command)
        .on(version)
        ?.signature.parameters.some(({ name }) => name === parameter),
    );

  it('share one signature where nothing changed', () => {
    const command = catalog.command('Write-Verbose');
    expect(command.on(5.1)).toBe(command.on(7.6));
    expect(command.on(5.1).source).toBe('live');
  });

  it('have what they had', () => {
    expect(has('Get-WmiObject', 'Class')).toEqual([5.1]);
    expect(has('Get-Service', 'ComputerName')).toEqual([5.1]);
    expect(has('ForEach-Object', 'Parallel')).toEqual([7, 7.2, 7.4, 7.5, 7.6]);
    expect(has('ConvertFrom-Json', 'DateKind')).toEqual([7.5, 7.6]);
    expect(catalog.command('Join-Path').on(5.1).source).toBe('documentation');
  });

  it('all have sound signatures', () => {
    const faults = catalog.names().flatMap((name) =>
      VERSIONS.flatMap((version) => {
        const signature = catalog.command(name).on(version)?.signature;
        if (!signature) return [];
        const words = signature.parameters
          .flatMap((each) => [each.name, ...each.aliases])
          .map((word) => word.toLowerCase());
        const repeated = words.filter((word, index) => words.indexOf(word) !== index);
        const oddSets = setsOf(signature)
          .filter((set) => !/^\w[\w.]*$/.test(set.name))
          .map((set) => set.name);
        return [...repeated, ...oddSets].map((word) => `${name} ${version} ${word}`);
      }),
    );
    expect(faults).toEqual([]);
  });
});

describe('calls', () => {
  it("are not checked in a workflow, where they take activities' parameters", () => {
    check(
      'unknown-parameter',
      'workflow W { Get-Date -PSPersist $true }\nGet-Date -PSPersist $true # expect: unknown-parameter',
    );
  });

  it('are no error if the next version takes them, unless the target is fixed', () => {
    const call = 'Get-Process | Format-Table -ExcludeProperty Id';
    expect(analyse(call).findings).toMatchObject([{ rule: 'fails-on-target-version', severity: 'hint' }]);
    expect(analyse(call, { targets: [7.6] }).findings).toMatchObject([
      { rule: 'unknown-parameter', severity: 'error' },
    ]);
  });

  it.each([
    'Get-ChildItem Cert:\\CurrentUser\\My -CodeSigningCert',
    'Get-ChildItem -Recurse -Dir -Hidden',
    'Get-ChildItem -Attributes !Directory+Hidden',
    'Get-Content log.txt -Raw -Encoding UTF8 -Stream Zone.Identifier',
    'Set-ItemProperty HKCU:\\Software\\Acme -Name Size -Value 1 -Type DWord',
    'New-ItemProperty HKCU:\\Software\\Acme -Name Size -Value 1 -Type DWord',
    'Set-Item WSMan:\\localhost\\Client\\TrustedHosts -Value a -Concatenate -Force',
    'New-Item WSMan:\\localhost\\Listener -Transport HTTPS -Address * -CertificateThumbPrint 12 -Force',
    'Remove-Item Cert:\\CurrentUser\\My\\12 -DeleteKey',
    'New-PSDrive -Name S -PSProvider FileSystem -Root \\\\files\\share -Persist',
    'New-Object -ComObject Excel.Application',
    'Restart-Computer -ComputerName east -Wait -For PowerShell -Force',
    'New-PSSessionOption -SkipCACheck -IdleTimeout 60000',
    'Get-Help Get-Item -ShowWindow',
    'Get-Credential',
    'Add-Computer -DomainName corp -Restart',
    'Get-Credential -UserName kim -Message Hello',
    'ConvertTo-SecureString secret -AsPlainText -Force',
    'Test-Connection -ComputerName east -Count 1 -Quiet',
    'Invoke-WebRequest https://example.com -UseBasicParsing -TimeoutSec 5',
    'Get-CimInstance Win32_Process -Filter "Name = 1" -ComputerName east',
    'Get-WmiObject Win32_Process -Filter "Name = 1" -ComputerName east',
    'Get-WinEvent -FilterHashtable @{ LogName = "System" } -MaxEvents 5',
    'Write-EventLog -LogName Application -Source Acme -EventId 1 -EntryType Warning -Message Hello',
    'Set-Service Spooler -StartupType Disabled',
    'Enable-PSRemoting -Force -SkipNetworkProfileCheck',
    'mkdir -p one/two',
    'Set-Item ("Firmware:\\" + $group + "\\Wake") -Value On -Password $secret',
    '$path = "Firmware:\\Power\\$item"; Set-Item $path -Value On -Password $secret',
    '$places = "Firmware:\\Power", "Firmware:\\Boot"; Set-Item $args[0] -Value On -Password $secret',
    'New-Item "IIS:\\Sites\\$name" -PhysicalPath C:\\Web -Bindings @{ protocol = "http" }',
    'New-Item RDS:\\GatewayServer\\CAP -Name Staff -UserGroups staff@acme -AuthMethod 1',
    'New-PSDrive -Name Corp -PSProvider ActiveDirectory -Root "" -Server east',
  ])('%s is accepted everywhere', (call) => {
    expect(failsOn(call)).toEqual([]);
  });

  it.each([
    ['Get-ChildItem -Folder', [5.1, 7.6]],
    ['New-Item HKLM:\\Software\\Acme -UserGroups staff', [5.1, 7.6]],
    ['Get-Service -Name a -DisplayName b', [5.1, 7.6]],
    ['Start-Service Spooler -Force', [5.1, 7.6]],
    ['Write-Host a -ForegroundColor Orange', [5.1, 7.6]],
    ['Out-File -Path a.txt', [5.1]],
    ['Out-File a.txt -Encoding utf8NoBOM', [5.1]],
    ['Write-Progress -Completed', [5.1]],
    ['Get-Process -ComputerName east', [7.6]],
    ['Get-FileHash a.txt -Algorithm RIPEMD160', [7.6]],
    ['Get-Content a.txt -Tail -1', [7.6]],
  ])('%s fails on %j', (call, versions) => {
    expect(failsOn(call)).toEqual(versions);
  });
});
