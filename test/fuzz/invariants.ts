// What must hold for any text at all. Each check throws on the first thing that does not.
import { createCatalog } from '../../core/catalog/create.ts';
import { readBatch } from '../../core/launch/launches.ts';
import { lettersIn } from '../../core/launch/letters.ts';
import { splitCommandLine } from '../../core/launch/split.ts';
import { Linker } from '../../core/project/linker.ts';
import { summarise } from '../../core/summary/summarise.ts';
import { parse } from '../../core/syntax/parse.ts';
import type { Node } from '../../core/syntax/tree.ts';
import { forEachChild } from '../../core/syntax/walk.ts';
import type { Span } from '../../core/text/span.ts';

const catalog = createCatalog();

export function checkParser(text: string): void {
  const { root, comments, problems, versioned, requires } = parse(text);
  for (const span of [...comments, ...problems, ...versioned, ...requires.modules]) checkSpan(span, text);
  const visit = (node: Node): void => {
    checkSpan(node, text);
    forEachChild(node, (child) => {
      if (child.parent !== node) throw new Error(`A ${child.kind} is not linked to its ${node.kind}.`);
      visit(child);
    });
  };
  visit(root);
}

export function checkSplitter(text: string): void {
  for (const word of splitCommandLine(lettersIn(text, 0, text.length), text.length % 2 === 0)) checkSpan(word, text);
  for (const { at, pieces } of readBatch(text, 'run.cmd')) for (const span of [at, ...pieces]) checkSpan(span, text);
}

export function checkAnalysis(files: Record<string, string>): void {
  const sources = Object.entries(files).map(([path, text]) => {
    return { path, text, encoding: 'utf-8', skipped: null, summary: summarise(path, text) };
  });
  const project = new Linker({ catalog }).link(sources);
  const [crash] = project.crashes;
  if (crash) throw new Error(`${crash.rule ?? 'The analysis'} crashed: ${crash.message}`);
  for (const finding of project.findings) {
    for (const place of [finding, ...finding.related]) checkSpan(place, files[place.file] ?? '');
  }
  for (const { calls, text } of project.files.values()) for (const { site } of calls) checkSpan(site, text);
  for (const load of project.loads) checkSpan(load, files[load.from] ?? '');
}

function checkSpan(span: Span, text: string): void {
  if (span.start >= 0 && span.start <= span.end && span.end <= text.length) return;
  const what = 'kind' in span ? span.kind : 'message' in span ? span.message : 'span';
  throw new Error(`${span.start}-${span.end} is outside a text of ${text.length}: ${String(what)}`);
}
