/** The scope that a name is put in. */
export type Reach = 'local' | 'private' | 'script' | 'global';

/** Splits `global:Get-Thing`. */
export function reachAndName(name: string): { reach: Reach; name: string } {
  const [, prefix, rest] = /^(global|script|local|private):(.+)/is.exec(name) ?? [];
  return prefix && rest ? { reach: prefix.toLowerCase() as Reach, name: rest } : { reach: 'local', name };
}

export function withoutScope(name: string): string {
  return reachAndName(name).name;
}

/** As `Import-Module -Prefix` renames a command. */
export function withNounPrefix(name: string, prefix: string): string {
  const noun = name.indexOf('-') + 1;
  return name.slice(0, noun) + prefix + name.slice(noun);
}
