// `$PSDefaultParameterValues`. An entry that does not fit is skipped with a warning, so none ever fails a call.
import { cached } from '../../text/groups.ts';
import { matchesWildcard } from '../../text/wildcards.ts';
import { sameName } from '../../text/words.ts';
import type { Entry, TableValue, Value } from '../../values/value.ts';
import { record, type Run } from '../run.ts';
import { belongsTo, EVERY_SET, type Slot, type Table } from '../table.ts';
import { admit, hasUnknown, valueFromBlock } from './admit.ts';

/** A command's parameter for each key that has been asked about, or null. */
const slotsByTable = new WeakMap<Table, Map<string, Slot | null>>();

export function applyPresets(run: Run): undefined {
  const { defaults } = run.invocation;
  if (!defaults || defaults.entries.length === 0) return;
  const found = presetsFor(run, defaults);
  if (found.size === 0) return;
  // Entries for sets that exclude each other are all skipped.
  if ([...found.keys()].reduce((sets, slot) => sets & (slot.sets || EVERY_SET), EVERY_SET) === 0) return;
  for (const [slot, entry] of found) {
    const value = entry.value.kind === 'block' ? valueFromBlock(entry.value) : entry.value;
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
  const disabled = defaults.entries.find(({ key }) => sameName(key, 'disabled'));
  if (disabled && disabled.certain && disabled.value.kind === 'boolean' && disabled.value.value) return found;
  const { table, bound, alive } = run;
  const slots = cached(slotsByTable, table, () => new Map<string, Slot | null>());
  for (const entry of defaults.entries) {
    const slot = cached(slots, entry.key, (key) => slotFor(key, run));
    if (!slot || bound.has(slot) || !belongsTo(slot, alive)) continue;
    const isSure = entry.certain && !defaults.open && !disabled && !mayBeRefused(entry.value);
    if (isSure || (!slot.isCommon && run.paths.guess())) found.set(slot, entry);
  }
  return found;
}

function mayBeRefused(value: Value): boolean {
  return hasUnknown(value.kind === 'block' ? valueFromBlock(value) : value);
}

function slotFor(key: string, { table, context }: Run): Slot | null {
  const [command, written] = key.split(':').map((part) => part.trim().replace(/^["']|["']$/g, ''));
  if (!command || !written || !matchesWildcard(context.command, command)) return null;
  const parameter = written.replace(/^-/, '');
  const matches = (slot: Slot) => slot.keys.some((name) => matchesWildcard(name, parameter));
  const [slot, rival] = [...table.slots, ...table.common].filter(matches);
  return slot && !rival ? slot : null;
}
