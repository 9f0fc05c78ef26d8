// What a file's own statements say about how it is used.
import type { Node, Statement } from '../syntax/tree.ts';
import { holderOf } from '../syntax/walk.ts';
import { startingIn } from '../text/search.ts';
import { branchesOf, catchesMissingCommand, workIn } from '../values/control.ts';
import { isInCondition } from '../values/flow.ts';
import { given, wellKnownName } from '../values/well-known.ts';
import type { Script } from './script.ts';

const SETS_UP =
  /^(?:import-|export-modulemember$|add-type$|set-strictmode$|(?:set|new)-(?:alias|variable)$|register-|update-(?:type|format)data$|write-(?:verbose|debug)$)/;
/** A `try` with more statements is a general handler, and is not there for one command. */
const MOST_PROBING = 3;

/** Its top level runs commands for their effect, rather than only declaring, loading and assigning. */
export function doesWork({ root }: Script): boolean {
  return root.blocks.some(({ statements }) => statements.some(isWork));
}

export function isWork(statement: Statement): boolean {
  switch (statement.kind) {
    case 'Pipeline':
      return statement.elements.some(hasEffect) && !isLoaderLoop(statement);
    case 'PipelineChain':
      return true;
    case 'If':
      return branchesOf(statement).some((body) => body.statements.some(isWork));
    case 'Switch':
      return statement.clauses.some(({ body }) => body.statements.some(isWork));
    case 'For':
    case 'ForEach':
    case 'While':
    case 'Try':
      return statement.body.statements.some(isWork);
    case 'String':
    case 'ExpandableString':
      return true;
    default:
      return false;
  }
}

function hasEffect(stage: Node): boolean {
  return stage.kind === 'Command' && stage.operator !== '.' && !SETS_UP.test(wellKnownName(stage));
}

/** `Get-ChildItem … | ForEach-Object { . $_ }` */
function isLoaderLoop({ elements }: Statement & { kind: 'Pipeline' }): boolean {
  const last = elements.at(-1);
  const block = last?.kind === 'Command' && wellKnownName(last) === 'foreach-object' ? last.elements.at(-1) : undefined;
  const statements = block?.kind === 'ScriptBlock' ? (block.blocks[0]?.statements ?? []) : [];
  return statements.some(({ kind }) => kind === 'Pipeline' || kind === 'Try') && !statements.some(isWork);
}

/**
 * The names given to `Get-Command` or to `Test-Path function:…`, tested or kept as `${function:…}`, or called in a `try` that
 * reckons with a command's not being found.
 */
export function probedCommands({ outline }: Script): Set<string> {
  const names = new Set<string>();
  for (const command of outline.commandsNamed('get-command', 'test-path', 'get-item')) {
    const name = wellKnownName(command);
    const { values } = given(command, { positional: ['name'], named: ['path', 'literalpath'] });
    const node = values.get('name') ?? values.get('path') ?? values.get('literalpath');
    const text = node?.kind === 'String' ? node.value.toLowerCase() : '';
    const probed = name === 'get-command' ? text : /^(?:function|alias):[\\/]?(.+)/.exec(text)?.[1];
    if (probed) names.add(probed);
  }
  outline.all('Variable').forEach((variable) => {
    if (variable.prefix === 'function' && (isInCondition(variable) || holderOf(variable))) names.add(variable.key);
  });
  for (const { body } of outline.all('Try').filter(catchesMissingCommand)) {
    if (workIn(body).length > MOST_PROBING) continue;
    for (const { key } of startingIn(body, outline.all('Command'))) names.add(key);
  }
  return names;
}
