// A signature does not cover what follows it, so PowerShell refuses any statement there.
import { countWhile } from '../../text/search.ts';
import type { Span } from '../../text/span.ts';
import type { Scanner } from '../scanner.ts';
import type { NodesByKind } from '../tree.ts';

/** PowerShell takes the closing line for an opening one too. */
const OPENING = /# *sig *# *(?:begin|end) *signature *block *(?![^\r\n])/iy;

export function checkSignatureBlock(s: Scanner, nodes: NodesByKind): void {
  const opening = s.comments.find(({ start }) => {
    OPENING.lastIndex = start;
    return OPENING.test(s.text);
  });
  if (!opening) return;
  let first: Span | undefined;
  for (const { statements } of [...nodes('NamedBlock'), ...nodes('Block')]) {
    const next = statements[countWhile(statements, ({ start }) => start < opening.start)];
    if (next && next.start < (first?.start ?? Infinity)) first = next;
  }
  if (first)
    s.reportAt(first, 'No code may follow a signature block. Move the code above it, and sign the file again.');
}
