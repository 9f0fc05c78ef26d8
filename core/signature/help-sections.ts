// Splits help comments into their keywords' sections.
import type { Span } from '../text/span.ts';

/** A line without its comment marks and trailing space. */
export interface HelpLine {
  start: number;
  text: string;
}

export interface Section {
  /** In upper case, without the dot. */
  keyword: string;
  /** What follows the keyword on its line. */
  argument: HelpLine;
  lines: HelpLine[];
}

const KEYWORD =
  /^(?:SYNOPSIS|DESCRIPTION|PARAMETER|EXAMPLE|INPUTS|OUTPUTS|NOTES|LINK|COMPONENT|ROLE|FUNCTIONALITY|FORWARDHELPTARGETNAME|FORWARDHELPCATEGORY|REMOTEHELPRUNSPACE|EXTERNALHELP)$/;

/** Comments are help only if a keyword comes before any other text. */
export function opensAsHelp(text: string, { start, end }: Span): boolean {
  const opening = /^(?:<#)?[\s#]*\.(\w+)/.exec(text.slice(start, end));
  return KEYWORD.test(opening?.[1]?.toUpperCase() ?? '');
}

export function sectionsOf(text: string, span: Span): Section[] {
  const sections: Section[] = [];
  let current: Section | undefined;
  for (const line of linesOf(text, span)) {
    const heading = /^\s*\.([a-z]+)(?:\s+|$)/i.exec(line.text);
    const keyword = heading?.[1]?.toUpperCase() ?? '';
    const length = heading?.[0].length ?? 0;
    // A made-up keyword still ends the section before it, but a sentence that starts with ".NET" does not.
    if (heading && (length === line.text.length || KEYWORD.test(keyword))) {
      current = { keyword, argument: { start: line.start + length, text: line.text.slice(length) }, lines: [] };
      sections.push(current);
    } else {
      current?.lines.push(line);
    }
  }
  return sections;
}

function linesOf(text: string, span: Span): HelpLine[] {
  const source = text.slice(span.start, span.end);
  const lines: HelpLine[] = [];
  const comments = /<#|#+([^\r\n]*)/g;
  for (let comment = comments.exec(source); comment; comment = comments.exec(source)) {
    const rest = comment[1];
    let start = span.start + comments.lastIndex;
    if (rest !== undefined) {
      lines.push({ start: start - rest.length, text: rest.trimEnd() });
      continue;
    }
    const close = source.indexOf('#>', comments.lastIndex);
    const end = close < 0 ? source.length : close;
    for (const line of source.slice(comments.lastIndex, end).split(/\r\n?|\n/)) {
      lines.push({ start, text: line.trimEnd() });
      start += line.length + (text.startsWith('\r\n', start + line.length) ? 2 : 1);
    }
    comments.lastIndex = end + 2;
  }
  return lines;
}
