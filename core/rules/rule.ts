import type { ProjectCommand } from '../project/command.ts';
import type { Call, Project, ProjectFile } from '../project/project.ts';
import type { Script } from '../summary/script.ts';
import type { Problem, Severity } from './finding.ts';

/**
 * A rule has its help and one or more checks. `inScript` runs once a file, on its tree; the others run after linking.
 * A rule that needs both keeps plain facts in `inScript`, and gets each back in `onFact`.
 */
export interface Rule<Fact = unknown> {
  id: string;
  severity: Severity;
  help: RuleHelp;
  inScript?(script: Script, context: ScriptContext<Fact>): void;
  onFact?(fact: Fact, context: FileContext): void;
  onCall?(call: Call, context: FileContext): void;
  /** Only for a call that fails on some version, or on some path. */
  onFailingCall?(call: Call, context: FileContext): void;
  onCommand?(command: ProjectCommand, context: FileContext): void;
  onProject?(project: Project, report: (file: string, problem: Problem) => void, factsIn: FactsIn<Fact>): void;
}

export type FactsIn<Fact> = (file: ProjectFile) => readonly Fact[];

/** Plain text in which `backticks` mark code. The tests run both examples. */
export interface RuleHelp {
  what: string;
  why: string;
  bad: Example;
  good: Example;
}

/** The text of main.ps1, or several files by path. */
export type Example = string | Record<string, string>;

export interface ScriptContext<Fact> {
  report(problem: Problem): void;
  keep(fact: Fact): void;
}

/** Findings are kept until the file, a command that it calls, or the project's types change. */
export interface FileContext extends Pick<Project, 'catalog' | 'typeNamed'> {
  file: ProjectFile;
  /** A callee's tree is gone once it is linked, so what its summary lacks is searched for in this. */
  sourceOf(command: ProjectCommand): string;
  /** For anything else. What is handed to it runs again after every change, so do all other work first. */
  withProject(check: (project: Project) => void): void;
  /** The call in this file that starts at an offset. */
  callAt(start: number): Call | undefined;
  report(problem: Problem): void;
}
