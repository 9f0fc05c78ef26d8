import { markCycles } from '../../scope/load-list.ts';
import type { Script } from '../../summary/script.ts';
import type { Node } from '../../syntax/tree.ts';
import { closest } from '../../syntax/walk.ts';
import type { Rule } from '../rule.ts';
import { askTree } from '../shared/ask-tree.ts';

const DECIDING = new Set<Node['kind']>(['If', 'Switch', 'While', 'For', 'Ternary', 'Binary', 'PipelineChain']);

export const loadCycle: Rule = {
  id: 'load-cycle',
  severity: 'warning',
  help: {
    what: 'Files dot-source each other, or a file dot-sources itself, and no check stops the second round.',
    why: 'PowerShell does not remember what it has dot-sourced, so it goes round until its call depth overflows.',
    bad: { 'main.ps1': '. "$PSScriptRoot/common.ps1"', 'common.ps1': '. "$PSScriptRoot/main.ps1"' },
    good: {
      'main.ps1': '. "$PSScriptRoot/common.ps1"',
      'common.ps1': 'if ($commonLoaded) { return }\n$commonLoaded = $true\n. "$PSScriptRoot/main.ps1"',
    },
  },
  onProject(project, report) {
    const edges = project.loads
      .filter(({ inCycle, kind }) => inCycle && kind === 'dot-source')
      .filter((load) => askTree(project, { ...load, file: load.from }, 'always runs', alwaysRuns))
      .map((load) => ({ ...load }));
    markCycles(edges);
    // A loop over many files is reported once.
    const statements = new Map(
      edges
        .filter(({ inCycle }) => inCycle)
        .reverse()
        .map((edge) => [`${edge.start}:${edge.from}`, edge]),
    );
    for (const edge of statements.values()) {
      const what =
        edge.to === edge.from
          ? 'This file dot-sources itself'
          : `${edge.to} dot-sources this file again, by itself or through others`;
      report(edge.from, {
        at: edge,
        message: `${what}, so loading never ends. Remove one of the loads, or return early when the file is already loaded.`,
      });
    }
  },
};

function alwaysRuns(command: Node, { outline, variables }: Script): boolean {
  const [top] = outline.bodies;
  if (variables.scopeOf(command) !== top) return false;
  for (let node: Node = command; node.parent; node = node.parent) {
    const { parent } = node;
    if (DECIDING.has(parent.kind) || (parent.kind === 'Try' && parent.body !== node)) return false;
  }
  return !outline.all('Flow').some((flow) => flow.start < command.start && !closest(flow, 'Function'));
}
