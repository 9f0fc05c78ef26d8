import { declarationsOf, namedBlock } from '../../signature/declarations.ts';
import { isVariableNamed, textAt } from '../../signature/nodes.ts';
import { takesInput } from '../../signature/parameter.ts';
import { isOverwritten, outermost, usesIn } from '../../signature/uses.ts';
import type { Body } from '../../summary/outline.ts';
import type { Script } from '../../summary/script.ts';
import { isAndOr } from '../../syntax/operators.ts';
import type { Block, NamedBlock, Node, Variable } from '../../syntax/tree.ts';
import { closest } from '../../syntax/walk.ts';
import { startingIn } from '../../text/search.ts';
import { runOf } from '../../values/blocks.ts';
import { memberKey, soleCommand, wellKnownName } from '../../values/well-known.ts';
import type { Rule } from '../rule.ts';
import { testsIn } from '../shared/guards.ts';

const withBlocks = (blocks: string) =>
  `function Get-Size {\n    param([Parameter(ValueFromPipeline)][string]$Folder)\n${blocks}\n}`;

const ASKS_ABOUT_INPUT = /expectinginput|boundparameters|parametersetname|bound\b|pipe/i;

export const pipelineParameterInBegin: Rule = {
  id: 'pipeline-parameter-in-begin',
  severity: 'warning',
  help: {
    what: 'The `begin` block reads a parameter that takes pipeline input.',
    why: '`begin` runs before the first piped object is bound, so the parameter is still empty there. Asking whether it was given as an argument is fine.',
    bad: withBlocks('    begin { $pattern = "$Folder/*" }\n    process { $pattern }'),
    good: withBlocks('    process { "$Folder/*" }'),
  },
  inScript(script, { report }) {
    for (const { body, parameters } of declarationsOf(script)) {
      const begin = namedBlock(body, 'begin');
      if (!begin || takesInputAtEnd(body, script)) continue;
      for (const { parameter, node } of parameters) {
        if (!takesInput(parameter)) continue;
        const uses = usesIn(node.variable.key, begin, body, script).filter((use) => runsAtOnce(use, begin));
        const read = uses.find(
          (use) => isOverwritten(use) || (needsValue(use) && !isHarmless(use) && !isGuarded(use, begin, script)),
        );
        if (!read || isOverwritten(read)) continue;
        report({
          at: read,
          message: `begin runs before piped input is bound to $${parameter.name}. Move this into the process block.`,
        });
      }
    }
  },
};

/** Then `begin` is for what was given as an argument, and `end` for what was piped. */
function takesInputAtEnd(body: Body, script: Script): boolean {
  const end = namedBlock(body, 'end');
  return !!end && !namedBlock(body, 'process') && usesIn('input', end, body, script).length > 0;
}

/** It is not in a function or a script block that is kept for later. */
function runsAtOnce(use: Node, begin: NamedBlock): boolean {
  for (let at: Node | null = use; at && at !== begin; at = at.parent) {
    if (at.kind === 'ScriptBlock' && runOf(at) !== 'inline' && runOf(at) !== 'child') return false;
  }
  return true;
}

/** Testing for a value is harmless, unless the command gives up when there is none. */
function needsValue(use: Variable): boolean {
  let node = outermost(use);
  let isTest = false;
  let isNegated = false;
  for (let parent = node.parent; parent; node = outermost(parent), parent = node.parent) {
    const step = testStep(parent, node);
    if (!step) break;
    isTest ||= step !== 'counts';
    if (step === 'negates') isNegated = !isNegated;
  }
  const { parent } = node;
  if (parent?.kind === 'Ternary' && parent.condition === node) return false;
  const clause = parent?.kind === 'If' ? parent.clauses.find(({ condition }) => condition === node) : undefined;
  return clause ? isNegated && givesUp(clause.body) : !isTest;
}

/** It collects what was given as an argument, or only colours a complaint about something else. */
function isHarmless(use: Variable): boolean {
  const { parent } = outermost(use);
  const block = closest(use, 'Block');
  return (
    (parent?.kind === 'Assignment' && parent.operator === '+=') ||
    (block !== null && isOnError(block) && givesUp(block))
  );
}

function isOnError(block: Block): boolean {
  const { parent } = block;
  return parent?.kind === 'If' || (parent?.kind === 'Try' && parent.body !== block);
}

/** How an expression passes on whether its operand has a value, if that is all that it does. */
function testStep(node: Node, operand: Node): 'keeps' | 'negates' | 'counts' | undefined {
  switch (node.kind) {
    case 'Unary':
      return node.operator === '-not' ? 'negates' : undefined;
    case 'Cast':
      return node.attribute.kind === 'TypeConstraint' && /^bool/i.test(node.attribute.type) ? 'keeps' : undefined;
    case 'Member':
      return /^(?:count|length|ispresent)$/.test(memberKey(node)) ? 'counts' : undefined;
    case 'Invoke':
      return node.isStatic && memberKey(node).startsWith('isnullor') ? 'negates' : undefined;
    case 'Binary': {
      if (isAndOr(node.operator) || node.operator === '-is') return 'keeps';
      const other = node.left === operand ? node.right : node.left;
      const isEmpty =
        isVariableNamed(other, 'null') || ((other.kind === 'String' || other.kind === 'Number') && !other.value);
      if (!isEmpty) return undefined;
      if (node.operator === '-eq') return 'negates';
      return node.operator === '-ne' || node.operator === '-gt' ? 'keeps' : undefined;
    }
    default:
      return undefined;
  }
}

function givesUp({ statements }: Block): boolean {
  return statements.some((statement) => {
    const command = soleCommand(statement);
    if (command) return /^(?:write-error|stop-\w*function)$/.test(wellKnownName(command));
    return statement.kind === 'Flow' && (statement.keyword === 'throw' || statement.keyword === 'exit');
  });
}

/** It is reached only after a test of the parameter, or of how the command was called. */
function isGuarded(use: Variable, begin: NamedBlock, script: Script): boolean {
  const mentions = script.outline.mentions(use.key);
  const asks = (condition: Node) => testsIn(condition, script).some(isAboutInput);
  const isAboutInput = (test: Node) =>
    ASKS_ABOUT_INPUT.test(textAt(script, test)) ||
    startingIn(test, mentions).some((other) => other.start < use.start && !needsValue(other));
  for (let at: Node | null = use; at && at !== begin; at = at.parent) {
    if (at.kind === 'If' && at.clauses.some(({ condition }) => condition.start <= use.start && asks(condition)))
      return true;
    if (at.kind === 'Switch' && asks(at.subject)) return true;
    if (at.kind === 'Ternary' && asks(at.condition)) return true;
  }
  return false;
}
