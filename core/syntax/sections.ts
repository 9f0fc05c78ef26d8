// The keywords that exist only inside a workflow or a DSC configuration.
import { readArgumentList } from './arguments.ts';
import { readBlock } from './blocks.ts';
import {
  CLOSE_BRACE, EQUALS, OPEN_BRACE, PLAIN_IN_WORD, endsCommand, endsWord, isDash, isQuote, startsName,
} from './characters.ts'; // prettier-ignore
import { readHashtable } from './hashtables.ts';
import { pieceEnd } from './recovery.ts';
import type { Scanner } from './scanner.ts';
import type { Expression, Section } from './tree.ts';

/** Reads on from the keyword `parallel` or `sequence`. */
export function readWorkflowSection(s: Scanner, start: number, keyword: string): Section {
  if (s.dialect !== 'workflow') {
    s.fail(
      `'${keyword}' is a keyword of workflows. To run a command of that name, put '&' before it.`,
      start,
      s.position,
    );
  }
  return sectionNode(start, keyword, [], readBlock(s, `after '${keyword}'`));
}

/**
 * Reads `Node name { statements }` or `Resource name { property = value }`, or returns null without moving. Resources
 * are known by their shape, since the modules that define them are not at hand.
 */
export function readConfigurationSection(s: Scanner): Section | null {
  const start = s.position;
  const keywordEnd = s.runEnd(PLAIN_IN_WORD, s.nameEnd(start));
  if (!endsWord(s.codeAt(keywordEnd)) || s.notResources.has(start)) return null;
  const keyword = s.text.slice(start, (s.position = keywordEnd));
  const c = s.skipSpace();
  const name = c === OPEN_BRACE || endsCommand(c) || isDash(c) ? null : readArgumentList(s);
  if (s.skipLines() === OPEN_BRACE) {
    const names = name ? [name] : [];
    if (keyword.toLowerCase() === 'node') return sectionNode(start, keyword, names, readBlock(s, "after 'Node'"));
    if (holdsProperties(s)) return sectionNode(start, keyword, names, readHashtable(s, s.position));
  }
  s.notResources.add(start);
  s.position = start;
  return null;
}

function holdsProperties(s: Scanner): boolean {
  const open = s.position++;
  const first = s.skipLines();
  const isKey = isQuote(first) || startsName(first);
  s.position = isQuote(first) ? pieceEnd(s, first) : s.nameEnd(s.position);
  const holds = first === CLOSE_BRACE || (isKey && s.skipSpace() === EQUALS);
  s.position = open;
  return holds;
}

function sectionNode(start: number, keyword: string, names: Expression[], body: Section['body']): Section {
  return { kind: 'Section', start, end: body.end, parent: null, keyword, arguments: names, body };
}
