// The hashtables that name a module and its version, in `#requires` and `using module`.
import type { Scanner } from './scanner.ts';
import type { Hashtable, Statement } from './tree.ts';

const VERSION_KEYS = ['moduleversion', 'requiredversion', 'maximumversion'];
const KEYS = ['modulename', 'guid', ...VERSION_KEYS];

/** Reports what is wrong with it, and returns the module's name if it gives one. */
export function checkModuleSpecification(s: Scanner, table: Hashtable): string | undefined {
  const values = new Map<string, Statement>();
  for (const { key, value } of table.entries) {
    if (key.kind !== 'String') continue;
    const name = key.value.toLowerCase();
    values.set(name, value);
    if (!KEYS.includes(name)) {
      s.reportAt(key, 'The keys here are ModuleName, ModuleVersion, RequiredVersion, MaximumVersion and GUID.');
      return undefined;
    }
    if (VERSION_KEYS.includes(name) && !mayBeVersion(value)) {
      s.reportAt(value, "Give the version in quotes, as two to four numbers, such as '1.0'.");
    }
  }
  const name = values.get('modulename');
  const versions = VERSION_KEYS.filter((key) => values.has(key));
  if (name?.kind !== 'String' || versions.length === 0) {
    s.reportAt(table, "Give the module's name alone, or @{ ModuleName = '…'; ModuleVersion = '…' }.");
    return undefined;
  }
  if (values.has('requiredversion') && versions.length > 1) {
    s.reportAt(table, 'RequiredVersion names the only version, so no other can be given. Keep one.');
  }
  return name.value;
}

/** Without quotes, `1.2.3` is a member of the number 1.2. */
function mayBeVersion(value: Statement): boolean {
  return value.kind === 'String' ? /^\s*\d+(\.\d+){0,2}\.(\d+|\*)\s*$|^\*$/.test(value.value) : value.kind !== 'Member';
}
