// What the rules that report a signature's defects share.
import { declarationsOf } from '../../signature/declarations.ts';
import { commandKey } from '../../signature/nodes.ts';
import type { Defect } from '../../signature/signature.ts';
import type { Script } from '../../summary/script.ts';
import type { Node } from '../../syntax/tree.ts';
import type { FileContext } from '../rule.ts';

export function defectsIn(script: Script, kind: Defect['kind']): Defect[] {
  const found: Defect[] = [];
  for (const { signature, body } of declarationsOf(script)) {
    for (const defect of signature.defects) if (defect.kind === kind && !isMeantToFail(body.node)) found.push(defect);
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

/** It stands in a script block that is piped to `Should -Throw`. */
export function isMeantToFail(node: Node): boolean {
  for (let at: Node | null = node; at; at = at.parent) {
    const next = at.kind === 'ScriptBlock' && at.parent?.kind === 'Pipeline' ? at.parent.elements[1] : undefined;
    if (next?.kind !== 'Command') continue;
    const words = next.elements.map((word) =>
      word.kind === 'CommandParameter' ? word.name : word.kind === 'String' ? word.value : '',
    );
    if (/^should(?: throw|-throw)/i.test([commandKey(next), ...words].join(' '))) return true;
  }
  return false;
}
