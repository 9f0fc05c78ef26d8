// Loading a module once, and importing what it exports.
import type { ImportStep } from '../summary/plan.ts';
import type { Listed, Manifest } from '../summary/summary.ts';
import { append, cached } from '../text/groups.ts';
import { folderOf, stemOf } from '../text/paths.ts';
import type { Span } from '../text/span.ts';
import { matchesWildcard } from '../text/wildcards.ts';
import { withNounPrefix } from '../text/prefixes.ts';
import { sameName } from '../text/words.ts';
import { HOLE, ROOT } from '../values/formula.ts';
import { putCommand } from './declare.ts';
import { dotSource } from './enter.ts';
import { noteUndefinedExports } from './export-lists.ts';
import { exportsOf } from './exports.ts';
import { followLoad, recordOf, type Followed } from './loads.ts';
import { frameLike, nameIn, perhaps, placeIn, Run, type Frame, type LoadedModule } from './run.ts';
import { isCertain, isExact, NOT_WORKED_OUT, Scope, unsure, type Name, type Tables } from './scopes.ts';
import { topOf, type Unit } from './units.ts';
import { workOut, workOutNames } from './work-out.ts';

/** In calls. */
const LARGEST_REPLAYED = 1000;
const FUEL_PER_NEW_NAME = 5;

interface Importing {
  at: Span;
  reach: ImportStep['reach'];
  prefix: string | null;
  only: readonly string[] | null;
  hasAliases: boolean;
  yields: boolean;
}

export function importModules(step: ImportStep, frame: Frame): void {
  const modules = workOut(step.modules, frame);
  const loading = { kind: 'import', at: step, isLoose: modules.isLoose, versions: step.versions } as const;
  const prefixes = step.prefix === null ? [] : workOutNames(step.prefix, frame);
  const only = step.only === null ? null : workOutNames(step.only, frame);
  const { reach, hasAliases, yields } = step;
  const importing = { at: step, reach, prefix: prefixes?.[0] ?? null, only, hasAliases, yields };
  recordOf(loading, frame);
  if (!prefixes) targetOf(reach, frame).isOpen = true;
  for (const thing of modules.things) {
    const name = typeof thing === 'string' ? thing : HOLE;
    const followed = followLoad(name, loading, frame);
    // Any test has Pester's commands, whether it asks for them or not.
    if (followed.isExternal && sameName(name, 'Pester')) continue;
    if (isExact(modules)) importFollowed(followed, importing, frame);
    else perhaps(frame, (inner) => importFollowed(followed, importing, inner));
  }
}

/** Any imported function may be gone, and a command that it hid may be back. */
export function unload(step: Span, frame: Frame): void {
  const target = targetOf('usual', frame);
  const functions = frame.seen.fuel < 0 || !target.imports ? undefined : target.own('function');
  frame.seen.fuel -= functions?.size ?? 0;
  functions?.forEach((name, key) => {
    const home = name.meaning?.home;
    if (!home || home === target.module || !isCertain(name)) return;
    frame.scope.put('function', key, { ...nameIn<never>(frame, key, null, step), guard: null }, target);
    frame.scope.put('function', key, { ...name, guard: unsure() }, target);
  });
}

/** Plays a module by itself, the first time that it is asked for. `from` is only there to lend its tools. */
export function loadModule(file: Unit, from: Pick<Frame, 'seen' | 'play'>): LoadedModule {
  const { seen } = from;
  const known = seen.modules.get(file);
  if (known) return known;
  const run = new Run((file.kind === 'module' && manifestOver(file, from)) || file);
  seen.runs.push(run);
  // What the module makes global is kept above it, and copied to each importer.
  const { module, frame } = playModule(file, run.entry, seen.modules, {
    ...from,
    run,
    left: [],
    scope: new Scope(null),
  });
  const { manifest } = run.entry.summary;
  if (manifest?.functions) run.exported.push({ unit: run.entry, listed: manifest.functions });
  noteUndefinedExports(frame);
  return module;
}

/** A small module is played again for each script, under that script's global scope, which it can see and change. */
function moduleFor(file: Unit, frame: Frame): LoadedModule {
  const { seen, run, scope } = frame;
  const shared = loadModule(file, frame);
  if (seen.modules.has(run.entry) || run.entry.summary.isTest || seen.fuel < 0) return shared;
  const loaded = cached(seen.modulesUnder, scope.global, () => new Map<Unit, LoadedModule>());
  if (!loaded.has(file) && shared.size > LARGEST_REPLAYED) return shared;
  const own = new Run(run.entry);
  own.importedByPath = run.importedByPath;
  return (
    loaded.get(file) ??
    playModule(
      file,
      shared.unit,
      loaded,
      frameLike(frame, { run: own, left: [scope, ...frame.left], scope: scope.global }),
    ).module
  );
}

function playModule(
  file: Unit,
  unit: Unit,
  loaded: Map<Unit, LoadedModule>,
  { seen, run, play, left, scope: global }: Pick<Frame, 'seen' | 'run' | 'play' | 'left' | 'scope'>,
): { module: LoadedModule; frame: Frame } {
  const scope = new Scope(global, 'module');
  const none = { function: [], alias: [], variable: [] };
  const module: LoadedModule = {
    name: stemOf(unit.path),
    unit,
    scope,
    exports: none,
    listed: none,
    isComplete: false,
    unsure: new Set(),
    size: 0,
    importers: new Map(),
  };
  loaded.set(file, module).set(unit, module);
  run.units.add(unit);
  seen.moduleAt.set(scope, module);
  if (loaded === seen.modules) {
    seen.runOf.set(scope, run);
    append(seen.modulesIn, folderOf(unit.path), module);
  }
  const frame: Frame = { seen, run, unit, scope, mode: 'sure', trail: null, guard: null, left, isLaunch: false, play };
  const { manifest } = unit.summary;
  play(topOf(unit), frame);
  if (manifest && !seen.isTooDeep) {
    seen.depth++;
    playManifest(manifest, (root) => cached(loaded, root, () => module), frame);
    seen.depth--;
  }
  Object.assign(module, exportsOf(scope, run, manifest));
  module.size = [unit, ...(scope.sourced?.keys() ?? [])].reduce((sum, { names }) => sum + names.length + 1, 0);
  return { module, frame };
}

function playManifest(manifest: Manifest, noteRoot: (root: Unit) => void, frame: Frame): void {
  const find = (item: Listed, kind: 'import' | 'dot-source' = 'import') => {
    const text = item.name;
    const local = `${ROOT}/${folderOf(frame.unit.path)}/${text}`;
    const isPath = manifest.roots.includes(item) || /[\\/]|\.(?:ps[md]?1|dll|cdxml)$/i.test(text);
    const loading = { kind, at: item, isLoose: false, versions: item.versions };
    return followLoad(isPath && !/^(?:\w:|[\\/])/.test(text) ? local : text, loading, frame);
  };
  const plainly = { prefix: null, only: null, hasAliases: true, yields: false };
  for (const at of manifest.required) importFollowed(find(at), { at, reach: 'global', ...plainly }, frame);
  for (const at of manifest.scripts) {
    const { units, isOpen } = find(at, 'dot-source');
    frame.scope.isOpen ||= isOpen;
    for (const unit of units)
      dotSource(unit, placeIn(frame, at), null, frameLike(frame, { scope: frame.scope.global }));
  }
  for (const at of manifest.nested) importFollowed(find(at), { at, reach: 'usual', ...plainly }, frame);
  for (const at of manifest.roots) {
    const { units, isOpen, isExternal } = find(at);
    frame.scope.isOpen ||= isOpen;
    frame.scope.hasForeignImport ||= isExternal;
    for (const root of units.filter((unit) => unit !== frame.unit)) {
      noteRoot(root);
      const enter = (inner: Frame) => dotSource(root, placeIn(frame, at), null, inner);
      if (manifest.roots.length > 1) perhaps(frame, enter);
      else enter(frame);
    }
  }
}

/** A .psm1 is played as part of the manifest beside it, so that it is played once. */
function manifestOver(file: Unit, { seen }: Pick<Frame, 'seen'>): Unit | undefined {
  const { folder, units } = seen.world;
  const manifest = units.get(folder.find(file.path.replace(/\.psm1$/i, '.psd1'))?.path ?? '');
  const root = manifest?.summary.manifest?.roots[0]?.name.replace(/^\.[\\/]/, '');
  return manifest &&
    root &&
    !seen.modules.has(manifest) &&
    sameName(stemOf(root), stemOf(file.path)) &&
    !/\.dll$/i.test(root)
    ? manifest
    : undefined;
}

function importFollowed({ units, isOpen, isExternal }: Followed, importing: Importing, frame: Frame): void {
  const target = targetOf(importing.reach, frame);
  target.isOpen ||= isOpen;
  target.hasForeignImport ||= isExternal;
  for (const unit of units) {
    if (unit.kind === 'script')
      dotSource(unit, placeIn(frame, importing.at), null, frameLike(frame, { scope: target }));
    else if (unit.kind === 'module' || unit.summary.manifest) importModule(unit, importing, frame);
  }
}

function importModule(file: Unit, importing: Importing, frame: Frame): void {
  const { at, reach, prefix, only, hasAliases, yields } = importing;
  const module = moduleFor(file, frame);
  const isShared = module.scope.global !== frame.scope.global;
  const target = targetOf(reach, frame);
  if (module.scope === target) return;
  const place = placeIn(frame, at);
  const isWhole = file === module.unit;
  (target.imports ??= new Map()).set(module.scope, place);
  module.importers.set(frame.scope.global, frame.run.entry);
  const manifest = isWhole ? module.unit.summary.manifest : null;
  target.isOpen ||= module.scope.global.isOpen || (module.scope.isOpen && !(isWhole && module.isComplete));
  target.hasForeignImport ||= module.scope.hasForeignImport || module.scope.global.hasForeignImport;
  const nounPrefix = prefix ?? manifest?.prefix;
  frame.seen.fuel -= module.exports.function.length * (nounPrefix ? FUEL_PER_NEW_NAME : 1);
  if (frame.seen.isOverdrawn) return void (target.isOpen = true);

  const inner = frameLike(frame, { scope: target, trail: { at: place, outer: frame.trail } });
  for (const kind of ['function', 'alias'] as const) {
    const globals = isShared ? module.scope.global.own(kind) : undefined;
    globals?.forEach((original, key) => {
      for (const copy of copiesOf(kind, key, module.scope.global, original.name, inner))
        putCommand(kind, copy, 'global', inner);
    });
    const own = module.scope.own(kind);
    (isWhole ? module.listed : module.exports)[kind].forEach((key) => {
      const original = own?.get(key);
      const isWanted = kind === 'alias' ? hasAliases : !only || only.some((pattern) => matchesWildcard(key, pattern));
      if (!original || !isWanted) return;
      const name = nounPrefix ? withNounPrefix(original.name, nounPrefix) : original.name;
      const called = frame.seen.world.names.of(nounPrefix ? name : key);
      if (yields && (called.isCatalogued || target.lookUp(kind, called.key)[0])) return;
      for (const copy of copiesOf(kind, key, module.scope, name, inner)) {
        if (module.unsure.has(key)) copy.guard = unsure();
        putCommand(kind, copy, 'local', inner, called);
      }
    });
  }
  importVariables(module, only ? [] : (isWhole ? module.listed : module.exports).variable, inner);
  // The importer sees them too, though they may have landed above it.
  for (const scope of frame.scope.chain()) scope.version = target.version;
}

/** The module may change them at any time, so their values are not known. */
function importVariables(module: LoadedModule, exported: readonly string[], frame: Frame): void {
  const { scope } = frame;
  const put = (key: string, original: Name<Tables['variable']> | undefined, target: Scope) => {
    if (original)
      scope.put('variable', key, { ...copyOf(original, original.name, frame), meaning: NOT_WORKED_OUT }, target);
  };
  const globals = module.scope.global === scope.global ? undefined : module.scope.global.own('variable');
  frame.seen.fuel -= (globals?.size ?? 0) + exported.length;
  globals?.forEach((original, key) => put(key, original, scope.global));
  for (const key of exported) put(key, module.scope.own('variable')?.get(key), scope);
}

/** What only a branch has defined stays only possible. They come in the order in which they are put. */
function copiesOf<Kind extends 'function' | 'alias'>(
  kind: Kind,
  key: string,
  home: Scope,
  name: string,
  frame: Frame,
): Name<Tables[Kind]>[] {
  const latest = home.own(kind)?.get(key);
  if (!latest) return [];
  if (!latest.meaning || isCertain(latest)) return [copyOf(latest, name, frame)];
  const originals = latest.previous ? home.candidates(kind, key).reverse() : [latest];
  frame.seen.fuel -= originals.length;
  return originals.map((original) => copyOf(original, name, frame, isCertain(original) ? frame.guard : unsure()));
}

function copyOf<Meaning>(
  { meaning, at, isPrivate }: Name<Meaning>,
  name: string,
  frame: Frame,
  guard = frame.guard,
): Name<Meaning> {
  return { name, meaning, at, trail: frame.trail, guard, isPrivate, previous: null };
}

/** Imports land in the global scope, or in the importing module's. */
function targetOf(reach: ImportStep['reach'], { scope }: Frame): Scope {
  return reach === 'local' ? scope : reach === 'global' ? scope.global : (scope.module ?? scope.global);
}
