import { findHelp } from '../signature/help.ts';
import { isBroken } from '../signature/nodes.ts';
import { outputOf } from '../signature/output/output.ts';
import { leafOf } from '../text/paths.ts';
import { reachAndName } from '../text/prefixes.ts';
import { startingIn } from '../text/search.ts';
import { spanOf } from '../text/span.ts';
import { armAround } from '../values/control.ts';
import { memberKey } from '../values/well-known.ts';
import { kindOf } from './file-kinds.ts';
import type { Body } from './outline.ts';
import type { Script } from './script.ts';
import type { Definition } from './summary.ts';

export interface Definitions {
  /** A script comes first, then its functions in source order. */
  definitions: Definition[];
  /** The body of each. */
  bodies: Body[];
  /** The index of a body's definition, or -1. */
  definitionOf(body: Body): number;
}

export function readDefinitions(script: Script): Definitions {
  const isScript = kindOf(script.path) === 'script';
  const bodies = script.outline.bodies.filter((body) => body.definition ?? (isScript && !body.parent));
  const indexes = new Map(bodies.map((body, index) => [body, index]));
  const readers = bodiesReadingArgs(script);
  const definitions = bodies.map((body): Definition => {
    const { definition: node } = body;
    const isWhole = !isBroken(node ?? body.node, script);
    const shared = {
      signature: script.signatureOf(body),
      help: findHelp(body, script)?.span ?? null,
      readsArgs: readers.has(body) || !isWhole,
      forwardsArgs: readers.has(body) ? forwardingCall(body, script) : null,
      output: isWhole ? outputOf(body.node, script) : 'other',
    };
    if (!node) {
      return {
        name: leafOf(script.path),
        nameSpan: { start: 0, end: 0 },
        kind: 'script',
        start: 0,
        end: script.text.length,
        ...shared,
      };
    }
    const kind = node.keyword === 'filter' ? 'filter' : 'function';
    return { name: reachAndName(node.name).name, nameSpan: spanOf(node.nameSpan), kind, ...spanOf(node), ...shared };
  });
  return { definitions, bodies, definitionOf: (body) => indexes.get(body) ?? -1 };
}

/** `$MyInvocation` shows the arguments too, and a block's `$args` is often meant as its function's. */
function bodiesReadingArgs({ outline, variables, text }: Script): Set<Body> {
  const readers = new Set<Body>();
  const viaInvocation = outline.mentions('myinvocation').filter(({ parent }) => {
    if (parent?.kind !== 'Member' || parent.member.kind !== 'String') return true;
    return /^(?:unboundarguments|line|statement)$/i.test(parent.member.value);
  });
  for (const mention of [...outline.mentions('args'), ...viaInvocation]) {
    readers.add(
      mention.prefix === 'script' || mention.prefix === 'global' ? outline.bodies[0] : variables.scopeOf(mention),
    );
  }
  // Text that is run or expanded sees the `$args` of the body that does so.
  const evaluating = [
    ...outline.commandsNamed('invoke-expression'),
    ...outline
      .mentions('executioncontext')
      .filter(({ parent }) => parent?.kind === 'Member' && memberKey(parent) === 'invokecommand'),
  ];
  for (const scope of new Set(evaluating.map((node) => variables.scopeOf(node))))
    if (/\$args\b|@args\b/i.test(text.slice(scope.node.start, scope.node.end))) readers.add(scope);
  if (variables.isSetByName('args')) for (const body of outline.bodies) readers.add(body);
  return readers;
}

function forwardingCall(body: Body, { outline, variables }: Script): number | null {
  const [splat, ...others] = startingIn(body.node, outline.mentions('args')).filter(
    (mention) => variables.scopeOf(mention) === body,
  );
  const command = splat?.splatted && others.length === 0 ? splat.parent : null;
  if (command?.kind !== 'Command') return null;
  const mayBeSkipped = armAround(command, { start: -1, end: -1 }, body.node) !== null;
  const mayLeave = startingIn(body.node, outline.all('Flow')).some(
    (flow) => flow.end <= command.start && outline.bodyOf(flow) === body,
  );
  return mayBeSkipped || mayLeave ? null : command.start;
}
