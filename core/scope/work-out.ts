// Works a formula out against the variables in sight and the folder's files.
import type { CallSite } from '../summary/summary.ts';
import type { Place } from '../text/span.ts';
import { holdsAllAtOnce } from '../values/formula-operators.ts';
import { HOLE, ROOT, type Formula, type ListingFormula, type OutputFormula } from '../values/formula.ts';
import { givenTo } from './given.ts';
import { listed } from './listing.ts';
import { pathParts, resolved } from './path-parts.ts';
import { anchored } from './paths.ts';
import { frameLike, nameIn, type Frame } from './run.ts';
import { Scope, type Thing } from './scopes.ts';
import { areWhole, joined, mayFitRoot, passesTest, replaced, trimmed } from './texts.ts';
import { scriptOf } from './units.ts';

const MOST_THINGS = 50_000;
/** A list of so few is worked out even when the folder has had its share of lists. */
const FEW_THINGS = 16;
/** Loaders go through the folder's files again and again, so a list that may be just those counts for less. */
const SHARE_FOR_FILES = 0.05;
const MOST_OUTPUT_DEPTH = 3;
const UNKNOWN: readonly Thing[] = [HOLE];

export interface Worked {
  things: readonly Thing[];
  /** Some of the things may be ones that no run gets. */
  isLoose: boolean;
}

export function workOut(formula: Formula, frame: Frame): Worked {
  if (typeof formula === 'string') return { things: [formula], isLoose: false };
  const worker = new FormulaWorker(frame);
  return { things: worker.things(formula), isLoose: worker.isLoose };
}

/** The value for a variable. Most have no bearing on any load or name, and are not worked out. */
export function workOutVariable(key: string, formula: Formula, frame: Frame): readonly Thing[] {
  return frame.seen.world.neededVariables.has(key) ? workOut(formula, frame).things : UNKNOWN;
}

/** Null if any of them is not wholly known. */
export function workOutNames(formula: Formula, frame: Frame): string[] | null {
  const { things } = workOut(formula, frame);
  return things.every((thing) => typeof thing === 'string' && !thing.includes(HOLE)) ? (things as string[]) : null;
}

class FormulaWorker {
  isLoose = false;
  #frame: Frame;
  #item: Thing = HOLE;
  #outputDepth = 0;

  constructor(frame: Frame) {
    this.#frame = frame;
  }

  things(formula: Formula): readonly Thing[] {
    if (typeof formula === 'string') return [formula];
    const { seen } = this.#frame;
    if (seen.fuel-- < 0 && this.#outputDepth > 0) return UNKNOWN;
    const things = this.#thingsOf(formula);
    if (things.length <= FEW_THINGS) return things;
    seen.thingsLeft -= things.length * (things.length > seen.world.units.size ? 1 : SHARE_FOR_FILES);
    return seen.thingsLeft < 0 ? UNKNOWN : things;
  }

  #thingsOf(formula: Exclude<Formula, string>): readonly Thing[] {
    switch (formula.op) {
      case 'variable':
        return formula.prefix === 'item' ? [this.#item] : this.#variable(formula);
      case 'block':
        return [{ unit: this.#frame.unit, plan: formula.body }];
      case 'function': {
        const [only, other] = this.#frame.scope.lookUp('function', formula.key);
        const member = other ? undefined : only?.meaning?.member;
        return member ? [{ unit: member.unit, plan: member.unit.summary.plans.indexOf(member.plan) }] : UNKNOWN;
      }
      case 'code':
        return [{ file: null }];
      case 'concat':
        return formula.parts.length === 1
          ? this.things(formula.parts[0] ?? HOLE)
          : this.#combine(formula.parts.map(this.#texts), '');
      case 'join':
        return this.#combine(formula.parts.map(this.#texts), '/');
      case 'sum':
        return this.#add(formula.parts[0] ?? HOLE, formula.parts[1] ?? HOLE);
      case 'gathered':
        return this.things(formula.of);
      case 'either':
      case 'list': {
        if (this.#frame.seen.isOverdrawn) return UNKNOWN;
        const things = [...new Set(formula.parts.flatMap((part) => this.things(part)))];
        this.#frame.seen.fuel -= formula.parts.length;
        this.isLoose ||= formula.op === 'either' && things.length > 1;
        return things.length > MOST_THINGS ? UNKNOWN : things;
      }
      case 'some':
        this.isLoose = true;
        return this.things(formula.of);
      case 'content':
        return this.#texts(formula.of).map((file) => ({ file }));
      case 'listing':
        return this.#list(formula);
      case 'where':
        return this.#texts(formula.of).filter((text) => this.#passes(text, formula));
      case 'output':
        return this.#texts(formula.command).flatMap((name) => this.#output(name, formula));
      case 'replace':
        return this.#replace(formula);
      case 'trim':
        return this.#texts(formula.of).map((text) => trimmed(text, formula.characters));
      case 'lower':
        return this.#texts(formula.of).map((text) => text.toLowerCase());
      default:
        return pathParts(this.#texts(formula.of), formula.op, this.#frame.seen.world.folder);
    }
  }

  readonly #texts = (formula: Formula): string[] =>
    this.things(formula).map((thing) => (typeof thing === 'string' ? thing : HOLE));

  #replace(formula: Extract<Formula, { op: 'replace' }>): string[] {
    const [pattern, by] = [this.#only(formula.pattern), this.#only(formula.by)];
    const isAboutRoot = pattern !== undefined && mayFitRoot(pattern, this.#frame.seen.world.folder.name);
    return this.#texts(formula.of).map((text) => {
      const result = replaced(text, pattern, by, formula.isRegex);
      this.isLoose ||= isAboutRoot && result === text && text.startsWith(ROOT);
      return result;
    });
  }

  #only(formula: Formula): string | undefined {
    const [text, ...more] = this.#texts(formula);
    return more.length || text?.includes(HOLE) ? undefined : text;
  }

  #variable({ key, prefix, apartFrom }: Extract<Formula, { op: 'variable' }>): readonly Thing[] {
    const { scope, mode, unit } = this.#frame;
    const from = prefix === 'script' ? scope.script : prefix === 'global' ? scope.global : scope;
    const isOwn =
      apartFrom.length > 0 ? (at: Place) => at.file === unit.path && apartFrom.includes(at.start) : undefined;
    const names = from.lookUp('variable', key, mode === 'ever', isOwn).filter((name) => name !== null);
    if (names.length <= 1) return names[0]?.meaning ?? this.#variableOfModuleAround(key);
    const things = [...new Set(names.flatMap(({ meaning }) => meaning ?? []))];
    this.isLoose ||= things.length > 1;
    return things;
  }

  /** A file that a module loads in a way that can't be followed still has that module's variables. */
  #variableOfModuleAround(key: string): readonly Thing[] {
    const { seen, unit, scope } = this.#frame;
    if (scope.module || unit.summary.isTest) return UNKNOWN;
    const around = seen.modulesAround(unit.path).find((module) => module.scope.isOpen);
    const things = around?.scope.own('variable')?.get(key)?.meaning;
    this.isLoose ||= !!things;
    return things ?? UNKNOWN;
  }

  #add(left: Formula, right: Formula): readonly Thing[] {
    const [heads, tails] = [this.#texts(left), this.#texts(right)];
    const isList = heads.length === 0 || (heads.length > 1 && holdsAllAtOnce(left)) || areWhole(heads, tails);
    if (!isList) return this.#combine([heads, tails], '');
    return heads.length + tails.length > MOST_THINGS ? UNKNOWN : [...new Set([...heads, ...tails])];
  }

  #combine(parts: readonly string[][], separator: string): readonly Thing[] {
    const most = Math.max(FEW_THINGS, Math.min(MOST_THINGS, this.#frame.seen.thingsLeft));
    let texts: string[] | undefined;
    for (const found of parts) {
      const next = found.length || separator ? found : [''];
      // Two lists are most often one loop variable used twice, whose values go in pairs.
      this.isLoose ||= !!texts && texts.length > 1 && next.length > 1;
      if (texts && texts.length * next.length > most) return UNKNOWN;
      texts = texts?.flatMap((head) => next.map((tail) => joined(head, tail, separator))) ?? found;
    }
    return texts ?? [''];
  }

  #list(listing: ListingFormula): readonly Thing[] {
    const [filter, include, exclude] = [listing.filter, listing.include, listing.exclude].map((formula) =>
      formula === null ? undefined : this.#texts(formula),
    );
    const paths = this.#texts(listing.of).flatMap((text) =>
      listing.itself && !/[*?]/.test(text)
        ? resolved(text, this.#frame.seen.world.folder)
        : listed(text, listing, { filter, include, exclude }, this.#frame),
    );
    return paths.length > MOST_THINGS ? UNKNOWN : paths;
  }

  #passes(text: string, { test, pattern, by, negated }: Extract<Formula, { op: 'where' }>): boolean {
    // What is not known of a path may be any number of folders, and the extension.
    this.isLoose ||= text.includes(HOLE);
    if (text.includes(HOLE)) return true;
    const outer = this.#item;
    this.#item = text;
    const subject = this.#only(test);
    const wanted = this.#only(pattern);
    this.#item = outer;
    const answer = subject === undefined || wanted === undefined ? undefined : passesTest(subject, wanted, by);
    this.isLoose ||= answer === undefined;
    return answer === undefined || answer !== negated;
  }

  #output(name: string, { call, passed }: OutputFormula): readonly Thing[] {
    const frame = this.#frame;
    const { units, folder } = frame.seen.world;
    const path = /[\\/]/.test(name) ? anchored(name, frame)?.path : undefined;
    const unit = path === undefined ? undefined : units.get(folder.find(path)?.path ?? '');
    const member = unit ? scriptOf(unit) : frame.scope.lookUp('function', name.toLowerCase())[0]?.meaning?.member;
    if (!member?.plan.output || this.#outputDepth >= MOST_OUTPUT_DEPTH) return UNKNOWN;
    this.#outputDepth++;
    const site = frame.unit.summary.calls[call] as CallSite;
    const given = givenTo(member, { site, passed }, (formula) => this.things(formula));
    this.#frame = frameLike(frame, { unit: member.unit, scope: new Scope(frame.scope) });
    for (const parameter of member.plan.parameters) {
      const key = parameter.name.toLowerCase();
      const things = given.get(key) ?? this.things(parameter.fallback);
      this.#frame.scope.put('variable', key, nameIn(this.#frame, parameter.name, things, parameter));
    }
    const things = this.things(member.plan.output);
    this.#frame = frame;
    this.#outputDepth--;
    return things;
  }
}
