// Which findings concern a command: those in its own text, and those at the calls to it.
import type { Finding } from '../rules/finding.ts';
import type { CallSite } from '../summary/summary.ts';
import { append } from '../text/groups.ts';
import { countWhile, startingIn } from '../text/search.ts';
import { inProject, type AnyCommand } from './command.ts';
import type { Project } from './project.ts';

/** The findings must be in the project's order, which is kept. */
export function findingsConcerning(command: AnyCommand, project: Project, findings: readonly Finding[]): Finding[] {
  const byFile = new Map<string, Finding[]>();
  for (const finding of findings) append(byFile, finding.file, finding);
  const concerning = new Set(inProject(command) ? startingIn(command.definition, byFile.get(command.file) ?? []) : []);
  for (const { file, site } of project.callersOf(command)) {
    for (const finding of startingIn(site, byFile.get(file) ?? []))
      if (!isInBlockArgument(site, finding.start)) concerning.add(finding);
  }
  return findings.filter((finding) => concerning.has(finding));
}

/** Code in a block that is passed to a command is no part of that call. */
export function isInBlockArgument(site: CallSite, offset: number): boolean {
  const argument = site.arguments[countWhile(site.arguments, ({ start }) => start < offset) - 1];
  return argument?.value?.kind === 'block' && offset < argument.end;
}
