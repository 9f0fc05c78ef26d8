// Comment-based help.
import type { EmbeddedCode } from '../summary/embedded.ts';
import type { Body } from '../summary/outline.ts';
import { perScript, type Script } from '../summary/script.ts';
import { cached } from '../text/groups.ts';
import { countWhile } from '../text/search.ts';
import type { Span } from '../text/span.ts';
import { callsInExample } from './examples.ts';
import { opensAsHelp, sectionsOf, type HelpLine, type HelpSection } from './help-sections.ts';

/** Each text keeps its lines, without their common indent. One that is absent is empty. */
export interface Help {
  synopsis: string;
  description: string;
  parameters: (DescribedName & { text: string })[];
  examples: string[];
  inputs: string;
  outputs: string;
  notes: string;
  links: string[];
}

interface DescribedName extends Span {
  name: string;
}

/** Help before a function is the function's if at most one blank line lies between. */
const NEAR_LINE_BREAKS = 2;

/** Help as it stands in its file. */
export interface FoundHelp {
  span: Span;
  sections: HelpSection[];
}

const helpByBody = perScript(() => new Map<Body, FoundHelp | null>());

/** The comments that PowerShell takes for a function's or script's help. */
export function findHelp(body: Body, script: Script): FoundHelp | null {
  return cached(helpByBody(script), body, () => {
    const span = helpSpanOf(body, script);
    return span && { span, sections: sectionsOf(script.text, span) };
  });
}

function helpSpanOf({ node, definition }: Body, script: Script): Span | null {
  if (script.comments.length === 0) return null;
  const { text } = script;
  const isHelp = (block: Span | undefined): block is Span => block !== undefined && opensAsHelp(text, block);
  if (definition) {
    const above = blockBefore(definition.start, script);
    if (above && lineBreaks(text, above.end, definition.start) <= NEAR_LINE_BREAKS && isHelp(above)) return above;
  }

  const brace = node.parent ? 1 : 0;
  for (const block of blocksFrom(node.parent ? node.start + brace : 0, script)) {
    if (!isHelp(block)) continue;
    const first = node.parent || node.paramBlock ? undefined : node.blocks[0]?.statements[0];
    if (first?.kind !== 'Function' || lineBreaks(text, block.end, first.start) > NEAR_LINE_BREAKS) return block;
  }
  const last = blockBefore(node.parent ? node.end - brace : endOfCode(script), script);
  return isHelp(last) ? last : null;
}

export function readHelp(text: string, span: Span): Help {
  const sections = sectionsOf(text, span);
  const texts = (keyword: string) => sections.filter((section) => section.keyword === keyword).map(sectionText);
  const joined = (keyword: string) => texts(keyword).join('\n\n');
  return {
    synopsis: joined('SYNOPSIS'),
    description: joined('DESCRIPTION'),
    parameters: sections.flatMap((section) =>
      describedName(section).map((name) => ({ ...name, text: dedent(section.lines()) })),
    ),
    examples: texts('EXAMPLE'),
    inputs: joined('INPUTS'),
    outputs: joined('OUTPUTS'),
    notes: joined('NOTES'),
    links: texts('LINK').flatMap((links) => links.split('\n').flatMap((link) => link.trim() || [])),
  };
}

/** The statements in the help's examples that call the command. */
export function readExamples({ sections }: FoundHelp, commandName: string): EmbeddedCode[] {
  return sections
    .filter(({ keyword }) => keyword === 'EXAMPLE')
    .flatMap(({ lines }) => callsInExample(lines(), commandName));
}

/** The names in the `.PARAMETER` entries. */
export function describedNames({ sections }: FoundHelp): DescribedName[] {
  return sections.flatMap(describedName);
}

function describedName({ keyword, argument: { start, text } }: HelpSection): DescribedName[] {
  const name = keyword === 'PARAMETER' ? /^[^\s#]+/.exec(text)?.[0] : undefined;
  return name === undefined ? [] : [{ start, end: start + name.length, name }];
}

function sectionText({ argument, lines }: HelpSection): string {
  return `${argument.text}\n${dedent(lines())}`.trim();
}

function dedent(lines: readonly HelpLine[]): string {
  const indent = lines.reduce((least, { text }) => (text ? Math.min(least, text.search(/\S/)) : least), Infinity);
  return lines
    .map(({ text }) => text.slice(indent))
    .join('\n')
    .trim();
}

/** The run of comments, with no blank line among them, that only space separates from an offset. */
function blockBefore(offset: number, { text, comments }: Script): Span | undefined {
  let index = countWhile(comments, ({ end }) => end <= offset) - 1;
  const last = comments[index];
  if (!last || lineBreaks(text, last.end, offset) === Infinity) return undefined;
  let { start } = last;
  for (let above = comments[--index]; above && lineBreaks(text, above.end, start) <= 1; above = comments[--index]) {
    start = above.start;
  }
  return { start, end: last.end };
}

/** The runs of comments between an offset and the next code. */
function blocksFrom(offset: number, { text, comments }: Script): Span[] {
  const blocks: Span[] = [];
  for (let index = countWhile(comments, ({ start }) => start < offset); index < comments.length; index++) {
    const { start, end } = comments[index] as Span;
    const last = blocks.at(-1);
    const breaks = lineBreaks(text, last?.end ?? offset, start);
    if (breaks === Infinity) break;
    if (last && breaks <= 1) last.end = end;
    else blocks.push({ start, end });
  }
  return blocks;
}

function endOfCode({ text, comments }: Script): number {
  const isSigned = text.startsWith('# SIG #', comments.at(-1)?.start);
  const signature = isSigned ? text.lastIndexOf('# SIG # Begin signature block') : -1;
  return signature < 0 ? text.length : signature;
}

/** Infinity if there is anything but space in the stretch. */
function lineBreaks(text: string, from: number, to: number): number {
  let count = 0;
  for (let at = from; at < to; at++) {
    const character = text.charAt(at);
    if (character === '\n' || (character === '\r' && text[at + 1] !== '\n')) count++;
    else if (character !== ' ' && character.trim() !== '') return Infinity;
  }
  return count;
}
