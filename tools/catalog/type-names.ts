// Documentation spells types as .NET does, and a live PowerShell by their accelerators.

const ACCELERATORS = new Map(
  Object.entries({
    'System.Boolean': 'bool',
    'System.Byte': 'byte',
    'System.Char': 'char',
    'System.Collections.Hashtable': 'hashtable',
    'System.DateTime': 'datetime',
    'System.Double': 'double',
    'System.Globalization.CultureInfo': 'cultureinfo',
    'System.Guid': 'guid',
    'System.Int16': 'short',
    'System.Int32': 'int',
    'System.Int64': 'long',
    'System.Management.Automation.PSCredential': 'pscredential',
    'System.Management.Automation.PSModuleInfo': 'psmoduleinfo',
    'System.Management.Automation.PSObject': 'psobject',
    'System.Management.Automation.ScriptBlock': 'scriptblock',
    'System.Management.Automation.SwitchParameter': 'switch',
    'System.Management.ManagementObject': 'wmi',
    'System.Security.SecureString': 'securestring',
    'System.String': 'string',
    'System.TimeSpan': 'timespan',
    'System.Type': 'type',
    'System.UInt16': 'ushort',
    'System.UInt32': 'uint',
    'System.UInt64': 'ulong',
    'System.Uri': 'uri',
    'System.Version': 'version',
    'System.Xml.XmlDocument': 'xml',
  }),
);

export function typeName(documented: string): string {
  return (
    documented
      .replace(/`\d/g, '')
      .replace(/\[\[([\w.]+)[^\]]*\]\]/, '[$1]')
      .replace(/[\w.+]+/g, (name) => ACCELERATORS.get(name) ?? name) || 'System.Object'
  );
}

/** The same for every spelling of a type, with or without its namespace. */
export function bareTypeName(type: string): string {
  const short = (name: string) => name.slice(name.search(/\w+$/)).toLowerCase();
  const synonyms = new Map([...ACCELERATORS].map(([full, accelerator]) => [short(full), accelerator]));
  return type
    .replace(/^(?:System\.)?Nullable\[(.*)\]$/, '$1')
    .replace(/[\w.+]+/g, (name) => synonyms.get(short(name)) ?? short(name));
}
