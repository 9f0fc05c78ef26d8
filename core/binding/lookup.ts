// Which parameter a name means.
import { isAtLeast, type Run } from './run.ts';
import type { Slot, Table } from './table.ts';

/** No parameter for an unknown name, and several for an ambiguous one. */
export function lookUp(run: Run, name: string, table = run.table): Slot[] {
  let slots = table.candidates.get(name);
  if (!slots) table.candidates.set(name, (slots = candidatesFor(table, name.toLowerCase())));
  if (slots.length === 0 || (slots.length === 1 && slots[0]?.since === undefined)) return slots;

  const present = slots.filter(({ since }) => since === undefined || isAtLeast(run, since));
  const key = name.toLowerCase();
  const exact = present.find(({ keys }) => keys.includes(key));
  if (exact) return [exact];
  const declared = present.filter(({ isCommon }) => !isCommon);
  if (declared.length === 0) return present;
  const certain = declared.filter(({ isConditional }) => !isConditional);
  if (certain.length > 0) return certain;
  // Dynamic parameters under different conditions need never be there together.
  run.paths.hasGuessed = true;
  return [run.paths.pick(declared)];
}

function candidatesFor({ slots, common }: Table, key: string): Slot[] {
  const hasName = ({ keys, since }: Slot) => since === undefined && keys.includes(key);
  const exact = slots.find(hasName) ?? common.find(hasName);
  if (exact) return [exact];
  return [...slots, ...common].filter(({ keys }) => keys.some((each) => each.startsWith(key)));
}
