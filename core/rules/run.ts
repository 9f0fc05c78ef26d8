// Runs the rules. One that throws is recorded as a crash, and the others go on.
import type { Call, Crash, Finding, Project, ProjectFile } from '../project/project.ts';
import type { Script } from '../summary/script.ts';
import type { FileSummary } from '../summary/summary.ts';
import { cached } from '../text/groups.ts';
import { spanOf } from '../text/span.ts';
import { RULES } from './all.ts';
import type { FileContext, Problem, Rule } from './rule.ts';

/** What some rules came to. */
export interface Outcome {
  findings: Finding[];
  crashes: Crash[];
}

export function runOnScript(script: Script, rules = RULES): Pick<FileSummary, 'problems' | 'facts' | 'crashes'> {
  const result: ReturnType<typeof runOnScript> = { problems: [], facts: [], crashes: [] };
  for (const rule of rules) {
    if (!rule.inScript) continue;
    const facts: unknown[] = [];
    try {
      rule.inScript(script, {
        report: (problem) => result.problems.push({ rule: rule.id, problem: { ...problem, at: spanOf(problem.at) } }),
        keep: (fact) => facts.push(fact),
      });
    } catch (error) {
      result.crashes.push({ rule: rule.id, message: String(error) });
    }
    if (facts.length) result.facts.push({ rule: rule.id, facts });
  }
  return result;
}

/** Runs the checks that come after linking. */
export class RuleRunner {
  readonly #rules: readonly Rule[];
  readonly #callRules: readonly Rule[];
  readonly #byId: Map<string, Rule>;

  constructor(rules: readonly Rule[]) {
    this.#rules = rules;
    this.#callRules = rules.filter((rule) => rule.onCall);
    this.#byId = new Map(rules.map((rule) => [rule.id, rule]));
  }

  /** What the summary holds already, and the checks of the file's commands. */
  onDeclarations(project: Project, file: ProjectFile): Outcome {
    const run = new FileRun(project, file);
    for (const { rule, problem } of file.summary?.problems ?? []) {
      const known = this.#byId.get(rule);
      if (known) run.outcome.findings.push(findingOf(known, file.path, problem));
    }
    for (const crash of file.summary?.crashes ?? []) run.outcome.crashes.push({ ...crash, file: file.path });
    for (const rule of this.#rules) {
      if (rule.onCommand) run.each(rule, file.commands, (command) => rule.onCommand?.(command, run));
    }
    return run.outcome;
  }

  /** The checks of the file's calls, and of the facts kept about them. */
  onCalls(project: Project, file: ProjectFile): Outcome {
    const run = new FileRun(project, file);
    for (const rule of this.#callRules) run.each(rule, file.calls, (call) => rule.onCall?.(call, run));
    for (const { rule: id, facts } of file.summary?.facts ?? []) {
      const rule = this.#byId.get(id);
      if (rule?.onFact) run.each(rule, facts, (fact) => rule.onFact?.(fact, run));
    }
    return run.outcome;
  }

  onProject(project: Project): Outcome {
    const outcome: Outcome = { findings: [], crashes: [] };
    for (const rule of this.#rules) {
      try {
        rule.onProject?.(
          project,
          (file, problem) => outcome.findings.push(findingOf(rule, file, problem)),
          ({ summary }) => summary?.facts.find((kept) => kept.rule === rule.id)?.facts ?? [],
        );
      } catch (error) {
        outcome.crashes.push({ rule: rule.id, file: null, message: String(error) });
      }
    }
    return outcome;
  }
}

const callsByStart = new WeakMap<ProjectFile, Map<number, Call>>();

/** The call that starts at an offset. A command outranks code embedded in it. */
function callAt(file: ProjectFile, start: number): Call | undefined {
  return cached(callsByStart, file, () => new Map(file.calls.toReversed().map((call) => [call.site.start, call]))).get(
    start,
  );
}

class FileRun implements FileContext {
  readonly outcome: Outcome = { findings: [], crashes: [] };
  readonly project: Project;
  readonly file: ProjectFile;
  #rule: Rule | undefined;

  constructor(project: Project, file: ProjectFile) {
    this.project = project;
    this.file = file;
  }

  callAt = (start: number) => callAt(this.file, start);

  report = (problem: Problem) => {
    if (this.#rule) this.outcome.findings.push(findingOf(this.#rule, this.file.path, problem));
  };

  each<Item>(rule: Rule, items: readonly Item[], check: (item: Item) => void): void {
    this.#rule = rule;
    try {
      for (const item of items) check(item);
    } catch (error) {
      this.outcome.crashes.push({ rule: rule.id, file: this.file.path, message: String(error) });
    }
  }
}

function findingOf(rule: Rule, file: string, { at, message, severity, related }: Problem): Finding {
  return {
    rule: rule.id,
    severity: severity ?? rule.severity,
    file,
    start: at.start,
    end: at.end,
    message,
    related: related ?? [],
  };
}
