import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { foldGraph } from '../../core/graph/fold.ts';
import { layOut } from '../../core/graph/layout.ts';
import { edgesToRoute } from '../../core/graph/routing.ts';
import { analyse } from '../check.ts';

/** Each link is `[from, to, rest of the load]`. */
function projectOf(links, otherPaths = []) {
  const loads = links.map(([from, to, rest]) => ({
    from,
    to,
    kind: 'dot-source',
    start: 0,
    end: 7,
    reason: null,
    external: false,
    inCycle: false,
    ...rest,
  }));
  const paths = [...new Set([...loads.flatMap(({ from, to }) => (to ? [from, to] : [from])), ...otherPaths])].sort();
  return { loads, files: new Map(paths.map((path) => [path, { path, text: '. $path', role: 'library' }])) };
}

const many = (count, make) => Array.from({ length: count }, (_, index) => make(String(index).padStart(3, '0')));
const idsOf = ({ nodes }) => nodes.map(({ id }) => id);
const edgesOf = ({ edges }) => edges.map(({ from, to, kind, loads }) => `${from} ${kind} ${to} ${loads.length}`);

describe('folding', () => {
  const large = projectOf([
    ...many(120, (n) => ['m.psm1', `public/${n}.ps1`]),
    ...many(3, (n) => ['m.psm1', `private/${n}.ps1`]),
  ]);

  test('draws a small project file by file, and counts loads by kind', () => {
    const graph = foldGraph(
      projectOf(
        [
          ['a', 'lib/b'],
          ['a', 'lib/b'],
          ['a', 'lib/b', { kind: 'call' }],
        ],
        ['alone'],
      ),
    );
    expect(edgesOf(graph)).toEqual(['file:a dot-source file:lib/b 2', 'file:a call file:lib/b 1']);
    expect(graph.unconnected).toEqual(['alone']);
  });

  test('folds the folders that do not fit', () => {
    const graph = foldGraph(large);
    expect(graph.nodes).toHaveLength(5);
    expect(edgesOf(graph)).toContain('file:m.psm1 dot-source folder:public 120');
    expect(idsOf(foldGraph(large, { collapsed: ['folder:private'] }))).toEqual([
      'file:m.psm1',
      'folder:private',
      'folder:public',
    ]);
  });

  test('expands a large folder a page at a time', () => {
    const expanded = ['folder:public'];
    const hidden = [];
    for (let group; (group = foldGraph(large, { expanded }).nodes.find(({ kind }) => kind === 'group'));) {
      hidden.push(group.files.length);
      expanded.push(group.id);
    }
    expect(hidden).toEqual([70, 20]);
    expect(foldGraph(large, { expanded }).nodes).toHaveLength(124);
  });

  test('groups files with the same neighbours in a flat folder', () => {
    const graph = foldGraph(projectOf([...many(90, (n) => [`job${n}`, 'common']), ['start', 'job000']]));
    expect(graph.nodes.map(({ label }) => label)).toEqual(['common', 'job000', '89 files', 'start']);
  });

  test('stays bounded with thousands of folders, or a load between every two files', () => {
    const chain = foldGraph(projectOf(many(3000, (n) => [`${Number(n)}/a`, `${Number(n) + 1}/a`])));
    expect(layOut(chain).nodes).toHaveLength(81);
    expect(chain.nodes.find(({ kind }) => kind === 'group').detail).toBe('in several folders');

    const names = many(50, (n) => n);
    const lattice = layOut(foldGraph(projectOf(names.flatMap((a) => names.filter((b) => a < b).map((b) => [a, b])))));
    expect(lattice.edges.filter(({ path }) => /^M[-\d C]+$/.test(path))).toHaveLength((50 * 49) / 2);
  });

  test('focuses on what leads to a file and what follows from it', () => {
    const project = projectOf([
      ['top', 'a'],
      ['a', 'b'],
      ['b', 'c'],
      ['a', 'sibling'],
      ['other', 'c'],
    ]);
    expect(idsOf(foldGraph(project, { focus: 'b' }))).toEqual(['file:a', 'file:b', 'file:c', 'file:top']);
    expect(foldGraph(large, { focus: 'public/007.ps1' }).nodes.filter(({ focused }) => focused)).toMatchObject([
      { label: '007.ps1' },
    ]);
  });

  test('tells a loop over nothing from a load that was not followed', () => {
    const project = analyse({ 'a.ps1': 'dir $PSScriptRoot/private/*.ps1 | % { . $_ }', 'b.ps1': '. $env:PART' });
    const ends = foldGraph(project).nodes.filter(({ kind }) => kind === 'unresolved');
    expect(ends.map(({ detail }) => detail)).toEqual(['finds no script', 'not followed']);
  });

  test('keeps cycles and loose ends in sight', () => {
    const cycle = { inCycle: true };
    const project = projectOf([
      ['x/a', 'x/b', cycle],
      ['x/b', 'x/a', cycle],
      ['x/a', null],
      ['y', null, { external: true }],
    ]);
    expect(foldGraph(project, { collapsed: ['folder:x'] }).nodes).toMatchObject([
      { id: 'folder:x', inCycle: true },
      { id: 'file:y', inCycle: false },
      { id: 'unresolved:folder:x', label: '. $path' },
      { id: 'external:file:y' },
    ]);
    expect(idsOf(foldGraph(project, { hideExternal: true }))).not.toContain('file:y');
    expect(foldGraph(project, { kinds: ['import'] }).nodes).toEqual([]);
  });
});

test('places every file once, in boxes that lie apart and inside the picture', () => {
  const path = fc
    .array(fc.constantFrom('a', 'b', '__proto__', 'constructor'), { minLength: 1, maxLength: 3 })
    .map((parts) => parts.join('/'));
  const link = fc.tuple(path, fc.option(path), fc.record({ kind: fc.constantFrom('call', 'import') }));
  const property = fc.property(
    fc.array(link, { maxLength: 30 }),
    fc.integer({ min: 1, max: 20 }),
    fc.boolean(),
    (links, budget, downwards) => {
      const project = projectOf(links);
      const graph = layOut(foldGraph(project, { budget }), downwards);
      expect(graph).toEqual(layOut(foldGraph(project, { budget }), downwards));
      expect(graph.nodes.flatMap(({ files }) => files).sort()).toEqual([...project.files.keys()]);
      expect(graph.edges.filter(({ path }) => path.includes('NaN'))).toEqual([]);
      const meet = (a, b) => a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;
      for (const node of graph.nodes) {
        expect(graph.nodes.filter((other) => meet(node, other))).toEqual([node]);
        expect(
          node.x >= 0 && node.y >= 0 && node.x + node.width <= graph.width && node.y + node.height <= graph.height,
        ).toBe(true);
      }
    },
  );
  fc.assert(property, { seed: 7, numRuns: 40 });
});

test('keeps each script beside the file that it loads, so that edges do not cross', () => {
  const links = [
    ['start', 'm'],
    ['start', 'n'],
    ['m', 'x'],
    ['n', 'y'],
    ['a', 'y'],
    ['z', 'x'],
  ];
  const { nodes } = layOut(foldGraph(projectOf(links)));
  const column = nodes.filter(({ label }) => 'amnz'.includes(label)).sort((a, b) => a.y - b.y);
  const targets = column.map(({ label }) => links.find(([from]) => from === label)[1]).join('');
  expect(['xxyy', 'yyxx']).toContain(targets);
});

test('routes only a tree of the edges among hundreds of nodes, which reaches them all', () => {
  const edges = Array.from({ length: 400 }, (_, n) =>
    [1, 7, 31].map((step) => [`n${n}`, `n${(n + step) % 400}`]),
  ).flat();
  const routed = edgesToRoute(edges, 400);
  expect(routed).toHaveLength(399);
  expect(new Set(routed.flat()).size).toBe(400);
});
