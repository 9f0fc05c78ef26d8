import { expect } from 'vitest';
import { createCatalog } from '../core/catalog/create.ts';
import { Linker } from '../core/project/linker.ts';
import { sourceOf } from './summarise.ts';
import { kindOf } from '../core/summary/file-kinds.ts';

const MARKER = /[ \t]*(?:#|rem) expect: ([a-z-]+(?:, [a-z-]+)*)[ \t]*$/;

export const catalog = createCatalog();

const filesOf = (example): [string, string][] =>
  Object.entries(typeof example === 'string' ? { 'main.ps1': example } : example);

/** Analyses the text of main.ps1, or several files by path. A crash fails the test. */
export function analyse(example, options = {}) {
  const files = filesOf(example);
  const otherPaths = files.map(([path]) => path).filter((path) => !kindOf(path));
  const sources = files.filter(([path]) => kindOf(path)).map(([path, text]) => sourceOf(path, text));
  const project = new Linker({ catalog, otherPaths, ...options }).link(sources);
  expect(project.crashes).toEqual([]);
  return project;
}

/**
 * A line that ends in `# expect: ID` must have that finding; a marker alone on a line applies to the next. No other
 * line may have a finding of the rule, or any error. Returns the rule's findings.
 */
export function check(rule, example, options = {}) {
  const expected = [];
  const files = filesOf(example).map(([path, text]) => {
    const lines = text.split('\n').map((line, index) => {
      const marker = MARKER.exec(line);
      for (const id of marker?.[1].split(', ') ?? [])
        expected.push(`${path}:${index + (marker.index === 0 ? 2 : 1)} ${id}`);
      return marker ? line.slice(0, marker.index) : line;
    });
    return [path, lines.join('\n')];
  });
  const project = analyse(Object.fromEntries(files), options);
  const describe = ({ file, start, rule: id }) =>
    `${file}:${project.files.get(file).lines.positionOf(start).line} ${id}`;
  const actual = project.findings.filter(
    (found) => found.rule === rule || found.severity === 'error' || expected.includes(describe(found)),
  );
  expect([...new Set(actual.map(describe))].sort()).toEqual(expected.sort());
  return project.findings.filter((found) => found.rule === rule);
}
