import { BUILT_IN_PROVIDER, FOREIGN_DRIVE, ITEM_COMMAND } from '../catalog/drives.ts';
import { literalText } from '../signature/nodes.ts';
import { givenWithSplats } from '../values/splats.ts';
import type { Script } from './script.ts';
import type { CallSite } from './summary.ts';

const NEW_DRIVE = { positional: ['name', 'psprovider', 'root'], switches: ['persist'] };

/** Where a script names a provider's drive, any path that is not known may be on it. */
export function suspectDrives(calls: readonly CallSite[], script: Script): void {
  const itemCommands = script.outline.commandsWhere((name) => ITEM_COMMAND.test(name));
  if (itemCommands.length === 0) return;
  const drive = foreignDriveIn(script);
  if (drive === undefined) return;
  const starts = new Set(itemCommands.map(({ start }) => start));
  for (const argument of calls.flatMap((call) => (starts.has(call.start) ? call.arguments : []))) {
    if (argument.value?.kind === 'unknown') argument.value = { drive, ...argument.value };
  }
}

/** One that is written out, or else the provider of one that the script makes. */
function foreignDriveIn({ outline, variables }: Script): string | undefined {
  const written = outline.all('String').find(({ value }) => value.includes(':\\') && FOREIGN_DRIVE.test(value));
  if (written) return written.value;
  const provider = outline
    .commandsNamed('new-psdrive')
    .map((command) => literalText(givenWithSplats(command, NEW_DRIVE, variables).values.get('psprovider')))
    .find((name) => name && !BUILT_IN_PROVIDER.test(name));
  return provider ? `${provider.split('\\').at(-1)}:` : undefined;
}
