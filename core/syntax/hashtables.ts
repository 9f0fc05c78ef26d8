import { closeBrace } from './blocks.ts';
import { CLOSE_BRACE, END, EQUALS, SEMICOLON, endsStatement, endsWord, startsName } from './characters.ts';
import type { Scanner } from './scanner.ts';
import { readName } from './strings.ts';
import type { Expression, Hashtable, If, Try } from './tree.ts';

/** Reads from the opening brace, which is at `start` in a configuration's resource and follows `@` elsewhere. */
export function readHashtable(s: Scanner, start: number): Hashtable {
  const open = s.position++;
  const entries: Hashtable['entries'] = [];
  for (let c = s.skipLines(); c !== CLOSE_BRACE && c !== END; c = s.skipSeparators()) {
    const key = startsName(c)
      ? readName(s)
      : (s.grammar.unary(s, false) ?? s.failMissing("a key or '}'", 'in the hashtable'));
    if (s.skipSpace() !== EQUALS) failAfterKey(s, key);
    const after = ++s.position;
    if (endsStatement(s.skipLines())) s.failMissing('a value', "after the key's '='", after);
    const value = s.grammar.statement(s);
    entries.push({ key, value });
    if (!endsStatement(s.skipSpace())) s.failMissing("';' or a new line", "between a hashtable's entries");
    if (value.kind === 'If' || value.kind === 'Try') checkSeparator(s, value);
  }
  closeBrace(s, open);
  return { kind: 'Hashtable', start, end: s.position, parent: null, entries };
}

function failAfterKey(s: Scanner, key: Expression): never {
  if (key.kind === 'String' && key.quoting === 'bare' && s.position === key.end && !endsWord(s.peek())) {
    s.fail("A key with punctuation in it needs quotes, and '=' must follow it.", key.start, s.wordEnd(key.start));
  }
  s.failMissing("'='", "after the hashtable's key", key.end);
}

/** In looking for an `else` or a `finally`, PowerShell uses up the line end that would part this entry from the next. */
function checkSeparator(s: Scanner, value: If | Try): void {
  if (value.kind === 'If' ? value.otherwise : value.finally) return;
  const next = s.skipLines();
  if (next === SEMICOLON || next === CLOSE_BRACE || next === END) return;
  const { end } = value;
  if (value.kind === 'If') s.noteSince(6.1, "In a hashtable, an 'if' with no 'else' or ';' after it", end - 1, end);
  else s.report("In a hashtable, a new line is not enough after 'catch'. Add ';' after this brace.", end - 1, end);
}
