import type { Catalog } from '../catalog/catalog.ts';
import { windowsModuleOf } from '../catalog/windows.ts';
import type { ProjectCommand } from '../project/command.ts';
import type { Target } from '../project/project.ts';
import { kindOf, type FileKind } from '../summary/file-kinds.ts';
import type { Plan, Step } from '../summary/plan.ts';
import type { FileSummary } from '../summary/summary.ts';
import { cached } from '../text/groups.ts';
import { reachAndName, type Reach } from '../text/prefixes.ts';

/** A summarised file, prepared for linking. It lasts as long as its summary does. */
export interface Unit {
  path: string;
  kind: FileKind;
  text: string;
  summary: FileSummary;
  /** By definition. */
  members: Member[];
  /** By call. */
  names: CalledName[];
  /** By plan: the function or script that it stands in. */
  owners: (Member | null)[];
  /** Some of its calls run on another machine. */
  hasRemoteCalls: boolean;
}

/** One object for each name, whatever its letter case. */
export interface CalledName {
  key: string;
  isCatalogued: boolean;
  /** That, or one of Windows' own modules has it. */
  existsOutside: boolean;
  /** It is a built-in alias on every version and platform, and so hides a function of its name. */
  isAlias: boolean;
}

/** A command of the project, with what linking needs of it. */
export interface Member {
  unit: Unit;
  key: string;
  command: ProjectCommand;
  plan: Plan;
  /** The scope that its definition puts it in. */
  reach: Reach;
  /** The same objects at each link, so that an unchanged call is seen to be unchanged. */
  found: Target;
  assumed: Target;
}

export class Names {
  readonly #catalog: Catalog;
  /** By each spelling that has been met. */
  readonly #names = new Map<string, CalledName>();

  constructor(catalog: Catalog) {
    this.#catalog = catalog;
  }

  of(written: string): CalledName {
    return cached(this.#names, written, this.#create);
  }

  readonly #create = (written: string): CalledName => {
    const key = written.toLowerCase();
    if (key !== written) return this.of(key);
    const alias = this.#catalog.alias(key);
    const isCatalogued = !!(alias ?? this.#catalog.command(key));
    const existsOutside = isCatalogued || windowsModuleOf(key) !== undefined;
    return { key, isCatalogued, existsOutside, isAlias: alias?.on.length === 3 };
  };
}

export function prepareUnit(path: string, text: string, summary: FileSummary, known: Names): Unit {
  const names = summary.calls.map(({ name }) => known.of(name ?? ''));
  const hasRemoteCalls = summary.calls.some(({ versions }) => versions?.isRemote);
  const kind = kindOf(path) ?? 'script';
  const unit: Unit = { path, kind, text, summary, members: [], names, owners: [], hasRemoteCalls };
  const counts = new Map<string, number>();
  for (const plan of summary.plans) {
    const around = unit.owners[plan.parent] ?? null;
    const definition = summary.definitions[plan.definition];
    if (!definition) {
      unit.owners.push(around);
      continue;
    }
    const key = definition.name.toLowerCase();
    const count = (counts.get(key) ?? 0) + 1;
    counts.set(key, count);
    const id = definition.kind === 'script' ? path : `${path}#${definition.name}${count > 1 ? `#${count}` : ''}`;
    const parent = around?.command.definition.kind === 'script' ? null : (around?.command ?? null);
    const command: ProjectCommand = { id, file: path, definition, parent, module: null, exported: false };
    const found: Target = { kind: 'project', command, assumed: false };
    const assumed: Target = { kind: 'project', command, assumed: true };
    const { reach } = reachAndName(text.slice(definition.nameSpan.start, definition.nameSpan.end));
    const member = { unit, key, command, plan, reach, found, assumed };
    unit.members[plan.definition] = member;
    unit.owners.push(member);
  }
  return unit;
}

/** The file itself as a command. Only a .ps1 is one. */
export function scriptOf({ members: [first] }: Unit): Member | undefined {
  return first?.command.definition.kind === 'script' ? first : undefined;
}

const facades = new WeakMap<Member, boolean>();

/** It loads the real function when first called, and then calls its own name. */
export function isFacade(member: Member): boolean {
  return cached(facades, member, loadsAndCallsItself);
}

function loadsAndCallsItself({ key, plan: { steps }, unit: { names, summary } }: Member): boolean {
  const callOf = (step: Step) => (typeof step === 'number' ? step : step.do === 'invoke' ? step.call : -1);
  const load = steps.findIndex(
    (step) => (typeof step !== 'number' && step.do === 'import') || summary.calls[callOf(step)]?.operator === '.',
  );
  return load >= 0 && steps.slice(load + 1).some((step) => names[callOf(step)]?.key === key);
}

export function topOf({ summary }: Unit): Plan {
  return summary.plans[0] as Plan;
}
