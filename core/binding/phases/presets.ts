// `$PSDefaultParameterValues`. An entry that does not fit is skipped with a warning, so none ever fails a call.
import { cached } from '../../text/groups.ts';
import { matchesWildcard } from '../../text/wildcards.ts';
import type { Entry, TableValue, Value } from '../../values/value.ts';
import { record, type Run } from '../run.ts';
import { belongsTo, EVERY_SET, type Slot } from '../table.ts';
import { admit, hasUnknown, outputOf } from './admit.ts';

interface Preset {
  command: string;
  parameter: string;
  entry: Entry;
}

const presetsByTable = new WeakMap<TableValue, Preset[]>();

export function applyPresets(run: Run): undefined {
  const { defaults } = run.invocation;
  if (!defaults || defaults.entries.length === 0) return;
  const found = presetsFor(run, defaults);
  // Entries for sets that exclude each other are all skipped.
  if ([...found.keys()].reduce((sets, slot) => sets & (slot.sets || EVERY_SET), EVERY_SET) === 0) return;
  for (const [slot, entry] of found) {
    const value = entry.value.kind === 'block' ? outputOf(entry.value) : entry.value;
    const riskCount = run.risks.length;
    const isEmpty = entry.value.kind === 'block' && value.kind === 'array' && value.items.length === 0;
    const isRefused = isEmpty || admit(run, slot, value, null) !== undefined;
    run.risks.length = riskCount;
    if (isRefused) continue;
    record(run, slot, 'default', value, null);
    run.hasPresets = true;
  }
}

function presetsFor(run: Run, defaults: TableValue): Map<Slot, Entry> {
  const found = new Map<Slot, Entry>();
  const disabled = defaults.entries.find(({ key }) => key.toLowerCase() === 'disabled');
  if (disabled && disabled.certain && disabled.value.kind === 'boolean' && disabled.value.value) return found;
  const { table, bound, alive } = run;
  for (const { command, parameter, entry } of cached(presetsByTable, defaults, readPresets)) {
    if (!matchesWildcard(run.context.command, command)) continue;
    const matches = (slot: Slot) => slot.keys.some((key) => matchesWildcard(key, parameter));
    const [slot, rival] = [...table.slots, ...table.common].filter(matches);
    if (!slot || rival || bound.has(slot) || !belongsTo(slot, alive)) continue;
    const isSure = entry.certain && !defaults.open && !disabled && !mayBeRefused(entry.value);
    if (isSure || (!slot.isCommon && run.paths.guess())) found.set(slot, entry);
  }
  return found;
}

function mayBeRefused(value: Value): boolean {
  return hasUnknown(value.kind === 'block' ? outputOf(value) : value);
}

function readPresets({ entries }: TableValue): Preset[] {
  return entries.flatMap((entry) => {
    const [command, parameter] = entry.key.split(':').map((part) => part.trim().replace(/^["']|["']$/g, ''));
    return command && parameter ? { command, parameter: parameter.replace(/^-/, ''), entry } : [];
  });
}
