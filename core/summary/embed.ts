// Adds the calls and plans of embedded code to those of the file that holds it.
import { readLaunches } from '../launch/launches.ts';
import type { Letter } from '../launch/letters.ts';
import { parse } from '../syntax/parse.ts';
import type { Node } from '../syntax/tree.ts';
import { countWhile } from '../text/search.ts';
import { spanOf } from '../text/span.ts';
import { concatOf } from '../values/formula-operators.ts';
import { HOLE, LONGEST_TEXT, type Formula } from '../values/formula.ts';
import { concatenate, constantText } from '../values/operators.ts';
import { FormulaReader } from '../values/read-formula.ts';
import { UNKNOWN, type Value } from '../values/value.ts';
import { readCalls } from './calls.ts';
import type { EmbeddedCode } from './embedded.ts';
import type { Plan, Step } from './plan.ts';
import { readPlans } from './plans.ts';
import { scriptFrom } from './read-script.ts';
import { Relocation } from './relocation.ts';
import type { Script } from './script.ts';
import type { CallSite } from './summary.ts';

/** The script that holds the code. A batch file has none. */
interface Holder {
  script: Script;
  formulas: FormulaReader;
}

export class Embedder {
  /** They follow the file's own. */
  readonly plans: Plan[] = [];
  readonly #path: string;
  readonly #calls: CallSite[];
  readonly #ownPlans: number;
  readonly #holder: Holder | null;

  constructor(path: string, calls: CallSite[], ownPlans: number, holder: Holder | null) {
    this.#path = path;
    this.#calls = calls;
    this.#ownPlans = ownPlans;
    this.#holder = holder;
  }

  /** An example never runs, so it has calls and no plan. */
  example(code: EmbeddedCode, body: number): void {
    const script = this.#read(code);
    const relocation = new Relocation(code);
    for (const call of script ? readCalls(script) : []) {
      call.body = body;
      this.#calls.push(relocation.call(call));
    }
  }

  /** Returns the step that runs the code, unless it does not parse. */
  run(code: EmbeddedCode): { at: Node | null; step: Step }[] {
    const script = this.#read(code);
    if (!script) return [];
    const firstPlan = this.#ownPlans + this.plans.length;
    const firstCall = this.#calls.length;
    const at = this.#holder?.script.outline.commandAt(code.at.start) ?? null;
    const outer = at && this.#callOf(at);
    for (const call of readCalls(script)) {
      call.body += firstPlan;
      call.versions = code.versions ?? outer?.versions ?? null;
      call.excused ||= !!outer?.excused;
      this.#calls.push(call);
    }
    const formulas = new FormulaReader(this.#path, script.outline, script.variables);
    formulas.firstCall = firstCall;
    formulas.firstPlan = firstPlan;
    formulas.outer = (place) => this.#holder?.formulas.read(code.outer[place]) ?? HOLE;

    const plans = this.#plansOf({ script, formulas });

    const relocation = new Relocation(code);
    for (const call of this.#calls.slice(firstCall)) relocation.call(call);
    const parent = outer?.body ?? 0;
    for (const plan of plans) {
      this.plans.push({ ...relocation.copy(plan), parent: plan.parent < 0 ? parent : plan.parent, ...spanOf(code.at) });
    }
    const span = spanOf(code.at);
    const step: Step =
      code.origin === 'launch'
        ? { do: 'launch', body: firstPlan, directory: this.#directoryOf(code, formulas.folder), ...span }
        : { do: 'run', blocks: { op: 'block', body: firstPlan }, run: 'inline', with: null, ...span };
    return [{ at, step }];
  }

  /** With those of its own launches: a launcher may start PowerShell only to have it start another. None goes deeper. */
  #plansOf(embedded: Holder): Plan[] {
    const { script, formulas } = embedded;
    const inner = new Embedder(this.#path, this.#calls, formulas.firstPlan + script.outline.bodies.length, embedded);
    const isOutermost = !this.#holder || this.#holder.formulas.firstPlan === 0;
    const more = isOutermost ? readLaunches(script).flatMap((launch) => inner.run(launch)) : [];
    return [...readPlans(script, { formulas, definitionOf: () => -1, more }), ...inner.plans];
  }

  #directoryOf({ directory }: EmbeddedCode, folder: string): Formula | null {
    const partOf = ({ char, hole }: Letter) =>
      hole ? (hole.kind === 'folder' ? folder : (this.#holder?.formulas.read(hole.node) ?? HOLE)) : char;
    return directory ? concatOf(directory.length > LONGEST_TEXT ? [HOLE] : directory.map(partOf)) : null;
  }

  /** The holder's own calls come first, in the order of its commands. */
  #callOf(command: Node): CallSite | undefined {
    const { script, formulas } = this.#holder ?? {};
    const place = countWhile(script?.outline.all('Command') ?? [], ({ start }) => start < command.start);
    return this.#calls[(formulas?.firstCall ?? 0) + place];
  }

  #read({ pieces, outer, parsed }: EmbeddedCode): Script | undefined {
    const valueOf = (place: number): Value => {
      const node = outer[place];
      const value = node && this.#holder ? this.#holder.script.valueOf(node) : UNKNOWN;
      return value.kind === 'unknown' ? UNKNOWN : concatenate([constantText(value)]);
    };
    const script = scriptFrom(this.#path, parsed ?? parse(pieces.map(({ code }) => code).join('')), valueOf);
    return script.problems.length ? undefined : script;
  }
}
