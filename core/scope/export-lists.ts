// The functions that export lists name, and which of those their module lacks.
import type { Listed } from '../summary/summary.ts';
import { hasPlaceholder } from '../text/placeholders.ts';
import { withNounPrefix } from '../text/prefixes.ts';
import { spanOf, type Span } from '../text/span.ts';
import { hasWildcard } from '../text/wildcards.ts';
import { nearest, VERB_AND_NOUN } from '../text/words.ts';
import { placeIn, type Frame } from './run.ts';

/** Those of one call to `Export-ModuleMember`. `isExact` says that every run gives it just these names. */
export function noteExportList(names: readonly string[], isExact: boolean, call: Span, { run, unit }: Frame): void {
  const written = unit.text.slice(call.start, call.end).toLowerCase();
  const listed = names.flatMap((name): Listed[] => {
    const offset = written.indexOf(name.toLowerCase());
    if (offset >= 0) return [{ name, start: call.start + offset, end: call.start + offset + name.length }];
    // It comes from a variable or a file's name, and the call stands for it.
    return isExact && VERB_AND_NOUN.test(name) ? [{ name, ...spanOf(call) }] : [];
  });
  run.exported.push({ unit, listed });
}

export function noteUndefinedExports({ seen, run, scope }: Frame): void {
  if (scope.seesUnknown()) return;
  const defined = [...(scope.own('function')?.values() ?? [])].map(({ name }) => name);
  // A .psm1 without functions is filled by a build, from other files.
  const isUnbuilt = defined.length === 0 && [...run.units].some(({ kind }) => kind === 'module');
  // PowerShell loads a module on demand only for a name that its manifest lists as it is called, prefix and all.
  const prefix = run.entry.summary.manifest?.prefix;
  const asCalled = new Set(prefix ? defined.map((name) => withNounPrefix(name, prefix).toLowerCase()) : []);
  for (const { unit, listed } of run.exported) {
    for (const item of listed) {
      const key = item.name.toLowerCase();
      if (hasWildcard(key) || scope.lookUp('function', key)[0] || scope.lookUp('alias', key)[0]) continue;
      if (unit === run.entry && asCalled.has(key)) continue;
      if (hasPlaceholder(key) || (isUnbuilt && seen.world.functions.has(key))) continue;
      // A compiled or outside part may define it, so there only a near miss counts.
      if (scope.hasForeignImport && !nearest(item.name, defined, 1)) continue;
      seen.mishaps.undefinedExports.push({ at: placeIn({ unit }, item), name: item.name, defined });
    }
  }
}
