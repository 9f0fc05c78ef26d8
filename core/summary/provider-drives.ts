import { BUILT_IN_PROVIDER, FOREIGN_DRIVE, ITEM_COMMAND } from '../catalog/drives.ts';
import { literalText } from '../signature/nodes.ts';
import { given } from '../values/well-known.ts';
import type { Outline } from './outline.ts';
import type { Script } from './script.ts';
import type { CallSite } from './summary.ts';

const NEW_DRIVE = { positional: ['name', 'psprovider', 'root'], switches: ['persist'] };

/** Where a script names a provider's drive, any path that is not known may be on it. */
export function suspectDrives(calls: readonly CallSite[], { outline }: Script): void {
  const itemCommands = outline.commandsWhere((name) => ITEM_COMMAND.test(name));
  if (itemCommands.length === 0) return;
  const drive = foreignDriveIn(outline);
  if (drive === undefined) return;
  const starts = new Set(itemCommands.map(({ start }) => start));
  for (const argument of calls.flatMap((call) => (starts.has(call.start) ? call.arguments : []))) {
    if (argument.value?.kind === 'unknown') argument.value = { drive, ...argument.value };
  }
}

/** One that is written out, or else the provider of one that the script makes. */
function foreignDriveIn(outline: Outline): string | undefined {
  const written = outline.all('String').find(({ value }) => value.includes(':\\') && FOREIGN_DRIVE.test(value));
  if (written) return written.value;
  const provider = outline
    .commandsNamed('new-psdrive')
    .map((command) => literalText(given(command, NEW_DRIVE).values.get('psprovider')))
    .find((name) => name && !BUILT_IN_PROVIDER.test(name));
  return provider ? `${provider.split('\\').at(-1)}:` : undefined;
}
