import type { Call } from '../../project/project.ts';
import { declarationsOf, type Declaration } from '../../signature/declarations.ts';
import { isVariableNamed, textAt } from '../../signature/nodes.ts';
import { byProductOf } from '../../signature/output/by-products.ts';
import { emittersOf, isLast } from '../../signature/output/emitters.ts';
import { heldType } from '../../signature/output/held-types.ts';
import { emitsObjects, statementOutput } from '../../signature/output/output.ts';
import type { Script } from '../../summary/script.ts';
import type { Command, Node, ScriptBlock, Statement } from '../../syntax/tree.ts';
import { spanOf, type Span } from '../../text/span.ts';
import { sameName } from '../../text/words.ts';
import { runOf } from '../../values/blocks.ts';
import { hasSplat, memberKey, soleCommand, unwrap, wellKnownName, writesAside } from '../../values/well-known.ts';
import type { Problem } from '../finding.ts';
import type { Rule, ScriptContext } from '../rule.ts';
import { calleeOutput, calleeSignature } from '../shared/calls.ts';
import { abridgedSource, namesGivenTo } from '../shared/source.ts';
import { resultIn } from './results.ts';

/** A call, in a function that has a result, whose own output is not captured. */
interface UncapturedCall {
  call: number;
  at: Span;
  callee: string;
  caller: string;
  /** Text from it can't be part of the result. */
  textIsStray: boolean;
  /** It is a step on the way, so that objects from it can't be either. */
  objectsAreStray: boolean;
}

const LOGS = /^(?:write|log|trace|show|print|say)|(?:log|trace|message|msg|info|debug|verbose|status)$/;
/** Called for what they emit. */
const PRODUCES = /^(?:get|format|convert\w*|select|read|find|test|out)-/;
/** Called for what they change. */
const CHANGES = /^(?:new|set|add|remove|clear|rename|enable|disable|register|unregister)-/;
/** Methods that are called for what they return. */
const GIVES_VALUE = /^(?:to(?:string|array)|executescalar|readtoend|getstring)$/;
const SENTENCE = /[a-z]{2} +[a-z$'"{]|[a-z]\.\.\./i;

const withFolder = (statement: string) =>
  `function New-Workspace($Path) {\n    ${statement}\n    return [pscustomobject]@{ Path = $Path }\n}`;

export const strayOutput: Rule<UncapturedCall> = {
  id: 'stray-output',
  severity: 'warning',
  help: {
    what: "A value that nobody meant to emit joins a function's result: what a method such as `ArrayList.Add` returns, or a progress message.",
    why: 'A function returns everything that it emits, not only what follows `return`. Its caller gets an array with the stray values first.',
    bad: withFolder('New-Item $Path -ItemType Directory'),
    good: withFolder('$null = New-Item $Path -ItemType Directory'),
  },
  inScript(script, context) {
    for (const declaration of declarationsOf(script))
      if (declaration.body.definition) checkFunction(declaration, script, context);
    script.outline.bodies.forEach(({ node, definition }) => {
      if (!definition && isCaptured(node)) checkBlock(node, script, context);
    });
  },
  onFact(uncaptured, { callAt, report }) {
    const call = callAt(uncaptured.call);
    const message = call && messageFor(uncaptured, call);
    if (message) report({ at: uncaptured.at, message });
  },
};

function messageFor({ callee, caller, textIsStray, objectsAreStray }: UncapturedCall, call: Call): string | undefined {
  const output = calleeOutput(call);
  if (output === 'by-products')
    return `${callee} lets stray values out, and they join the result of ${caller}. Discard them there, or write $null = before this call.`;
  if (output === 'text' && textIsStray)
    return `The text that ${callee} emits joins the result of ${caller}. Make it use Write-Verbose or Write-Host.`;
  if (output === 'objects' && objectsAreStray && !emitsOnRequest(call))
    return `What ${callee} returns comes out ahead of the result of ${caller}. Write $null = before this call.`;
  return undefined;
}

function emitsOnRequest(call: Call): boolean {
  return !!calleeSignature(call)?.parameters.some(({ name }) => sameName(name, 'PassThru'));
}

function checkFunction(
  { body, name }: Declaration,
  script: Script,
  { keep, report }: ScriptContext<UncapturedCall>,
): void {
  const emitters = emittersOf(body.node);
  const results = emitters.flatMap((statement) => plainResultIn(statement) ?? []);
  const lastResult = results.at(-1)?.start ?? -1;
  const lastObjects = Math.max(lastResult, emitters.findLast(emitsObjects)?.start ?? -1);
  const givesData = areData(results, script);
  const usesReturn = results.some(({ parent }) => parent?.kind === 'Flow');

  for (const statement of emitters) {
    if (statement.kind === 'Flow') continue;
    const precedesResult = statement.end <= lastResult && !isLast(statement);
    const problems = byProductsOf(statement, precedesResult, name, script);
    for (const problem of problems) report(problem);
    if (problems.length > 0 || statement.end > lastObjects || isLast(statement)) continue;
    if (statementOutput(statement, script) === 'text') {
      const message = `This text joins the result of ${name}. Use Write-Verbose or Write-Host for messages.`;
      if (precedesResult && givesData && readsAsMessage(statement, script)) report({ at: statement, message });
      continue;
    }
    const command = soleCommand(statement);
    const key = command?.redirections.length === 0 ? wellKnownName(command) : '';
    if (!command || !key || PRODUCES.test(key) || writesAside(key)) continue;
    keep({
      call: command.start,
      at: spanOf(command.name),
      callee: abridgedSource(script, command.name),
      caller: name,
      textIsStray: precedesResult && (givesData || (usesReturn && LOGS.test(key))),
      objectsAreStray: CHANGES.test(key) && !sharesVerb(name, key) && !choosesOutput(command),
    });
  }
}

/** Each is known to be something other than text, or a list that could hold text. */
function areData(results: readonly Statement[], script: Script): boolean {
  const types = results.filter((result) => !isVariableNamed(result, 'null')).map((result) => heldType(result, script));
  return types.length > 0 && types.every((type) => type !== undefined && !/^(?:string|object\[\])/.test(type));
}

function readsAsMessage(statement: Statement, script: Script): boolean {
  const withoutCommand = textAt(script, statement).replace(/^\w[\w-]* /, '');
  return SENTENCE.test(withoutCommand);
}

/** `New-Team` may well be meant to give back what `New-Member` makes. */
function sharesVerb(caller: string, calleeKey: string): boolean {
  return caller.toLowerCase().startsWith(calleeKey.slice(0, calleeKey.indexOf('-') + 1));
}

/** It is run by a command whose output is assigned, as in `$names = Invoke-Command { … }`. */
function isCaptured(block: ScriptBlock): boolean {
  const command = block.parent?.kind === 'Command' ? block.parent : undefined;
  const assignment = command?.parent?.parent;
  if (assignment?.kind !== 'Assignment' || isVariableNamed(assignment.target, 'null')) return false;
  const isRun = command?.operator || ['child', 'isolated'].includes(runOf(block));
  return Boolean(isRun) && soleCommand(assignment.value) === command;
}

function checkBlock(block: ScriptBlock, script: Script, { report }: ScriptContext<UncapturedCall>): void {
  for (const statement of emittersOf(block)) {
    for (const problem of byProductsOf(statement, false, 'the script block', script)) report(problem);
  }
}

/** Those of the statement itself, or of the `ForEach-Object` block that it ends in. */
function byProductsOf(statement: Statement, precedesResult: boolean, owner: string, script: Script): Problem[] {
  const last = statement.kind === 'Pipeline' ? statement.elements.at(-1) : undefined;
  if (last?.kind === 'Command' && last.redirections.length === 0 && wellKnownName(last) === 'foreach-object') {
    const inner = last.elements.flatMap((element) => (element.kind === 'ScriptBlock' ? emittersOf(element) : []));
    return inner.flatMap((each) => byProductsOf(each, precedesResult, owner, script));
  }
  const byProduct = byProductOf(statement, script);
  if (!byProduct || (byProduct.mayBeResult && !precedesResult)) return [];
  return [
    {
      at: statement,
      message: `This emits ${byProduct.what}, which joins the output of ${owner}. Write $null = before it.`,
    },
  ];
}

/** The call asks for output, or turns it off, or may do so in a splat. */
function choosesOutput(command: Command): boolean {
  return (
    hasSplat(command) || namesGivenTo(command).some((name) => /^(?:passt|quiet|silent|nooutput|noresult)/.test(name))
  );
}

/** What a function plainly means to give back: what it returns, or a value that it ends with. */
function plainResultIn(statement: Statement): Statement | undefined {
  return statement.kind === 'Flow' || isValue(unwrap(statement)) ? resultIn(statement) : undefined;
}

function isValue(node: Node): boolean {
  if (node.kind === 'Cast') return node.operand.kind === 'Hashtable' || node.operand.kind === 'Variable';
  if (node.kind === 'ArrayLiteral') return node.items.length === 1;
  if (node.kind === 'Invoke') return GIVES_VALUE.test(memberKey(node));
  return node.kind === 'Variable' || node.kind === 'Hashtable' || node.kind === 'Member' || node.kind === 'Index';
}
