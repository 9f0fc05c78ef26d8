// What must hold for any text at all. Each check throws on the first thing that does not.
import { complete } from '../../core/binding/complete.ts';
import { explain } from '../../core/binding/explain.ts';
import { createCatalog } from '../../core/catalog/create.ts';
import { readBatch } from '../../core/launch/launches.ts';
import { lettersIn } from '../../core/launch/letters.ts';
import { splitCommandLine } from '../../core/launch/split.ts';
import { Linker } from '../../core/project/linker.ts';
import type { Project } from '../../core/project/project.ts';
import { parse } from '../../core/syntax/parse.ts';
import type { Node } from '../../core/syntax/tree.ts';
import { forEachChild } from '../../core/syntax/walk.ts';
import type { Span } from '../../core/text/span.ts';
import { Snapshot } from '../../main/workspace/service/snapshot.ts';
import { summarise } from '../summarise.ts';
import { tourOf } from '../tour.ts';

/** Each file's text, by its path. */
export type Folder = Record<string, string>;

const TURNS = 8;

const catalog = createCatalog();

export function checkFolder(files: Folder, damagedPath: string): void {
  const text = files[damagedPath] ?? '';
  checkParser(text);
  checkSplitter(text);
  const project = checkAnalysis(files);
  checkAnswers(project, damagedPath);
  // The stops take turns, since making them all would take most of the run.
  [...tourOf(new Snapshot('damaged', project, new Set()))].forEach(([, ask], stop) => {
    if ((stop + text.length) % TURNS === 0) ask();
  });
}

export function checkParser(text: string): void {
  const { root, comments, problems, garbled, versioned, requires } = parse(text);
  checkSpansIn([comments, problems, garbled, versioned, requires], text);
  const visit = (node: Node): void => {
    checkSpan(node, text);
    forEachChild(node, (child) => {
      if (child.parent !== node) throw new Error(`A ${child.kind} is not linked to its ${node.kind}.`);
      visit(child);
    });
  };
  visit(root);
}

/** Checks every span in some plain data, however deep it lies. */
export function checkSpansIn(data: unknown, text: string, seen = new Set<unknown>()): void {
  if (typeof data !== 'object' || data === null || seen.has(data)) return;
  seen.add(data);
  if ('start' in data && 'end' in data) checkSpan(data as Span, text);
  for (const part of Object.values(data)) checkSpansIn(part, text, seen);
}

function checkSplitter(text: string): void {
  for (const isOlderProgram of [true, false]) {
    let previousEnd = 0;
    for (const word of splitCommandLine(lettersIn(text, 0, text.length), isOlderProgram)) {
      checkSpan(word, text);
      if (word.start < previousEnd) throw new Error(`The word at ${word.start} overlaps the one before it.`);
      if (word.letters.some(({ start, end }) => start < word.start || end > word.end)) {
        throw new Error(`The word at ${word.start} has a letter from outside it.`);
      }
      previousEnd = word.end;
    }
  }
  checkSpansIn(readBatch(text, 'run.cmd'), text);
}

function checkAnalysis(files: Folder): Project {
  const sources = Object.entries(files).map(([path, text]) => {
    const summary = summarise(path, text);
    const { suppressions, ...rest } = summary;
    checkSpansIn(rest, text);
    // A suppression may reach one past the end, to cover a finding at the very end.
    checkSpansIn(suppressions, `${text} `);
    return { path, text, encoding: 'utf-8', skipped: null, summary };
  });
  const project = new Linker({ catalog }).link(sources);
  const [crash] = project.crashes;
  if (crash) throw new Error(`${crash.rule ?? 'The analysis'} crashed: ${crash.message}`);
  for (const finding of project.findings) {
    for (const place of [finding, ...finding.related]) checkSpan(place, files[place.file] ?? '');
  }
  for (const load of project.loads) checkSpan(load, files[load.from] ?? '');
  return project;
}

/** What the window asks about a file's calls. */
function checkAnswers(project: Project, path: string): void {
  const { calls = [], text = '' } = project.files.get(path) ?? {};
  for (const call of calls) {
    const { at, steps } = explain(project, call, text);
    checkSpansIn([at, steps, complete(project, call, text, call.site.end)], text);
  }
  for (const { declared, through } of project.visibleAt({ file: path, start: text.length, end: text.length })) {
    for (const place of [declared, ...through]) checkSpan(place, project.files.get(place.file)?.text ?? '');
  }
}

function checkSpan(span: Span, text: string): void {
  if (span.start >= 0 && span.start <= span.end && span.end <= text.length) return;
  const what = 'kind' in span ? span.kind : 'message' in span ? span.message : Object.keys(span).join();
  throw new Error(`${span.start}-${span.end} is outside a text of ${text.length}: ${String(what)}`);
}
