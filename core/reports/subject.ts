// What a report is about, worked out once so that every format agrees on it.
import { foldGraph } from '../graph/fold.ts';
import type { LoadGraph } from '../graph/graph.ts';
import { inProject, nameOf, type AnyCommand } from '../project/command.ts';
import { findingsConcerning } from '../project/concerning.ts';
import type { Call, Load, Project, ProjectFile } from '../project/project.ts';
import type { Finding } from '../rules/finding.ts';

export type ReportSelection = { title?: string } & (
  | {
      kind: 'project';
      /** In place of all the project's, as when a baseline hides some. */
      findings?: readonly Finding[];
    }
  | { kind: 'command'; command: AnyCommand }
  | { kind: 'findings'; findings: readonly Finding[] }
);

export interface Subject {
  kind: ReportSelection['kind'];
  title: string;
  project: Project;
  files: readonly ProjectFile[];
  commands: readonly AnyCommand[];
  calls: readonly Call[];
  findings: readonly Finding[];
  /** The file that the graph is drawn around. */
  focus: string | null;
}

export function subjectOf(project: Project, selection: ReportSelection): Subject {
  const base = { kind: selection.kind, title: selection.title ?? 'PowerShell project', project, focus: null };
  const filesOf = (places: readonly { file: string }[]) => {
    const paths = new Set(places.map(({ file }) => file));
    return [...project.files.values()].filter(({ path }) => paths.has(path));
  };
  switch (selection.kind) {
    case 'project': {
      const files = [...project.files.values()];
      const findings = selection.findings ?? project.findings;
      return { ...base, files, commands: project.commands, calls: files.flatMap(({ calls }) => calls), findings };
    }
    case 'findings':
      return { ...base, files: filesOf(selection.findings), commands: [], calls: [], findings: selection.findings };
    case 'command': {
      const { command } = selection;
      const calls = project.callersOf(command);
      const own = inProject(command) ? [command] : [];
      return {
        ...base,
        title: nameOf(command),
        files: filesOf([...own, ...calls]),
        commands: [command],
        calls,
        findings: findingsConcerning(command, project, project.findings),
        focus: own[0]?.file ?? null,
      };
    }
  }
}

/** Imports of modules outside the folder would crowd a picture that the reader can't rearrange. */
export function graphOf({ project, focus }: Subject): LoadGraph {
  return foldGraph(project, { focus, hideExternal: true });
}

export function hasGraph({ kind, project, focus }: Subject): boolean {
  const isInSight = ({ from, to }: Load) => kind === 'project' || (focus !== null && (from === focus || to === focus));
  return project.loads.some((load) => !load.external && isInSight(load));
}
