import type { Body } from '../../summary/outline.ts';
import { perScript, type Script } from '../../summary/script.ts';
import type { Command, Variable } from '../../syntax/tree.ts';
import { holderOf, isInside } from '../../syntax/walk.ts';
import { cached } from '../../text/groups.ts';
import { startingIn } from '../../text/search.ts';
import { isAutomatic, isPipedItem } from '../../values/automatic.ts';
import { initialisationOf, runOf, runOfArgument, starterBySplat, usesSession } from '../../values/blocks.ts';
import { changeBy, isWrite } from '../../values/changes.ts';
import { isInCondition } from '../../values/flow.ts';
import { commandTaking, wellKnownName } from '../../values/well-known.ts';
import type { Rule } from '../rule.ts';
import { seesItemOf } from '../shared/source.ts';

interface AwayBlock {
  body: Body;
  starter: Command;
  /** The variables in it that have been looked at. */
  seen: Set<string>;
}

/** Of a function, or of a variable that holds a block. */
const MOST_USES = 200;
const PLAIN_PREFIXES = new Set([null, 'script', 'global']);

const settersByKey = perScript(() => new Map<string, ReturnType<typeof settersOf>>());

export const variableNotInRunspace: Rule = {
  id: 'variable-not-in-runspace',
  severity: 'warning',
  help: {
    what: 'A job, a parallel block or a remote block reads a variable that only its caller sets, such as `$PSScriptRoot` or the `$_` of a loop around it.',
    why: 'Such a block runs in another runspace, where the variable is empty. There is no error: a path or filter just loses a part.',
    bad: "$folder = 'C:\\Logs'\nStart-Job { Get-ChildItem $folder }",
    good: "$folder = 'C:\\Logs'\nStart-Job { Get-ChildItem $using:folder }",
  },
  inScript(script, { report }) {
    const blocks = awayBlocks(script);
    if (blocks.every((block) => !block)) return;
    for (const variable of script.outline.all('Variable')) {
      const inside = blocks[variable.blockIndex];
      if (!inside || inside.seen.has(variable.key) || !PLAIN_PREFIXES.has(variable.prefix)) continue;
      if (isPipedItem(variable) && !isWrite(changeBy(variable)) && !meansOuterItem(variable, inside)) continue;
      inside.seen.add(variable.key);
      if (!isLeftBehind(variable, inside, script)) continue;
      const remedy = /^p(?:wsh|owershell)/.test(wellKnownName(inside.starter))
        ? 'Pass it with -Args, and declare it in param().'
        : `Write ${variable.splatted ? '@' : '$'}using:${variable.name}.`;
      report({
        at: variable,
        message: `This block runs in another runspace, where $${variable.name} is not set. ${remedy}`,
      });
    }
  },
};

/** By the index of each body, the innermost block around it that runs elsewhere. */
function awayBlocks(script: Script): (AwayBlock | undefined)[] {
  const blocks: (AwayBlock | undefined)[] = [];
  script.outline.bodies.forEach((body) => {
    const starter = body.parent ? starterOf(body, script) : undefined;
    blocks.push(starter ? { body, starter, seen: new Set() } : body.parent ? blocks[body.parent.index] : undefined);
  });
  return blocks;
}

/** The command that runs a block elsewhere, given the block or the variable that holds it. */
function starterOf({ node, definition }: Body, { outline }: Script): Command | undefined {
  const sender = (use: Variable) => (runOfArgument(use) === 'isolated' ? commandTaking(use) : starterBySplat(use));
  if (definition) {
    const uses = outline.mentions(definition.key).slice(0, MOST_USES);
    return uses.flatMap((use) => (use.prefix === 'function' && sender(use)) || [])[0];
  }
  if (runOf(node) === 'isolated') return commandTaking(node) ?? starterBySplat(node);
  const target = holderOf(node);
  const mentions = target ? outline.mentions(target.key) : [];
  if (mentions.length > MOST_USES) return undefined;
  const use = mentions.find((mention) => mention !== target);
  return use && mentions.every((mention) => mention === target || sender(mention)) ? sender(use) : undefined;
}

function isLeftBehind(variable: Variable, block: AwayBlock, script: Script): boolean {
  const { key } = variable;
  if (isPipedItem(variable)) return !isWrite(changeBy(variable));
  // Another runspace runs no script, and so has no path.
  if (key === 'psscriptroot' || key === 'pscommandpath') {
    // A test of it, or a default that may not be used, does no harm.
    const isHarmless = (use: Variable) =>
      isInCondition(use) || ['Unary', 'Ternary', 'Parameter'].includes(use.parent?.kind ?? '');
    const uses = startingIn(block.body.node, script.outline.mentions(key));
    return !script.variables.isSetByName(key) && !uses.some((use) => isWrite(changeBy(use)) || isHarmless(use));
  }
  return isOnlySetOutside(variable, block.body, block.starter, script) && !runsOtherCode(block, script);
}

/** Nothing in the block gives `$_` a meaning, and something around its starter does. */
function meansOuterItem(use: Variable, { body, starter }: AwayBlock): boolean {
  const [only] = body.node.blocks;
  const isGivenItem =
    wellKnownName(starter) === 'foreach-object' ||
    body.node.paramBlock?.parameters.some(({ variable }) => isPipedItem(variable));
  return (
    !isGivenItem && !!only?.implicit && seesItemOf(use, only) && isInside(body.node, starter) && starter.blockIndex > 0
  );
}

function isOnlySetOutside({ key }: Variable, block: Body, starter: Command, script: Script): boolean {
  if (isAutomatic(key) || script.variables.isSetByName(key)) return false;
  const { writes, scopes, initialising, away } = cached(settersByKey(script), key, () => settersOf(key, script));
  if (startingIn(block.node, writes, 1).length > 0) return false;
  // An earlier block may have left it in the same session, and an initialisation script runs there too.
  const isApart = (scope: Body) => !isInside(block.node, scope.node);
  if (initialising.some(isApart) || (usesSession(starter) && away.some(isApart))) return false;
  for (let outer = block.parent; outer; outer = outer.parent) if (scopes.has(outer)) return true;
  return false;
}

/** Where a variable is given a value, and which of those scopes run in other runspaces. */
function settersOf(key: string, script: Script) {
  const writes = script.outline.mentions(key).filter((use) => use.prefix !== 'env' && isWrite(changeBy(use)));
  const scopes = new Set(writes.map((write) => script.variables.scopeOf(write)));
  const blocks = [...scopes].filter(({ parent }) => parent);
  return {
    writes,
    scopes,
    initialising: blocks.filter(({ node }) => runOf(node) === 'initialise'),
    away: blocks.filter((scope) => starterOf(scope, script)),
  };
}

/** Code that is not seen here, and may set any variable, runs in the block or before it. */
function runsOtherCode({ body, starter }: AwayBlock, { variables }: Script): boolean {
  const first = initialisationOf(starter);
  const loadsCode = (scope: Body) => variables.barriersIn(scope).length > 0;
  return (
    loadsCode(body) ||
    (!!first && (first.kind !== 'ScriptBlock' || loadsCode(variables.scopeOf(first.blocks[0] ?? first))))
  );
}
