// Any module can bring a provider, and a provider can add parameters to PowerShell's item commands.
import type { Invocation } from '../binding/invocation.ts';
import type { Signature } from '../signature/signature.ts';
import { cached } from '../text/groups.ts';
import type { Value } from '../values/value.ts';
import type { CatalogCommand } from './catalog.ts';

export const ITEM_COMMAND = /-(?:Item|ChildItem|ItemProperty|ItemPropertyValue|Content)$/i;
export const BUILT_IN_PROVIDER =
  /(?:^|\\)(?:Alias|Certificate|Environment|FileSystem|Function|Registry|Variable|WSMan)$/i;
/** One letter is a disk, and `://` an address. */
export const FOREIGN_DRIVE =
  /^(?!(?:Alias|Cert|Env|Function|HKCU|HKLM|Temp|TestDrive|Variable|WSMan):)\w{2,40}:(?:\\|\/(?!\/)|$)/i;

const opened = new WeakMap<Signature, Signature>();

/** The signature, left open if the call has a path on a drive such as `IIS:` or `AD:`, whose provider is not known. */
export function forDrivesIn(call: Invocation, command: CatalogCommand, signature: Signature): Signature {
  if (!command.builtIn || !ITEM_COMMAND.test(command.name)) return signature;
  const isForeign = (value: Value | null) => value !== null && namesForeignDrive(value);
  if (!isForeign(call.input) && !call.arguments.some(({ value }) => isForeign(value))) return signature;
  return cached(opened, signature, () => ({ ...signature, open: true }));
}

function namesForeignDrive(value: Value): boolean {
  switch (value.kind) {
    case 'string':
      return FOREIGN_DRIVE.test(value.value);
    case 'unknown':
      return value.drive !== undefined && FOREIGN_DRIVE.test(value.drive);
    case 'array':
      return value.items.some(namesForeignDrive);
    case 'choice':
      return value.options.some(namesForeignDrive);
    case 'table':
      return value.entries.some((entry) => namesForeignDrive(entry.value));
    default:
      return false;
  }
}
