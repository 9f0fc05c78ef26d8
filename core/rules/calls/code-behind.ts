// What a condition or a value rests on, elsewhere in its file.
import { assignmentTo } from '../../signature/uses.ts';
import type { Script } from '../../summary/script.ts';
import type { Statement } from '../../syntax/tree.ts';
import { startingIn } from '../../text/search.ts';
import { encloses, type Span } from '../../text/span.ts';
import { soleCommand } from '../../values/well-known.ts';
import { variablesIn } from '../shared/guards.ts';

/** How many pieces of code are followed, how many mentions or calls in each, and how long each may be. */
const MOST_PIECES = 50;
const LONGEST_PIECE = 2000;
const TEST = /^(?:test|is|has|can|should|check|confirm|validate)/;

/** The code itself, the expressions that its variables were assigned, and the file's own tests that it calls. */
export function codeBehind(spans: readonly Span[], script: Script): Span[] {
  const { outline } = script;
  const isShort = ({ start, end }: Span) => end - start <= LONGEST_PIECE;
  const pieces = new Set(spans.filter(isShort));
  const keys = new Set<string>();
  for (const piece of pieces) {
    for (const { key } of variablesIn(piece, script)) {
      if (keys.has(key) || pieces.size >= MOST_PIECES) continue;
      keys.add(key);
      for (const mention of outline.mentions(key).slice(0, MOST_PIECES)) {
        const value = assignmentTo(mention)?.value;
        if (value && isShort(value) && isExpressionOrTest(value)) pieces.add(value);
      }
    }
    if (pieces.size >= MOST_PIECES) break;
    for (const call of startingIn(piece, outline.all('Command'))) {
      const callee = TEST.test(call.key) ? outline.functionsNamed(call.key).at(-1) : undefined;
      if (callee && isShort(callee) && !encloses(callee, call)) pieces.add(callee.body);
    }
  }
  return [...pieces];
}

/** What any other command gives says little about its arguments. */
function isExpressionOrTest(value: Statement): boolean {
  return value.kind !== 'Hashtable' && (value.kind !== 'Pipeline' || TEST.test(soleCommand(value)?.key ?? ''));
}
