// What neither the pages nor the recordings tell.
import type { CatalogAlias } from '../../core/catalog/catalog.ts';
import type { ParameterEntry } from '../../core/catalog/entries.ts';

const UNCHECKED = { validators: [] };

/** Checks that differ on 5.1, from the history of PowerShell's source. */
export const ON_WINDOWS_POWERSHELL: Record<string, Partial<ParameterEntry>> = {
  'ConvertTo-Json -Depth': { validators: [{ kind: 'range', min: 1, max: 2 ** 31 - 1, whole: true }] },
  'Format-Custom -Property': UNCHECKED,
  'Get-Alias -Name': UNCHECKED,
  'Get-Content -Tail': UNCHECKED,
  'Get-Content -TotalCount': UNCHECKED,
  'Get-Credential -Message': UNCHECKED,
  'Get-Credential -UserName': UNCHECKED,
  'Get-Event -SourceIdentifier': UNCHECKED,
  'Get-EventSubscriber -SourceIdentifier': UNCHECKED,
  'Get-PSProvider -PSProvider': UNCHECKED,
  'Get-Runspace -Name': UNCHECKED,
  'Get-Service -Name': UNCHECKED,
  'Get-TraceSource -Name': UNCHECKED,
  'Get-Variable -Name': { validators: [{ kind: 'notNull' }] },
  'Invoke-RestMethod -InFile': UNCHECKED,
  'Invoke-RestMethod -OutFile': UNCHECKED,
  'Invoke-WebRequest -InFile': UNCHECKED,
  'Invoke-WebRequest -OutFile': UNCHECKED,
  'Start-Process -ArgumentList': { validators: [{ kind: 'notNullOrEmpty' }] },
  'Test-Path -LiteralPath': { allows: [] },
  'Test-Path -Path': { allows: [] },
  // These are mandatory, but people leave them out on purpose, to be asked.
  'Add-Computer -Credential': { sets: [{ name: 'Domain' }, { name: 'Workgroup' }] },
  'Get-Credential -Credential': { validators: [], sets: [{ name: 'CredentialSet', position: 0 }] },
};

/** Functions of the host. They differ by platform, and `mkdir` and `more` are programs on some, so they take anything. */
export const HOST_FUNCTIONS = ['cd..', 'cd\\', 'Clear-Host', 'help', 'mkdir', 'more', 'oss', 'Pause'];

/** Any provider may add parameters to it, and people use it with many. */
export const OPEN_COMMANDS = ['New-PSDrive'];

/** Modules that serve every version on Windows, though only one version's pages describe them. */
export const SHARED_MODULES = ['Microsoft.PowerShell.LocalAccounts', 'Microsoft.PowerShell.ThreadJob'];

export const ALIAS_CORRECTIONS: CatalogAlias[] = [
  { name: 'man', target: 'help', on: ['5.1', '7-windows'] },
  { name: 'rmdir', target: 'Remove-Item', on: ['5.1', '7-windows'] },
  { name: 'sc', target: 'Set-Content', on: ['5.1'] },
];
