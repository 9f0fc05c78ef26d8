import { declarationsOf, namedBlock } from '../../signature/declarations.ts';
import type { Body } from '../../summary/outline.ts';
import type { Script } from '../../summary/script.ts';
import type { NamedBlock, Node, Variable } from '../../syntax/tree.ts';
import { isInside, variableSetBy } from '../../syntax/walk.ts';
import { startingIn } from '../../text/search.ts';
import { memberKey, wellKnownName } from '../../values/well-known.ts';
import type { Rule } from '../rule.ts';
import { usesInBody } from '../shared/source.ts';

const CLOSING_METHOD = /^(?:dispose|close|disconnect|quit|releasemutex)$/;
const CLOSING_COMMAND = /^(?:remove-(?:ps|cim)session|(?:disconnect|close)-\w+)$/;

const closingIn = (block: string) =>
  `#requires -Version 7.3\nfunction Save-Line {\n    param([Parameter(ValueFromPipeline)]$Line, $Path)\n    begin { $file = [IO.StreamWriter]::new($Path) }\n    process { $file.WriteLine($Line); $Line }\n    ${block} { $file.Close() }\n}`;

export const cleanupInEnd: Rule = {
  id: 'cleanup-in-end',
  severity: 'hint',
  help: {
    what: 'Something that `begin` opens is closed only in `end`.',
    why: '`end` is skipped when the pipeline is stopped by an error, by Ctrl+C or by `Select-Object -First`, so the file or connection stays open. From PowerShell 7.3, a `clean` block always runs.',
    bad: closingIn('end'),
    good: closingIn('clean'),
  },
  inScript(script, { report }) {
    for (const { body } of declarationsOf(script)) {
      const begin = namedBlock(body, 'begin');
      const end = namedBlock(body, 'end');
      if (!begin || !end || !namedBlock(body, 'process') || namedBlock(body, 'clean')) continue;
      for (const { name, key } of assignedIn(begin, script)) {
        const closers = closersOf(key, body, script);
        const [first] = closers;
        if (!first || !closers.every((closer) => isInside(closer, end))) continue;
        const message = `end is skipped when the pipeline is stopped, and $${name} then stays open. Close it in a clean block (PowerShell 7.3), or in a finally block within process.`;
        report({ at: first, message });
      }
    }
  },
};

function assignedIn(begin: NamedBlock, { outline }: Script): Iterable<Variable> {
  const variables = new Map<string, Variable>();
  for (const assignment of startingIn(begin, outline.all('Assignment'))) {
    const variable = variableSetBy(assignment);
    const isMade = assignment.value.kind !== 'Variable' && assignment.value.kind !== 'ArrayExpression';
    if (variable && assignment.operator === '=' && isMade) variables.set(variable.key, variable);
  }
  return variables.values();
}

function closersOf(key: string, body: Body, script: Script): Node[] {
  return usesInBody(key, body, script).flatMap((use): Node | [] => {
    const { parent } = use;
    if (parent?.kind === 'Invoke') return parent.target === use && CLOSING_METHOD.test(memberKey(parent)) ? parent : [];
    const command = parent?.kind === 'Pipeline' ? parent.elements[1] : parent;
    return command?.kind === 'Command' && CLOSING_COMMAND.test(wellKnownName(command)) ? command : [];
  });
}
