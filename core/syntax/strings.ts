import {
  AT, BACKTICK, COLON, CR, DOLLAR, LF, PLAIN_IN_STRING, PLAIN_IN_WORD, endsWord, expands, isDoubleQuote, isNewline,
  isQuote, isSingleQuote, isSpace,
} from './characters.ts'; // prettier-ignore
import { Expansion } from './expansion.ts';
import { stringNode } from './nodes.ts';
import type { Scanner } from './scanner.ts';
import type { ExpandableString, StringLiteral } from './tree.ts';
import { wordAt } from './words.ts';

type AnyString = StringLiteral | ExpandableString;

export function readSingleQuoted(s: Scanner): StringLiteral {
  const start = s.position;
  const value = readSingleQuotedText(s);
  return stringNode(start, s.position, value, 'single');
}

export function readDoubleQuoted(s: Scanner): AnyString {
  const start = s.position;
  const plainEnd = s.runEnd(PLAIN_IN_STRING, start + 1);
  if (isDoubleQuote(s.codeAt(plainEnd)) && !isDoubleQuote(s.codeAt(plainEnd + 1))) {
    return stringNode(start, (s.position = plainEnd + 1), s.text.slice(start + 1, plainEnd), 'double');
  }
  const expansion = new Expansion();
  readDoubleQuotedText(s, expansion);
  return expansion.finish(start, s.position, 'double');
}

/** A command's name or an argument without quotes around it. Quotes, escapes and variables may stand within it. */
export function readBareWord(s: Scanner, runsCode = true): AnyString {
  const start = s.position;
  let plain = readPlainRun(s);
  // After what starts like a label, PowerShell takes a quote or backtick for an ordinary character.
  if (s.codeAt(start) === COLON && /^:[a-z_]\w*$/i.test(plain) && !endsWord(s.peek()))
    plain += s.text.charAt(s.position++);
  if (endsWord(s.peek())) return stringNode(start, s.position, plain, 'bare');

  const expansion = new Expansion();
  expansion.text = plain;
  expansion.runsCode = runsCode;
  for (let c = s.peek(); !endsWord(c); c = s.peek()) {
    if (c === BACKTICK) expansion.readEscape(s);
    else if (c === DOLLAR) expansion.readDollar(s, false);
    else if (isDoubleQuote(c)) readDoubleQuotedText(s, expansion);
    else expansion.text += isSingleQuote(c) ? readSingleQuotedText(s) : readPlainRun(s);
  }
  return expansion.finish(start, s.position, 'bare');
}

/** A bare word in a place where nothing is expanded, such as the name of a function. */
export function readLiteralWord(s: Scanner): StringLiteral {
  const word = readBareWord(s, false);
  if (word.kind === 'String') return word;
  const parts = word.parts.map((part) => (typeof part === 'string' ? part : s.text.slice(part.start, part.end)));
  return stringNode(word.start, word.end, parts.join(''), 'bare');
}

/** A member's name, a key or a label. */
export function readName(s: Scanner): StringLiteral {
  const start = s.position;
  s.position = s.nameEnd(start);
  return stringNode(start, s.position, s.text.slice(start, s.position), 'bare');
}

export function readHereString(s: Scanner): AnyString {
  const start = s.position;
  const isExpandable = isDoubleQuote(s.peek(1));
  const closes = isExpandable ? isDoubleQuote : isSingleQuote;
  let at = start + 2;
  while (isSpace(s.codeAt(at))) at++;
  if (!isNewline(s.codeAt(at))) {
    s.fail("A here-string's text starts on the line after its opening quote. Break the line there.", start, start + 2);
  }

  const expansion = new Expansion();
  let from = s.afterLineEnd(at);
  for (;;) {
    if (at >= s.end) failOpenHereString(s, start, isExpandable ? '"@' : "'@");
    const c = s.text.charCodeAt(at);
    if (c === LF || c === CR) {
      const line = s.afterLineEnd(at);
      if (closes(s.codeAt(line)) && s.codeAt(line + 1) === AT) {
        expansion.text += s.text.slice(from, at);
        s.position = line + 2;
        return expansion.finish(start, s.position, isExpandable ? 'double-here' : 'single-here');
      }
      at = line;
    } else if (isExpandable && expands(c)) {
      expansion.text += s.text.slice(from, at);
      s.position = at;
      if (c === DOLLAR) expansion.readDollar(s, true);
      else expansion.readEscape(s);
      from = at = s.position;
    } else at = s.runEnd(PLAIN_IN_STRING, at + 1);
  }
}

function failOpenHereString(s: Scanner, start: number, closer: string): never {
  const found = s.text.indexOf(closer, start + 2);
  if (found >= 0 && found < s.end) {
    s.fail(`${closer} ends a here-string only at the very start of a line. Move it there.`, found, found + 2);
  }
  s.fail(`This here-string never ends. Add ${closer} at the start of a line.`, start, start + 2);
}

function readPlainRun(s: Scanner): string {
  const start = s.position;
  let at = s.runEnd(PLAIN_IN_WORD, start);
  for (let c = s.codeAt(at); c > 127 && !endsWord(c) && !isQuote(c); c = s.codeAt(at)) {
    at = s.runEnd(PLAIN_IN_WORD, at + 1);
  }
  s.position = at;
  return wordAt(s.text, start, at);
}

function readSingleQuotedText(s: Scanner): string {
  const { text, end, position: start } = s;
  let value = '';
  let from = start + 1;
  for (let at = s.runEnd(PLAIN_IN_STRING, from); at < end; at = s.runEnd(PLAIN_IN_STRING, at + 1)) {
    if (!isSingleQuote(text.charCodeAt(at))) continue;
    value += text.slice(from, at);
    from = ++at;
    if (isSingleQuote(s.codeAt(at))) continue;
    s.position = at;
    return value;
  }
  s.fail("This string never ends. Close it with ', and write '' for a quote inside it.", start, start + 1);
}

function readDoubleQuotedText(s: Scanner, expansion: Expansion): void {
  const { text, end, position: start } = s;
  let from = start + 1;
  for (let at = from; at < end;) {
    const c = text.charCodeAt(at);
    if (expands(c)) {
      expansion.text += text.slice(from, at);
      s.position = at;
      if (c === DOLLAR) expansion.readDollar(s, false);
      else expansion.readEscape(s);
      from = at = s.position;
    } else if (isDoubleQuote(c)) {
      expansion.text += text.slice(from, at);
      s.position = from = at + 1;
      if (!isDoubleQuote(s.peek())) return;
      at += 2;
    } else at = s.runEnd(PLAIN_IN_STRING, at + 1);
  }
  s.fail('This string never ends. Close it with ", and write `" for a quote inside it.', start, start + 1);
}
