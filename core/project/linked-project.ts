import type { Catalog, CatalogCommand } from '../catalog/catalog.ts';
import type { Crash, Finding } from '../rules/finding.ts';
import type { Resolution } from '../scope/resolution.ts';
import { sightAt, type Sight } from '../scope/sight.ts';
import { scriptOf } from '../scope/units.ts';
import { append, cached } from '../text/groups.ts';
import { folderOf } from '../text/paths.ts';
import type { Place } from '../text/span.ts';
import { compareText } from '../text/words.ts';
import { ROOT } from '../values/formula.ts';
import type { ProjectCommand } from './command.ts';
import type { Call, Project, ProjectFile, ProjectOptions, Target } from './project.ts';
import type { Types } from './types.ts';
import { explainVisibility, visibleAt } from './visibility.ts';

/** The project's data, and the questions that are answered only when asked. */
export class LinkedProject implements Project {
  readonly files: ReadonlyMap<string, ProjectFile>;
  readonly commands: readonly ProjectCommand[];
  readonly modules: Project['modules'];
  readonly loads: Project['loads'];
  readonly wanted: readonly string[];
  readonly catalog: Catalog;
  readonly repositories: Project['repositories'];
  readonly mishaps: Project['mishaps'];
  readonly ranOutOfSteps: boolean;
  readonly liesInModule: Project['liesInModule'];
  readonly targets: Project['targets'];
  findings: readonly Finding[] = [];
  suppressed: readonly Finding[] = [];
  crashes: readonly Crash[] = [];
  readonly #resolution: Resolution;
  readonly #types: Types;
  readonly #entries: readonly string[];
  #callers: Map<ProjectCommand | CatalogCommand, Call[]> | undefined;
  readonly #commandsByName = new Map<string, readonly ProjectCommand[]>();
  #lastSight: { at: Place; sight: Sight | undefined } | undefined;

  constructor(
    files: Project['files'],
    resolution: Resolution,
    types: Types,
    options: ProjectOptions,
    targets: Project['targets'],
  ) {
    this.files = files;
    this.commands = [...files.values()].flatMap(({ commands }) => commands);
    this.modules = resolution.membership.modules;
    this.loads = resolution.loads;
    this.wanted = [...resolution.seen.wanted].sort();
    const { mishaps } = resolution.seen;
    const unversioned = new Set(
      [...new Set(mishaps.missing.map(({ path }) => path))].filter((path) => options.isUnversioned?.(path)),
    );
    this.mishaps = { ...mishaps, missing: mishaps.missing.filter(({ path }) => !unversioned.has(path)) };
    this.ranOutOfSteps = resolution.seen.fuel < 0;
    this.liesInModule = options.liesInModule ?? (() => false);
    this.catalog = options.catalog;
    this.repositories = resolution.seen.world.repositories;
    this.targets = targets;
    this.#resolution = resolution;
    this.#types = types;
    this.#entries = options.entries ?? [];
  }

  typeNamed: Project['typeNamed'] = (name, file) => this.#types.in(file)(name);

  commandsNamed(name: string): readonly ProjectCommand[] {
    return cached(this.#commandsByName, name.toLowerCase(), (key) => this.#findCommands(key));
  }

  #findCommands(name: string): readonly ProjectCommand[] {
    const { functions, folder, units } = this.#resolution.seen.world;
    const scripts = folder
      .named(name)
      .flatMap((path) => units.get(path) ?? [])
      .flatMap((unit) => scriptOf(unit) ?? []);
    return [...scripts, ...(functions.get(name) ?? [])]
      .map(({ command }) => command)
      .sort((a, b) => compareText(a.file, b.file));
  }

  callersOf(command: ProjectCommand | CatalogCommand): readonly Call[] {
    if (!this.#callers) {
      this.#callers = new Map();
      const callers = this.#callers;
      const note = (call: Call) => 'command' in call.target && append(callers, call.target.command, call);
      this.files.forEach(({ calls }) => calls.forEach(note));
    }
    return this.#callers.get(command) ?? [];
  }

  calleesOf(command: ProjectCommand): readonly Call[] {
    return (
      this.files
        .get(command.file)
        ?.calls.filter(({ caller, site }) => caller === command && site.origin !== 'example') ?? []
    );
  }

  lookUp(name: string, at?: Place): Target {
    const { units, folder } = this.#resolution.seen.world;
    const unit = at && units.get(at.file);
    const inSight = at && this.#sightAt(at)?.members.get(name.toLowerCase());
    if (inSight) return inSight.found;
    const beside = at && /\.ps1$/i.test(name) ? folder.inside(`${ROOT}/${folderOf(at.file)}/${name}`) : undefined;
    const [first] = this.#resolution.anywhere(beside !== undefined && folder.find(beside) ? beside : name, unit);
    return first?.kind === 'unknown' && at ? this.lookUp(name) : (first as Target);
  }

  visibleAt: Project['visibleAt'] = (at) => visibleAt(at, this.#sightAt(at), this);

  explainVisibility: Project['explainVisibility'] = (name, at) =>
    explainVisibility(name, at, this.#sightAt(at), this, this.#resolution);

  #sightAt(at: Place): Sight | undefined {
    if (this.#lastSight?.at.file !== at.file || this.#lastSight.at.start !== at.start) {
      this.#lastSight = { at, sight: sightAt(at, this.#resolution, this.#entries) };
    }
    return this.#lastSight.sight;
  }
}
