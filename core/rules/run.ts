// Runs the rules. One that throws is recorded as a crash, and the others go on.
import type { ProjectCommand } from '../project/command.ts';
import type { Call, Project, ProjectFile } from '../project/project.ts';
import type { Script } from '../summary/script.ts';
import type { FileSummary } from '../summary/summary.ts';
import { append } from '../text/groups.ts';
import { spanOf } from '../text/span.ts';
import { RULES } from './all.ts';
import type { Crash, Finding, Problem } from './finding.ts';
import type { FileContext, Rule, ScriptContext } from './rule.ts';
import { callStartingAt } from './shared/calls.ts';

/** What some rules came to. */
export interface Outcome {
  findings: Finding[];
  crashes: Crash[];
}

/** What some rules came to in one file. It holds for as long as the file's calls do. */
export interface FileOutcome extends Outcome {
  /** Makes the checks that rest on other files too, if there are any. */
  withProject?(project: Project): Outcome;
}

const SCRIPT_RULES = RULES.filter((rule) => rule.inScript);

export function runOnScript(script: Script, rules = SCRIPT_RULES): Pick<FileSummary, 'problems' | 'facts' | 'crashes'> {
  const result: ReturnType<typeof runOnScript> = { problems: [], facts: [], crashes: [] };
  let rule = '';
  const context: ScriptContext<unknown> = {
    report: (problem) => result.problems.push({ rule, problem: { ...problem, at: spanOf(problem.at) } }),
    keep(fact) {
      const last = result.facts.at(-1);
      if (last?.rule === rule) last.facts.push(fact);
      else result.facts.push({ rule, facts: [fact] });
    },
  };
  rules.forEach((each) => {
    rule = each.id;
    try {
      each.inScript?.(script, context);
    } catch (error) {
      result.crashes.push({ rule, message: String(error) });
    }
  });
  return result;
}

/** Runs the checks that come after linking. */
export class RuleRunner {
  readonly #rules: readonly Rule[];
  readonly #callRules: readonly Rule[];
  readonly #commandRules: readonly Rule[];
  readonly #byId: Map<string, Rule>;

  constructor(rules: readonly Rule[]) {
    this.#rules = rules;
    this.#callRules = rules.filter((rule) => rule.onCall);
    this.#commandRules = rules.filter((rule) => rule.onCommand);
    this.#byId = new Map(rules.map((rule) => [rule.id, rule]));
  }

  /** What the summary holds already, and the checks of the file's commands. */
  onDeclarations(project: Project, file: ProjectFile): FileOutcome {
    const run = new FileRun(project, file);
    for (const { rule, problem } of file.summary?.problems ?? []) {
      const known = this.#byId.get(rule);
      if (known) run.outcome.findings.push(findingOf(known, file.path, problem));
    }
    for (const crash of file.summary?.crashes ?? []) run.outcome.crashes.push({ ...crash, file: file.path });
    for (const rule of this.#commandRules) {
      run.each(rule, file.commands, (command) => rule.onCommand?.(command, run));
    }
    return run.finish();
  }

  /** The checks of the file's calls, and of the facts kept about them. */
  onCalls(project: Project, file: ProjectFile): FileOutcome {
    const run = new FileRun(project, file);
    for (const rule of this.#callRules) run.each(rule, file.calls, (call) => rule.onCall?.(call, run));
    const failing = file.calls.filter(mayFail);
    for (const rule of failing.length > 0 ? this.#rules : []) {
      if (rule.onFailingCall) run.each(rule, failing, (call) => rule.onFailingCall?.(call, run));
    }
    for (const { rule: id, facts } of file.summary?.facts ?? []) {
      const rule = this.#byId.get(id);
      if (rule?.onFact) run.each(rule, facts, (fact) => rule.onFact?.(fact, run));
    }
    return run.finish();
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

function mayFail({ verdict: { binding, failures } }: Call): boolean {
  return failures.length > 0 || (binding.outcome === 'binds' && binding.risks.length > 0);
}

class FileRun implements FileContext {
  outcome: Outcome = { findings: [], crashes: [] };
  readonly file: ProjectFile;
  readonly catalog: Project['catalog'];
  readonly #putOff = new Map<Rule, ((project: Project) => void)[]>();
  /** Only while rules run, since a check that is put off would keep a whole project past its link. */
  #project: Project | undefined;
  #rule: Rule | undefined;

  constructor(project: Project, file: ProjectFile) {
    this.file = file;
    this.catalog = project.catalog;
    this.#project = project;
  }

  typeNamed: Project['typeNamed'] = (name, file) => this.#project?.typeNamed(name, file);

  sourceOf = ({ file, definition }: ProjectCommand): string =>
    this.#project?.files.get(file)?.text.slice(definition.start, definition.end) ?? '';

  withProject = (check: (project: Project) => void) => {
    if (this.#rule) append(this.#putOff, this.#rule, check);
  };

  callAt = (start: number): Call | undefined => callStartingAt(this.file, start);

  report = (problem: Problem) => {
    if (this.#rule) this.outcome.findings.push(findingOf(this.#rule, this.file.path, problem));
  };

  each<Item>(rule: Rule, items: readonly Item[], check: (item: Item) => void): void {
    this.#rule = rule;
    try {
      items.forEach(check);
    } catch (error) {
      this.outcome.crashes.push({ rule: rule.id, file: this.file.path, message: String(error) });
    }
  }

  finish(): FileOutcome {
    this.#project = undefined;
    return this.#putOff.size > 0 ? { ...this.outcome, withProject: this.#catchUp } : this.outcome;
  }

  readonly #catchUp = (project: Project): Outcome => {
    this.#project = project;
    this.outcome = { findings: [], crashes: [] };
    for (const [rule, checks] of this.#putOff) this.each(rule, checks, (check) => check(project));
    this.#project = undefined;
    return this.outcome;
  };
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
