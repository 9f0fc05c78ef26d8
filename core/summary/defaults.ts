// What a file puts in $PSDefaultParameterValues.
import type { Command, Variable } from '../syntax/tree.ts';
import { changeBy } from '../values/changes.ts';
import { constantText } from '../values/operators.ts';
import { UNKNOWN, type Entry, type TableValue, type Value } from '../values/value.ts';
import type { Script } from './script.ts';
import type { FileSummary } from './summary.ts';

const KEY = 'psdefaultparametervalues';

/** Every entry that the file may add, none of them certain. */
export function readDefaults(script: Script): FileSummary['defaults'] {
  const entries: Entry[] = [];
  let open = script.variables.isSetByName(KEY);
  let isGlobal = false;
  for (const mention of script.outline.mentions(KEY)) {
    const change = changeBy(mention);
    if (!change || change.kind === 'remove' || change.kind === 'clear') continue;
    isGlobal ||= mention.prefix === 'global';
    let added: Value = UNKNOWN;
    if (change.kind === 'assign' || change.kind === 'add') added = script.valueOf(change.node.value);
    const key = change.kind === 'set' ? constantText(script.valueOf(change.key)) : undefined;
    if (key !== undefined)
      entries.push({ key, value: UNKNOWN, certain: false, start: mention.start, end: mention.end });
    else if (added.kind === 'table') entries.push(...added.entries.map((entry) => ({ ...entry, certain: false })));
    if (key === undefined && added.kind !== 'null') open ||= added.kind !== 'table' || added.open;
  }
  return entries.length || open ? { table: { kind: 'table', entries, open }, isGlobal } : null;
}

/** The table at each call, where the file's own statements settle it. Linking adds the rest where it matters. */
export function defaultsReader(script: Script): (command: Command) => TableValue | null {
  const scopes = script.variables.allChanges(KEY);
  if (scopes.size === 0) return () => null;
  return (command) => {
    if (!scopes.has(script.variables.scopeOf(command))) return null;
    const { start, blockIndex } = command;
    const use: Variable = {
      kind: 'Variable',
      name: KEY,
      key: KEY,
      prefix: null,
      splatted: false,
      start,
      end: start,
      parent: command,
      blockIndex,
    };
    const value = script.valueOf(use);
    return value.kind === 'table' ? value : null;
  };
}
