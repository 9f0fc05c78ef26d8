// What a statement or a body emits, in broad terms.
import type { Script } from '../../summary/script.ts';
import type { Command, Pipeline, Redirection, ScriptBlock, Statement } from '../../syntax/tree.ts';
import { startingIn } from '../../text/search.ts';
import { hasSplat, memberKey, soleCommand, unwrap, wellKnownName, writesAside } from '../../values/well-known.ts';
import { typeKey } from '../type-names.ts';
import { byProductOf } from './by-products.ts';
import { emittersOf } from './emitters.ts';
import { heldType } from './held-types.ts';

/**
 * `by-products` are values such as the index from `ArrayList.Add`. `objects` is a result that is plainly meant. `other`
 * is anything else, or unknown.
 */
export type Output = 'nothing' | 'by-products' | 'text' | 'objects' | 'other';

const RANK: readonly Output[] = ['nothing', 'by-products', 'text'];

const SILENT =
  /^(?:out-(?:null|file|host|printer)|export-(?:csv|clixml)|remove-(?:item|itemproperty|variable|module|job|pssession)|start-sleep|set-(?:strictmode|executionpolicy)|unblock-file|send-mailmessage|clear-(?:content|item))$/;
const SILENT_WITHOUT_PASS_THRU =
  /^(?:(?:set|add)-content|(?:copy|move|rename|set)-item|set-(?:itemproperty|variable|location|alias|acl|clipboard)|(?:push|pop)-location|new-(?:variable|alias)|add-(?:member|type)|(?:start|stop|restart|set)-service|(?:start|stop)-process|import-module|out-gridview|(?:expand|compress)-archive)$/;

export function outputOf(block: ScriptBlock, script: Script): Output {
  const emitters = emittersOf(block);
  let output: Output = 'nothing';
  for (const statement of emitters) {
    const next = statementOutput(statement, script);
    if (next === 'text' && standsInForHost(statement)) continue;
    if (next === 'other') return emitters.some(emitsObjects) ? 'objects' : next;
    if (RANK.indexOf(next) > RANK.indexOf(output)) output = next;
  }
  // It may write to the pipeline from anywhere.
  const writesObjects = startingIn(block, script.outline.mentions('pscmdlet')).some(
    ({ parent }) => parent?.kind === 'Invoke' && memberKey(parent) === 'writeobject',
  );
  return writesObjects ? 'other' : output;
}

/** It is in the `catch` around a lone `Write-Host` or the like, for hosts that lack that. */
function standsInForHost({ parent }: Statement): boolean {
  const attempt = parent?.parent;
  if (attempt?.kind !== 'Try' || parent === attempt.body || parent === attempt.finally) return false;
  const [only, more] = attempt.body.statements;
  const command = only && !more ? soleCommand(only) : undefined;
  return !!command && writesAside(wellKnownName(command));
}

/** A new object, or what a `Get-` or `Select-` command finds. */
export function emitsObjects(statement: Statement): boolean {
  const node = statement.kind === 'Flow' && statement.keyword === 'return' ? statement.value : statement;
  if (node?.kind === 'Cast') return node.operand.kind === 'Hashtable';
  const stages = node?.kind === 'Pipeline' ? node.elements : [];
  const last = stages.findLast(
    (stage) => stage.kind !== 'Command' || !/^(?:where|sort)-object$/.test(wellKnownName(stage)),
  );
  return last?.kind === 'Command' && last.redirections.length === 0 && /^(?:get|select)-/.test(wellKnownName(last));
}

export function statementOutput(node: Statement, script: Script): Output {
  switch (node.kind) {
    case 'Flow':
      if (node.keyword !== 'return' || !node.value) return 'nothing';
      return statementOutput(node.value, script) === 'nothing' ? 'nothing' : 'other';
    case 'Assignment':
      return 'nothing';
    case 'Unary':
      return node.operator === '++' || node.operator === '--' ? 'nothing' : 'other';
    case 'Cast':
      return node.attribute.kind === 'TypeConstraint' && typeKey(node.attribute.type) === 'void' ? 'nothing' : 'other';
    case 'Invoke':
      if (byProductOf(node, script)) return 'by-products';
      return /^(?:add|addrange)$/.test(memberKey(node)) &&
        /(?:^|\.)(?:list\[|arraylist$|hashtable$)/.test(heldType(node.target, script) ?? '')
        ? 'nothing'
        : 'other';
    case 'Pipeline':
      return pipelineOutput(node, script);
    default:
      return isText(node, script) ? 'text' : 'other';
  }
}

/** Built-in commands are taken by name. */
export function commandOutput(command: Command, script: Script): Output {
  const { elements, redirections } = command;
  if (redirections.some(({ operator }) => operator.includes('&'))) return 'other';
  if (redirections.some(takesOutput)) return 'nothing';
  const key = wellKnownName(command);
  if (writesAside(key) || SILENT.test(key)) return 'nothing';
  const first = elements.find((element) => element.kind !== 'CommandParameter');
  if (key === 'write-output') return first && isText(first, script) ? 'text' : 'other';
  if (hasSplat(command)) return 'other';
  if (SILENT_WITHOUT_PASS_THRU.test(key) || savesDownload(key, command)) {
    const passes = elements.some(
      (element) => element.kind === 'CommandParameter' && /^(?:pa?$|pas|outputmode|ascustom)/i.test(element.name),
    );
    return passes ? 'other' : 'nothing';
  }
  if (key !== 'foreach-object' || !first) return 'other';
  const isSilent = elements.every((element) =>
    element.kind === 'CommandParameter'
      ? !element.value && /^(?:begin|process|end)$/i.test(element.name)
      : element.kind === 'ScriptBlock' && outputOf(element, script) === 'nothing',
  );
  return isSilent ? 'nothing' : 'other';
}

function savesDownload(key: string, { elements }: Command): boolean {
  return (
    /^invoke-(?:webrequest|restmethod)$/.test(key) &&
    elements.some((element) => element.kind === 'CommandParameter' && /^outf/i.test(element.name))
  );
}

export function takesOutput({ operator }: Redirection): boolean {
  return /^[1*]?>>?$/.test(operator);
}

function pipelineOutput({ elements, redirections, background }: Pipeline, script: Script): Output {
  const last = elements.at(-1);
  if (background) return 'other';
  if (last?.kind !== 'Command') return redirections.some(takesOutput) ? 'nothing' : 'other';
  const [first] = elements;
  const passesText = /^(?:write-output|tee-object)$/.test(wellKnownName(last)) && elements.length === 2;
  if (passesText && first?.kind !== 'Command' && first && isText(first, script) && last.redirections.length === 0)
    return 'text';
  return commandOutput(last, script);
}

function isText(written: Statement, script: Script): boolean {
  const node = unwrap(written);
  if (node.kind === 'Binary') return node.operator === '-f' || (node.operator === '+' && isText(node.left, script));
  return node.kind !== 'Pipeline' && heldType(node, script) === 'string';
}
