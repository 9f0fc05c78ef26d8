// Commands from the user's catalogues, and what happens when they share a name with others.
import { WINDOWS_POWERSHELL } from '../binding/versions.ts';
import type { CatalogCommand, CatalogSignature } from './catalog.ts';
import { decodeSignature } from './decode.ts';
import type { CommandEntry } from './entries.ts';

/**
 * `earlier` is the same module's command, built in or from another catalogue. It keeps the edition of PowerShell that
 * this one was not exported from, so a catalogue from 5.1 and one from 7 complete each other.
 */
export function exportedCommand(entry: CommandEntry, powerShell: string, earlier?: CatalogCommand): CatalogCommand {
  const fromWindowsPowerShell = Number.parseInt(powerShell) <= WINDOWS_POWERSHELL;
  let decoded: CatalogSignature | undefined;
  return {
    name: entry.name,
    module: entry.module,
    builtIn: earlier?.builtIn ?? false,
    on(version) {
      if (earlier && version <= WINDOWS_POWERSHELL !== fromWindowsPowerShell) return earlier.on(version);
      return (decoded ??= { signature: decodeSignature(withLooseDynamics(entry)), source: 'live' });
    },
  };
}

/**
 * An export sees dynamic parameters once, with no arguments. Their lists of values may change by the day, and their
 * sets with the other arguments, unless the command has no others, as Active Directory's have not.
 */
function withLooseDynamics(entry: CommandEntry): CommandEntry {
  const hasStatics = entry.parameters?.some(({ dynamic }) => dynamic === undefined);
  const parameters = entry.parameters?.map((parameter) =>
    parameter.dynamic === undefined
      ? parameter
      : { ...parameter, validators: [], sets: hasStatics ? [] : parameter.sets },
  );
  return { ...entry, parameters };
}

/** Several modules have this name, as Hyper-V and VMware have Get-VM. Import order decides, so no call is refused. */
export function contestedCommand(name: string, modules: string[]): CatalogCommand {
  const anything: CatalogSignature = { signature: decodeSignature({ kind: 'simple' }), source: 'live' };
  return { name, module: modules.join(' or '), builtIn: false, on: () => anything };
}
