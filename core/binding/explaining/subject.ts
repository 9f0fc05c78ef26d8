import { calleeOf } from '../../project/command.ts';
import type { Call, Project } from '../../project/project.ts';
import type { Signature } from '../../signature/signature.ts';
import type { BindContext } from '../invocation.ts';
import { signatureFor } from '../judge.ts';
import { ASSUMED_TARGETS, versionsReaching } from '../versions.ts';

/** What a call is bound against, on the version whose answer its verdict gives. */
export interface Subject {
  signature: Signature;
  context: BindContext;
}

/** Undefined when the command is not known, or no targeted version has it. */
export function subjectOf(project: Project, { target, site, file }: Call): Subject | undefined {
  if (target.kind !== 'builtin' && target.kind !== 'project') return undefined;
  const callee = calleeOf(target.command);
  const home = target.kind === 'project' ? target.command.file : null;
  const typeNamed = (name: string) => project.typeNamed(name, home);
  const targets = project.targets ?? project.files.get(file)?.targets ?? ASSUMED_TARGETS;
  for (const version of versionsReaching(site, targets).toReversed()) {
    const signature = signatureFor(site, callee, version);
    if (signature) return { signature, context: { command: callee.name, version, typeNamed, call: site } };
  }
  return undefined;
}
