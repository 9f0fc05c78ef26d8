import { emittersOf } from '../../signature/output/emitters.ts';
import { outermost } from '../../signature/uses.ts';
import type { Body } from '../../summary/outline.ts';
import type { Script } from '../../summary/script.ts';
import type { Invoke, Node } from '../../syntax/tree.ts';
import { variableSetBy } from '../../syntax/walk.ts';
import { startingIn } from '../../text/search.ts';
import { memberKey, wellKnownName } from '../../values/well-known.ts';
import type { Rule } from '../rule.ts';
import { usesInBody } from '../shared/source.ts';

const MOST_IN_BODY = 20;
const MAKE = '$step = { Out-File $Path }.GetSteppablePipeline()';

export const steppablePipelineEscapes: Rule = {
  id: 'steppable-pipeline-escapes',
  severity: 'warning',
  help: {
    what: 'A function makes a steppable pipeline and hands it out, to be stepped after the function has returned.',
    why: "The pipeline still runs in the function's scope, which has ended, so commands and paths are no longer found from inside it.",
    bad: `function Open-Log($Path) {\n    ${MAKE}\n    $step.Begin($true)\n    $step\n}`,
    good: `function Out-Log($Path) {\n    begin {\n        ${MAKE}\n        $step.Begin($true)\n    }\n    process { $step.Process($_) }\n    end { $step.End() }\n}`,
  },
  inScript(script, { report }) {
    const counts = new Map<Body, number>();
    for (const made of script.outline.all('Invoke')) {
      if (memberKey(made) !== 'getsteppablepipeline') continue;
      const body = script.outline.bodyOf(made);
      const earlier = counts.get(body) ?? 0;
      counts.set(body, earlier + 1);
      const exit = body.definition && earlier < MOST_IN_BODY && wayOut(made, body, script);
      if (!exit) continue;
      const message = `This steppable pipeline outlives the scope of ${body.definition?.name}, so commands and paths are no longer found from inside it. Make it in the function that steps it.`;
      report({ at: exit, message });
    }
  },
};

function wayOut(made: Invoke, body: Body, script: Script): Node | undefined {
  const emitters = new Set<Node>(emittersOf(body.node));
  const escapes = (use: Node) => {
    const node = carrierOf(use);
    const { parent } = node;
    if (parent?.kind !== 'Assignment') return emitters.has(node);
    return (
      parent.value === node &&
      parent.target.kind === 'Variable' &&
      /^(?:script|global)$/.test(parent.target.prefix ?? '')
    );
  };
  const assignment = outermost(made).parent;
  const variable = assignment?.kind === 'Assignment' ? variableSetBy(assignment) : undefined;
  if (!variable) return escapes(made) ? made : undefined;
  const { outline } = script;
  const uses = startingIn(body.node, outline.mentions(variable.key)).filter((use) => outline.bodyOf(use) === body);
  if (uses.some(({ parent }) => parent?.kind === 'Invoke' && memberKey(parent) === 'end')) return undefined;
  return escapes(made) ? made : usesInBody(variable.key, body, script).find(escapes);
}

/** The outermost expression or statement that passes a value on as it is. */
function carrierOf(inner: Node): Node {
  const node = outermost(inner);
  const { parent } = node;
  if (parent?.kind === 'Command' && wellKnownName(parent) === 'write-output' && parent.parent)
    return carrierOf(parent.parent);
  const carries = parent?.kind === 'Flow' || parent?.kind === 'ArrayLiteral' || parent?.kind === 'Hashtable';
  return carries || (parent?.kind === 'Cast' && node.kind === 'Hashtable') ? carrierOf(parent) : node;
}
