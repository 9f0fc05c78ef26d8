// Writes a script differently without changing what it does.
import type { Call, Project, ProjectFile } from '../../core/project/project.ts';
import type { ParsedFile } from '../../core/syntax/tree.ts';
import type { Span } from '../../core/text/span.ts';
import { edited, type Subject } from './edits.ts';
import { REWORDINGS } from './rewordings.ts';
import { SPELLINGS } from './spellings.ts';

export const RESPELLINGS = { ...SPELLINGS, ...REWORDINGS };

export function respell(subject: Subject, respelling: string): string {
  return edited(subject.text, RESPELLINGS[respelling](subject));
}

export function subjectOf(parsed: ParsedFile, file: ProjectFile, project: Project): Subject {
  const calls = new Map(file.calls.filter(({ site }) => !site.origin).map((call) => [call.site.start, call]));
  const known = parsed.nodes('Command').flatMap((command) => {
    const call = calls.get(command.start);
    return call && hasOneMeaning(call, project) ? { command, call } : [];
  });
  return { ...parsed, file, project, known, source: ({ start, end }: Span) => parsed.text.slice(start, end) };
}

function hasOneMeaning({ site, target }: Call, project: Project): boolean {
  if (target.kind === 'project') return !target.assumed && target.command.definition.kind !== 'script';
  const mayBeProgram = (project.catalog.alias(site.name ?? '')?.on.length ?? 3) < 3;
  return target.kind === 'builtin' && !mayBeProgram && project.commandsNamed(target.command.name).length === 0;
}
