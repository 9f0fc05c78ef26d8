// A lost brace, quote or comment mark changes how all the code around it reads. The layout tells how far that goes.
import type { Span } from '../text/span.ts';
import { AT, CLOSE_BRACE, COMMA, END, OPEN_BRACE, PIPE, isNewline, isQuote } from './characters.ts';
import { indentAt, isContinuingWord, pieceEnd } from './recovery.ts';
import { Scanner } from './scanner.ts';

/** A statement of the top level as its author laid it out: a line, and those that hang from it. */
interface Paragraph extends Span {
  indent: number;
  isDefinition: boolean;
  /** Opened, less closed. */
  braces: number;
  /** Those without a partner on their line. */
  loneQuotes: number;
  /** Half of a comment's or here-string's marks. What should be between them may be laid out in any way. */
  hasLoneMark: boolean;
}

const DEFINITION = /(?:function|filter|class|enum)[ \t]/iy;
const STATEMENT = /(?!(?:param|begin|process|end|clean|dynamicparam)\b(?!-))[a-z$]|[.&][ \t]/iy;

/** Each is found by a search to the end of the text. */
const MOST_LONE_MARKS = 100;

/** At most one from each definition to the next. The count is rough, so it is only for a text that does not parse. */
export function suspectStretches({ text, grammar }: Scanner): Span[] {
  const paragraphs = paragraphsOf(new Scanner(text, grammar));
  if (isBalanced(paragraphs)) return [];
  const sections: Paragraph[][] = [];
  for (const paragraph of paragraphs) {
    if (paragraph.isDefinition || sections.length === 0) sections.push([]);
    sections.at(-1)?.push(paragraph);
  }
  return sections.flatMap((section) => {
    const suspects = suspectsIn(section);
    const [first, last] = [suspects[0], suspects.at(-1)];
    return first && last ? { start: first.start, end: last.end } : [];
  });
}

function suspectsIn(section: Paragraph[]): Paragraph[] {
  if (isBalanced(section)) return [];
  if (section.some(({ hasLoneMark }) => hasLoneMark)) return section;
  return section.filter(({ braces, loneQuotes }) => braces !== 0 || loneQuotes > 0);
}

/** Code without indentation, and a string of several lines, give paragraphs that balance only together. */
function isBalanced(paragraphs: readonly Paragraph[]): boolean {
  const total = (key: 'braces' | 'loneQuotes') => paragraphs.reduce((sum, paragraph) => sum + paragraph[key], 0);
  return total('braces') === 0 && total('loneQuotes') % 2 === 0 && !paragraphs.some(({ hasLoneMark }) => hasLoneMark);
}

function paragraphsOf(s: Scanner): Paragraph[] {
  let paragraph = paragraphAt(s, Infinity);
  const paragraphs = [paragraph];
  let isContinued = false;
  while (s.position < s.end && s.failures < MOST_LONE_MARKS) {
    skipSpaceIn(paragraph, s);
    if (!isContinued && startsParagraph(s, paragraph)) {
      paragraph.end = s.position;
      paragraphs.push((paragraph = paragraphAt(s, indentAt(s, s.position))));
    }
    const last = tallyLine(paragraph, s);
    if (last !== END) isContinued = last === PIPE || last === COMMA;
  }
  return paragraphs;
}

function paragraphAt(s: Scanner, indent: number): Paragraph {
  const isDefinition = isAt(DEFINITION, s);
  return { start: s.position, end: s.end, indent, isDefinition, braces: 0, loneQuotes: 0, hasLoneMark: false };
}

function startsParagraph(s: Scanner, { indent, braces }: Paragraph): boolean {
  if (indentAt(s, s.position) > indent) return braces === 0 && isAt(DEFINITION, s);
  return isAt(STATEMENT, s) && !isContinuingWord(s);
}

/** Moves to the next line. Returns the character that starts the last piece of this one, or `END`. */
function tallyLine(paragraph: Paragraph, s: Scanner): number {
  let last = END;
  for (let c = s.peek(); c !== END && !isNewline(c) && s.failures < MOST_LONE_MARKS; c = skipSpaceIn(paragraph, s)) {
    const start = s.position;
    last = c;
    s.position = pieceEnd(s, c);
    if (c === OPEN_BRACE) paragraph.braces++;
    else if (c === CLOSE_BRACE) paragraph.braces--;
    else if (isQuote(c) && s.position === start + 1) paragraph.loneQuotes++;
    else if (c === AT && s.position === s.end) passLoneMark(paragraph, s, start);
  }
  s.position++;
  return last;
}

function skipSpaceIn(paragraph: Paragraph, s: Scanner): number {
  const { failures, position } = s;
  const c = s.skipSpace();
  const comment = s.comments.at(-1)?.start ?? -1;
  if (comment >= position && s.text.startsWith('#>', comment)) paragraph.hasLoneMark = true;
  if (s.failures === failures) return c;
  passLoneMark(paragraph, s, s.text.indexOf('<#', Math.max(position, comment)));
  return s.peek();
}

function passLoneMark(paragraph: Paragraph, s: Scanner, mark: number): void {
  paragraph.hasLoneMark = true;
  s.failures++;
  s.position = s.lineEnd(mark);
}

function isAt(pattern: RegExp, { text, position }: Scanner): boolean {
  pattern.lastIndex = position;
  return pattern.test(text);
}
