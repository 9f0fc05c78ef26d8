// Splits help comments into their keywords' sections.
import type { Span } from '../text/span.ts';

/** A line without its comment marks and trailing space. */
export interface HelpLine {
  start: number;
  text: string;
}

export interface HelpSection {
  /** In upper case, without the dot. */
  keyword: string;
  /** What follows the keyword on its line. */
  argument: HelpLine;
  /** Split on demand, since help is long and most of it is never asked for. */
  lines(): HelpLine[];
}

const KEYWORD =
  /^(?:SYNOPSIS|DESCRIPTION|PARAMETER|EXAMPLE|INPUTS|OUTPUTS|NOTES|LINK|COMPONENT|ROLE|FUNCTIONALITY|FORWARDHELPTARGETNAME|FORWARDHELPCATEGORY|REMOTEHELPRUNSPACE|EXTERNALHELP)$/;

const HEADING = /[\r\n][ \t]*\.([a-z]+)(?:[ \t]+([^\r\n]*)|(?=[\r\n]|$))/gi;

/** Comments are help only if a keyword comes before any other text. */
export function opensAsHelp(text: string, { start, end }: Span): boolean {
  const opening = /^(?:<#)?[\s#]*\.(\w+)/.exec(text.slice(start, end));
  return KEYWORD.test(opening?.[1]?.toUpperCase() ?? '');
}

export function sectionsOf(text: string, span: Span): HelpSection[] {
  const source = withoutCommentMarks(text.slice(span.start, span.end));
  const headings: { keyword: string; start: number; end: number; argument: string }[] = [];
  for (let match = HEADING.exec(source); match; match = HEADING.exec(source)) {
    const keyword = match[1]?.toUpperCase() ?? '';
    const argument = match[2] ?? '';
    // A made-up keyword still ends the section before it, but a sentence that starts with ".NET" does not.
    if (argument && !KEYWORD.test(keyword)) continue;
    headings.push({ keyword, start: match.index, end: match.index + match[0].length, argument });
  }
  return headings.map(({ keyword, end, argument }, index) => ({
    keyword,
    argument: { start: span.start + end - argument.length, text: argument.trimEnd() },
    lines: () => linesOf(source.slice(end, headings[index + 1]?.start), span.start + end).slice(1),
  }));
}

/** Of the same length, so that offsets hold. It opens with a line break, as every later line does. */
function withoutCommentMarks(comments: string): string {
  const isOneBlock = comments.startsWith('<#') && comments.indexOf('#>') === comments.length - 2;
  if (isOneBlock) return `\n ${comments.slice(2, -2)}`;
  const blanked = comments.replace(
    /<#([^]*?)(#>|$)|(#+)([^\r\n]*)/g,
    (_, inner?: string, close = '', marks = '', rest = '') =>
      inner === undefined ? ' '.repeat(marks.length) + rest : `  ${inner}${' '.repeat(close.length)}`,
  );
  return `\n${blanked.slice(1)}`;
}

function linesOf(source: string, offset: number): HelpLine[] {
  let at = 0;
  return source.split(/\r\n?|\n/).map((line) => {
    const start = offset + at;
    at += line.length + (source.startsWith('\r\n', at + line.length) ? 2 : 1);
    return { start, text: line.trimEnd() };
  });
}
