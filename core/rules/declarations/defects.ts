// What the rules that report a signature's defects share.
import { declarationsOf } from '../../signature/declarations.ts';
import type { Defect } from '../../signature/signature.ts';
import { isMeantToFail } from '../../summary/expected-failures.ts';
import type { Script } from '../../summary/script.ts';
import type { FileContext, Rule, RuleHelp } from '../rule.ts';

/** The rule that reports the defects of one kind, which is its id. */
export function defectRule({ id, help }: { id: Defect['kind']; help: RuleHelp }): Rule<Defect> {
  return {
    id,
    severity: 'error',
    help,
    inScript(script, { keep }) {
      for (const defect of defectsIn(script, id)) keep(defect);
    },
    onFact: reportDefect,
  };
}

export function defectsIn(script: Script, kind: Defect['kind']): Defect[] {
  const found: Defect[] = [];
  for (const { signature, body } of declarationsOf(script)) {
    for (const defect of signature.defects)
      if (defect.kind === kind && !isMeantToFail(body.node, script)) found.push(defect);
  }
  return found;
}

/** It is an error only if it fails on every version that the file targets. */
export function reportDefect(defect: Pick<Defect, 'start' | 'end' | 'message' | 'since'>, context: FileContext): void {
  const { versions } = context.file.targets;
  const failing = versions.filter((version) => version >= (defect.since ?? 0)).length;
  if (failing === 0) return;
  context.report({ at: defect, message: defect.message, severity: failing === versions.length ? 'error' : 'warning' });
}
