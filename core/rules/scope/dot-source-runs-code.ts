import { describePlace } from '../../scope/causes.ts';
import { isWork } from '../../summary/top-level.ts';
import type { Statement } from '../../syntax/tree.ts';
import { spanOf, type Span } from '../../text/span.ts';
import { leaves } from '../../values/control.ts';
import { soleCommand, wellKnownName } from '../../values/well-known.ts';
import type { Rule } from '../rule.ts';

const TEST =
  "BeforeAll { . \"$PSScriptRoot/prune.ps1\" }\nDescribe 'prune' { It 'counts' { Get-Stale | Should -Be 3 } }";

export const dotSourceRunsCode: Rule<Span> = {
  id: 'dot-source-runs-code',
  severity: 'hint',
  help: {
    what: "A test dot-sources a script to get its functions, and so also runs the script's main work.",
    why: 'The work runs for real each time the tests do, before any mock is in place.',
    bad: { 'prune.Tests.ps1': TEST, 'prune.ps1': 'function Get-Stale { 3 }\nGet-Stale | Write-Host' },
    good: {
      'prune.Tests.ps1': TEST,
      'prune.ps1': "function Get-Stale { 3 }\nif ($MyInvocation.InvocationName -ne '.') { Get-Stale | Write-Host }",
    },
  },
  inScript({ root, outline }, { keep }) {
    const own = new Set(outline.bodies[0].children.flatMap(({ definition }) => definition?.key ?? []));
    if (own.size === 0) return;
    for (const statement of root.blocks.flatMap(({ statements }) => statements)) {
      if (isEarlyExit(statement)) return;
      const call = statement.kind === 'Assignment' ? soleCommand(statement.value) : undefined;
      if (call ? own.has(wellKnownName(call)) : statement.kind !== 'If' && isWork(statement))
        return keep(spanOf(statement));
    }
  },
  onProject(project, report, factsIn) {
    const shared = new Set(
      project.loads.flatMap(({ kind, from, to }) =>
        kind === 'dot-source' && project.files.get(from)?.role !== 'test' ? to : [],
      ),
    );
    for (const load of project.loads) {
      const [test, script] = [project.files.get(load.from), project.files.get(load.to ?? '')];
      if (load.kind !== 'dot-source' || load.assumed || test?.role !== 'test' || !script || script.role === 'test')
        continue;
      const [work] = factsIn(script);
      const isHelper = /(?:^|\/)(?:_*tests?_*|tst|specs?)\//i.test(script.path);
      // A file that other scripts dot-source too is a library, and what it runs is its setting up.
      if (!work || isHelper || shared.has(script.path)) continue;
      const at = { file: script.path, ...work };
      report(load.from, {
        at: load,
        message: `This also runs the script's own work, from ${describePlace(at, load.from, project)}. Put that work inside if ($MyInvocation.InvocationName -ne '.') { … }.`,
        related: [{ ...at, label: 'The work starts here' }],
      });
    }
  },
};

function isEarlyExit(statement: Statement): boolean {
  return statement.kind === 'If' && statement.clauses.some(({ body }) => leaves(body));
}
