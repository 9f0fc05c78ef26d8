// Parameters that providers add. A live PowerShell shows only those of the current drive, and only on its platform.
import type { ParameterEntry } from '../../core/catalog/entries.ts';

/** For each provider and list of commands, `Name:type` for each parameter. A name alone is a switch. */
const BY_PROVIDER: Record<string, Record<string, string>> = {
  FileSystem: {
    'Add-Content Clear-Content Get-Content Set-Content': 'Stream:string',
    'Get-Item Remove-Item': 'Stream:string[]',
  },
  Registry: { 'Set-Item Set-ItemProperty': 'Type:Microsoft.Win32.RegistryValueKind' },
  Certificate: {
    'Get-ChildItem Get-Item':
      'CodeSigningCert DocumentEncryptionCert SSLServerAuthentication DnsName:string Eku:string[] ExpiringInDays:int',
    'Remove-Item': 'DeleteKey',
  },
  'Alias or Function': { 'New-Item Set-Item': 'Options:System.Management.Automation.ScopedItemOptions' },
  // Not PowerShell's own, but common, and often given a path that is not known until the script runs.
  IIS: {
    'New-Item':
      'ApplicationPool:object Bindings:object Id:object PhysicalPath:object SslFlags:object Thumbprint:object',
  },
  ActiveDirectory: { 'Get-ChildItem Get-Item': 'Properties:object Server:object' },
  WSMan: {
    'Set-Item': 'Concatenate',
    'New-Item':
      'Address:string ApplicationName:string Authentication:object AutoRestart Capability:object[] ' +
      'CertificateThumbprint:string ConnectionURI:uri Enabled:object File:string FileName:string HostName:string ' +
      'Issuer:string OptionSet:hashtable ParamName:string ParamValue:string Plugin:string Port:int ' +
      'ProcessIdleTimeoutSec:object Resource:uri ResourceUri:uri RunAsCredential:object Sddl:string SDKVersion:string ' +
      'SessionOption:object Subject:string Transport:string URI:uri URLPrefix:string UseSharedProcess UseSSL ' +
      'XMLRenderingType:string',
  },
};

/** `live` is the command as Linux has it, with what its file system adds. */
export function providerParameters(command: string, live: readonly ParameterEntry[]): ParameterEntry[] {
  const condition = (provider: string) => `the path is on a drive of the ${provider} provider`;
  const seen = live
    .filter(({ dynamic }) => dynamic)
    .map((parameter) => ({ ...parameter, dynamic: condition('FileSystem') }));
  const listed = Object.entries(BY_PROVIDER).flatMap(([provider, byCommands]) =>
    Object.entries(byCommands)
      .filter(([commands]) => commands.split(' ').includes(command))
      .flatMap(([, parameters]) => parameters.split(' '))
      .map((parameter) => {
        const [name = '', type = 'switch'] = parameter.split(':');
        return { name, type: type.replace('object', 'System.Object'), dynamic: condition(provider) };
      }),
  );
  return [...seen, ...listed];
}
