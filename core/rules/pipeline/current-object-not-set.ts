import type { Call, Project } from '../../project/project.ts';
import type { Script } from '../../summary/script.ts';
import type { Command, Node, Variable } from '../../syntax/tree.ts';
import { closest } from '../../syntax/walk.ts';
import { spanOf } from '../../text/span.ts';
import { wellKnownName } from '../../values/well-known.ts';
import type { Rule } from '../rule.ts';
import { askTree } from '../shared/ask-tree.ts';
import { isMeantToWork, type ProblemInCall } from '../shared/calls.ts';
import { isGivenValue, seesItemOf } from '../shared/source.ts';

/** These run a block for each object, in the place of a property's name. */
const TAKES_BLOCK = /^(?:where|foreach|sort|select|group)-object$/;
const MOST_CALLS = 50;

export const currentObjectNotSet: Rule<ProblemInCall> = {
  id: 'current-object-not-set',
  severity: 'warning',
  help: {
    what: '`$_` stands among the arguments of a command that is piped into, but not in a script block.',
    why: 'Arguments are worked out once, before the pipeline starts, when `$_` is empty. It holds each object only inside a script block.',
    bad: "Get-ChildItem | Where-Object $_.Extension -eq '.log'",
    good: "Get-ChildItem | Where-Object { $_.Extension -eq '.log' }",
  },
  inScript(script, { keep }) {
    const uses = [...script.outline.mentions('_'), ...script.outline.mentions('psitem')];
    const unset = uses.filter((use) => use.prefix === null && lacksItem(use, script));
    if (unset.length === 0 || uses.some(isGivenValue)) return;
    const seen = new Set<Command>();
    for (const use of unset) {
      const command = pipedCommandAround(use);
      if (!command || seen.has(command) || declaresLoop(command)) continue;
      seen.add(command);
      const remedy = TAKES_BLOCK.test(wellKnownName(command))
        ? 'Put the whole expression in braces.'
        : 'Put the command in ForEach-Object { … }.';
      const message = `$${use.name} is empty here, since arguments are worked out before anything is piped. ${remedy}`;
      keep({ call: command.start, at: spanOf(use), message });
    }
  },
  onFact({ call: start, at, message }, { callAt, report, withProject }) {
    const call = callAt(start);
    if (!call || !isMeantToWork(call)) return;
    withProject((project) => {
      if (!mayInheritItem(call, project)) report({ at, message });
    });
  },
};

/** A function or a script sees the `$_` of its caller, and of that one's caller. */
function mayInheritItem(call: Call, project: Project): boolean {
  const leading = new Set([call]);
  for (const { caller } of leading) {
    for (const outer of caller ? project.callersOf(caller) : []) {
      const { file, site } = outer;
      if (site.origin === 'example' || site.origin === 'launch') continue;
      if (leading.size > MOST_CALLS || !askTree(project, { file, ...spanOf(site) }, 'lacks $_', lacksItem)) return true;
      leading.add(outer);
    }
  }
  return false;
}

/** Nothing around the node in its script or function gives `$_` a value. Whatever runs a script block may. */
function lacksItem(node: Node, { outline }: Script): boolean {
  const { parent, definition } = outline.bodyOf(node);
  const block = parent && !definition ? null : closest(node, 'NamedBlock');
  return !!block && block.name !== 'process' && seesItemOf(node, block);
}

function pipedCommandAround(use: Variable): Command | undefined {
  for (
    let command = closest(use, 'Command');
    command?.blockIndex === use.blockIndex;
    command = closest(command, 'Command')
  ) {
    if (command.parent?.kind === 'Pipeline' && command.parent.elements[0] !== command) return command;
  }
  return undefined;
}

/** `ForEach-Object ($_) { … }` works as its author expects, since the empty value does no harm. */
function declaresLoop({ elements: [first, second] }: Command): boolean {
  return first?.kind === 'Paren' && first.inner.kind === 'Variable' && second?.kind === 'ScriptBlock';
}
