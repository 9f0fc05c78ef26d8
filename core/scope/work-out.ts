// Works a formula out against the variables in sight and the folder's files.
import type { CallSite } from '../summary/summary.ts';
import type { Place } from '../text/span.ts';
import { holdsAllAtOnce } from '../values/formula-operators.ts';
import {
  HOLE,
  isEachOf,
  isKnownText,
  ROOT,
  type Formula,
  type ListingFormula,
  type OutputFormula,
} from '../values/formula.ts';
import { holds, type Deciding } from './conditions.ts';
import type { Folder } from './folder.ts';
import { givenTo } from './given.ts';
import { listed } from './listing.ts';
import { pathParts, resolved } from './path-parts.ts';
import { anchored } from './paths.ts';
import { frameLike, nameIn, type Frame } from './run.ts';
import { exactly, isExact, NOT_WORKED_OUT, Scope, type Thing, type Worked } from './scopes.ts';
import { areWhole, joined, mayFitRoot, replaced, trimmed } from './texts.ts';
import { scriptOf } from './units.ts';

const MOST_THINGS = 50_000;
/** A list of so few is worked out even when the folder has had its share of lists. */
const FEW_THINGS = 16;
/** Loaders go through the folder's files again and again, so a list that may be just those counts for less. */
const SHARE_FOR_FILES = 0.05;
const MOST_OUTPUT_DEPTH = 3;
/** For one formula, apart from filtering. A helper that calls itself in many branches would use up the folder's steps. */
const MOST_STEPS_IN_HELPERS = 500;
const DATA_FILE = /\.(?:json|xml|csv|txt|log|md|html?|ya?ml)$/i;
const UNKNOWN = NOT_WORKED_OUT.things;

type WhereFormula = Extract<Formula, { op: 'where' }>;

export function workOut(formula: Formula, frame: Frame): Worked {
  return typeof formula === 'string' ? exactly([formula]) : new FormulaWorker(frame).workOut(formula);
}

/** The value for a variable. Most have no bearing on any load or name, and are not worked out. */
export function workOutVariable(key: string, formula: Formula, frame: Frame): Worked {
  return frame.seen.world.neededVariables.has(key) ? workOut(formula, frame) : NOT_WORKED_OUT;
}

/** Null if any of them is not wholly known. */
export function workOutNames(formula: Formula, frame: Frame): readonly string[] | null {
  const { things } = workOut(formula, frame);
  return things.every(isKnownText) ? things : null;
}

class FormulaWorker implements Deciding {
  #isLoose = false;
  #varies = false;
  #frame: Frame;
  #item = { key: '', text: HOLE };
  #outputDepth = 0;
  #stepsInHelpers = 0;

  constructor(frame: Frame) {
    this.#frame = frame;
  }

  get folder(): Folder {
    return this.#frame.seen.world.folder;
  }

  /** By itself: it has no bearing on how loose the formula around it is. */
  readonly workOut = (formula: Formula): Worked => {
    const [wasLoose, varied] = [this.#isLoose, this.#varies];
    this.#isLoose = this.#varies = false;
    const worked = { things: this.#things(formula), isLoose: this.#isLoose, varies: this.#varies };
    [this.#isLoose, this.#varies] = [wasLoose, varied];
    return worked;
  };

  sureTexts(formula: Formula): readonly string[] | undefined {
    const { seen } = this.#frame;
    if (seen.isOverdrawn) return undefined;
    const worked = this.workOut(formula);
    if (worked.things.length > FEW_THINGS) seen.fuel -= worked.things.length;
    return isExact(worked) && worked.things.every(isKnownText) ? worked.things : undefined;
  }

  #things(formula: Formula): readonly Thing[] {
    if (typeof formula === 'string') return [formula];
    const { seen } = this.#frame;
    if (this.#outputDepth > 0 && this.#item.key === '') this.#stepsInHelpers++;
    const isSpent = seen.fuel-- < 0 || this.#stepsInHelpers > MOST_STEPS_IN_HELPERS;
    if (isSpent && this.#outputDepth > 0) return UNKNOWN;
    const things = this.#thingsOf(formula);
    if (things.length <= FEW_THINGS) return things;
    seen.thingsLeft -= things.length * (things.length > seen.world.units.size ? 1 : SHARE_FOR_FILES);
    return seen.thingsLeft < 0 ? UNKNOWN : things;
  }

  #thingsOf(formula: Exclude<Formula, string>): readonly Thing[] {
    switch (formula.op) {
      case 'variable':
        return this.#variable(formula);
      case 'item':
        return formula.key === this.#item.key ? [this.#item.text] : UNKNOWN;
      case 'condition':
        return UNKNOWN;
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
        return isEachOf(formula)
          ? this.#things(formula.parts[0] ?? HOLE)
          : this.#combine(formula.parts.map(this.#texts), '');
      case 'join':
        return this.#combine(formula.parts.map(this.#texts), '/');
      case 'sum':
        return this.#add(formula.parts[0] ?? HOLE, formula.parts[1] ?? HOLE);
      case 'gathered':
        return this.#things(formula.of);
      case 'list':
        return this.#all(formula.parts);
      case 'either':
        return this.#either(formula);
      case 'some': {
        const things = this.#things(formula.of);
        this.#isLoose ||= things.length > (formula.sparesOne ? 1 : 0);
        return things;
      }
      case 'content':
        return this.#texts(formula.of).map((file) => ({ file }));
      case 'listing':
        return this.#list(formula);
      case 'where':
        return this.#filter(formula);
      case 'output':
        return this.#texts(formula.command).flatMap((name) => this.#output(name, formula));
      case 'replace':
        return this.#replace(formula);
      case 'trim':
        return this.#texts(formula.of).map((text) => trimmed(text, formula.characters));
      case 'lower':
        return this.#texts(formula.of).map((text) => text.toLowerCase());
      default:
        return pathParts(this.#texts(formula.of), formula.op, this.folder);
    }
  }

  readonly #texts = (formula: Formula): string[] =>
    this.#things(formula).map((thing) => (typeof thing === 'string' ? thing : HOLE));

  #all(parts: readonly Formula[]): readonly Thing[] {
    if (this.#frame.seen.isOverdrawn) return UNKNOWN;
    const things = [...new Set(parts.flatMap((part) => this.#things(part)))];
    this.#frame.seen.fuel -= parts.length;
    return things.length > MOST_THINGS ? UNKNOWN : things;
  }

  #either({ parts, condition }: Extract<Formula, { op: 'either' }>): readonly Thing[] {
    const answer = holds(condition, this);
    if (answer) return this.#all(parts.slice(-1));
    // A path that is blank here may be given by a caller, so the branch for that stays, but for the blank itself.
    const things = answer === false ? this.#all(parts).filter((thing) => thing !== '') : this.#all(parts);
    this.#isLoose ||= things.length > 1;
    this.#varies = true;
    return things;
  }

  #replace(formula: Extract<Formula, { op: 'replace' }>): string[] {
    const [pattern, by] = [this.#only(formula.pattern), this.#only(formula.by)];
    const isAboutRoot = pattern !== undefined && mayFitRoot(pattern, this.folder.name);
    return this.#texts(formula.of).map((text) => {
      const result = replaced(text, pattern, by, formula.isRegex);
      this.#isLoose ||= isAboutRoot && result === text && text.startsWith(ROOT);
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
    const found = from.lookUp('variable', key, mode === 'ever', isOwn);
    const names = found.filter((name) => name !== null);
    this.#varies ||= found.length > 1 || !!found[0]?.meaning?.varies;
    this.#isLoose ||= names.some(({ meaning }) => meaning?.isLoose);
    if (names.length <= 1) return names[0]?.meaning?.things ?? this.#variableOfModuleAround(key);
    const things = [...new Set(names.flatMap(({ meaning }) => meaning?.things ?? []))];
    this.#isLoose ||= things.length > 1;
    return things;
  }

  /** A file that a module loads in a way that can't be followed still has that module's variables. */
  #variableOfModuleAround(key: string): readonly Thing[] {
    const { seen, unit, scope } = this.#frame;
    if (scope.module || unit.summary.isTest) return UNKNOWN;
    const around = seen.modulesAround(unit.path).find((module) => module.scope.isOpen);
    const things = around?.scope.own('variable')?.get(key)?.meaning?.things;
    this.#isLoose ||= !!things;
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
      this.#isLoose ||= !!texts && texts.length > 1 && next.length > 1;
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
        ? resolved(text, this.folder)
        : listed(text, listing, { filter, include, exclude }, this.#frame),
    );
    return paths.length > MOST_THINGS ? UNKNOWN : paths;
  }

  #filter(formula: WhereFormula): readonly Thing[] {
    const texts = this.#texts(formula.of);
    // Scripts sift through logs and data far more than through code, and nothing is loaded from those.
    const isData = texts.length > FEW_THINGS && texts.every((text) => DATA_FILE.test(text));
    this.#isLoose ||= isData;
    return isData ? texts : texts.filter((text) => this.#passes(text, formula));
  }

  #passes(text: string, { key, condition }: WhereFormula): boolean {
    const outer = this.#item;
    this.#item = { key, text };
    // What is not known of a path may be any number of folders, and the extension.
    const answer = text.includes(HOLE) ? undefined : holds(condition, this);
    this.#item = outer;
    this.#isLoose ||= answer === undefined;
    return answer ?? true;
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
    const given = givenTo(member, { site, passed }, this.workOut);
    this.#frame = frameLike(frame, { unit: member.unit, scope: new Scope(frame.scope) });
    for (const parameter of member.plan.parameters) {
      const key = parameter.name.toLowerCase();
      const value = given.get(key) ?? this.workOut(parameter.fallback);
      this.#frame.scope.put('variable', key, nameIn(this.#frame, parameter.name, value, parameter));
    }
    const things = this.#things(member.plan.output);
    this.#frame = frame;
    this.#outputDepth--;
    return things;
  }
}
