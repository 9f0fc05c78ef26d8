// Links summarised files into a project. Given the same file objects again, it redoes only what a change can reach.
import { ASSUMED_TARGETS } from '../binding/versions.ts';
import { RULES } from '../rules/all.ts';
import type { Rule } from '../rules/rule.ts';
import { RuleRunner, type FileOutcome, type Outcome } from '../rules/run.ts';
import { Folder } from '../scope/folder.ts';
import { Loaders } from '../scope/loaders.ts';
import { LoneTests } from '../scope/lone-tests.ts';
import { neededVariables } from '../scope/needed-variables.ts';
import { Outside } from '../scope/outside.ts';
import { Repositories } from '../scope/repositories.ts';
import { Resolution } from '../scope/resolution.ts';
import type { World } from '../scope/run.ts';
import { Names, prepareUnit, type Member, type Unit } from '../scope/units.ts';
import { append, cached } from '../text/groups.ts';
import { Lines } from '../text/lines.ts';
import { compareText } from '../text/words.ts';
import { settleFindings } from './findings.ts';
import { linkFile, type LinkedFile } from './link-file.ts';
import { LinkedProject } from './linked-project.ts';
import type { Project, ProjectFile, ProjectOptions, SourceFile } from './project.ts';
import { roleOf, targetsOf } from './standing.ts';
import { Types } from './types.ts';

export class Linker {
  readonly #options: ProjectOptions;
  readonly #runner: RuleRunner;
  readonly #names: Names;
  readonly #outside: Outside;
  readonly #loneTests = new LoneTests();
  readonly #units = new WeakMap<SourceFile, Unit>();
  #linked = new WeakMap<SourceFile, LinkedFile>();
  #listing: ({ paths: string[] } & Pick<World, 'folder' | 'repositories'>) | undefined;
  #typesIdentity = '';
  #latestUnits: World['units'] = new Map();
  readonly #textOf = (file: string) => this.#latestUnits.get(file)?.text ?? '';

  constructor(options: ProjectOptions, rules: readonly Rule[] = RULES) {
    this.#options = options;
    this.#runner = new RuleRunner(rules.filter(({ id }) => options.severities?.get(id) !== 'off'));
    this.#names = new Names(options.catalog);
    this.#outside = new Outside(options.catalog);
  }

  /** `otherPaths` replaces the option, so that a stray file that comes or goes does not cost a new linker. */
  link(unsorted: readonly SourceFile[], otherPaths = this.#options.otherPaths): Project {
    const options = this.#options;
    const sources = unsorted.toSorted((a, b) => compareText(a.path, b.path));
    const world = this.#worldOf(sources, otherPaths ?? []);
    const resolution = new Resolution(world, options.entries ?? [], this.#outside, this.#loneTests);
    this.#latestUnits = world.units;
    const types = new Types(world, options.catalog, this.#textOf);
    if (types.identity !== this.#typesIdentity) this.#linked = new WeakMap();
    this.#typesIdentity = types.identity;

    const launched = new Set(resolution.loads.flatMap(({ kind, to }) => (kind === 'launch' && to ? [to] : [])));
    for (const entry of options.entries ?? []) launched.add(world.folder.find(entry)?.path ?? entry);
    const chosen = options.targets?.length ? { versions: options.targets.toSorted(), declared: true } : undefined;
    const files = new Map<string, ProjectFile>();
    const linked: LinkedFile[] = [];
    for (const source of sources) {
      const unit = world.units.get(source.path);
      const standing = unit && {
        role: roleOf(unit, resolution, launched),
        targets: chosen ?? targetsOf(unit, resolution),
      };
      const link = standing && linkFile(source, unit, standing, resolution, types, this.#linked.get(source));
      files.set(source.path, link?.file ?? skippedFile(source));
      if (!link) continue;
      this.#linked.set(source, link);
      linked.push(link);
    }

    const project = new LinkedProject(files, resolution, types, options, chosen ?? null);
    const outcomes = this.#runRules(project, linked);
    project.crashes = outcomes.flatMap(({ crashes }) => crashes);
    const findings = outcomes.flatMap((outcome) => outcome.findings).filter(({ file }) => !options.isExcluded?.(file));
    return Object.assign(project, settleFindings(findings, files, options.severities));
  }

  /** The outcomes that hold anything. */
  #runRules(project: Project, linked: readonly LinkedFile[]): Outcome[] {
    const outcomes: Outcome[] = [];
    const add = (outcome: FileOutcome) => {
      outcomes.push(outcome);
      if (outcome.withProject) outcomes.push(outcome.withProject(project));
    };
    for (const link of linked) {
      add((link.onDeclarations ??= this.#runner.onDeclarations(project, link.file)));
      add((link.onCalls ??= this.#runner.onCalls(project, link.file)));
    }
    outcomes.push(this.#runner.onProject(project));
    return outcomes.filter(({ findings, crashes }) => findings.length + crashes.length > 0);
  }

  #worldOf(sources: readonly SourceFile[], otherPaths: readonly string[]): World {
    const units = new Map<string, Unit>();
    const functions = new Map<string, Member[]>();
    for (const source of sources) {
      const { path, text, summary } = source;
      if (!summary || summary.limit) continue;
      const unit = cached(this.#units, source, () => prepareUnit(path, text, summary, this.#names));
      units.set(path, unit);
      for (const member of unit.members)
        if (member.command.definition.kind !== 'script') append(functions, member.key, member);
    }

    const paths = sources.map(({ path }) => path).concat(otherPaths);
    if (
      this.#listing?.paths.length !== paths.length ||
      this.#listing.paths.some((path, index) => path !== paths[index])
    ) {
      const folder = new Folder(paths, this.#options.folderName ?? '');
      this.#listing = { paths, folder, repositories: new Repositories(folder) };
    }
    const { folder, repositories } = this.#listing;
    const loaders = new Loaders(units.values(), functions);
    const needed = neededVariables(units.values(), loaders);
    return { units, functions, loaders, neededVariables: needed, folder, repositories, names: this.#names };
  }
}

function skippedFile({ path, encoding, text, skipped, summary }: SourceFile): ProjectFile {
  return {
    path,
    encoding,
    text,
    skipped: skipped ?? summary?.limit ?? null,
    summary: null,
    lines: new Lines(text),
    commands: [],
    calls: [],
    module: null,
    role: 'data',
    targets: ASSUMED_TARGETS,
  };
}
