import { type Declaration, declarationsOf } from '../../signature/declarations.ts';
import { isVariable, sourceOf } from '../../signature/nodes.ts';
import { byProductOf } from '../../signature/output/by-products.ts';
import { emittersOf, isLast } from '../../signature/output/emitters.ts';
import { heldType } from '../../signature/output/held-types.ts';
import { statementOutput } from '../../signature/output/output.ts';
import type { Script } from '../../summary/script.ts';
import type { Node, Statement } from '../../syntax/tree.ts';
import { type Span, spanOf } from '../../text/span.ts';
import { abridge } from '../../text/words.ts';
import { soleCommand, unwrap, wellKnownName } from '../../values/well-known.ts';
import type { Rule, ScriptContext } from '../rule.ts';
import { calleeOutput } from './callee-output.ts';

/** A call, in a function that has a result, whose own output is not captured. */
interface UncapturedCall {
  call: number;
  at: Span;
  callee: string;
  caller: string;
  /** Text from it can't be part of the result. */
  textIsStray: boolean;
}

const LOGS = /^(?:write|log|trace|show|print|say)|(?:log|trace|message|msg|info|debug|verbose|status)$/;
/** Called for what they emit. */
const PRODUCES = /^(?:get|format|convert\w*|select|read|find|test|out)-/;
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
  },
  onFact({ call, at, callee, caller, textIsStray }, context) {
    const output = calleeOutput(call, context);
    if (output === 'by-products') {
      const message = `${callee} lets stray values out, and they join the result of ${caller}. Discard them there, or write $null = before this call.`;
      context.report({ at, message });
    } else if (output === 'text' && textIsStray) {
      const message = `The text that ${callee} emits joins the result of ${caller}. Make it use Write-Verbose or Write-Host.`;
      context.report({ at, message });
    }
  },
};

function checkFunction(
  { body, name }: Declaration,
  script: Script,
  { keep, report }: ScriptContext<UncapturedCall>,
): void {
  const emitters = emittersOf(body.node);
  const results = emitters.flatMap((statement) => resultOf(statement) ?? []);
  const lastResult = results.at(-1)?.start ?? -1;
  const types = results.filter((result) => !isVariable(result, 'null')).map((result) => heldType(result, script));
  const isData = types.length > 0 && types.every((type) => type !== undefined && !/^(?:string|object\[\])/.test(type));
  const isReturned = results.some(({ parent }) => parent?.kind === 'Flow');

  for (const statement of emitters) {
    if (statement.kind === 'Flow') continue;
    const precedesResult = statement.end <= lastResult && !isLast(statement);
    const byProduct = byProductOf(statement, script);
    if (byProduct) {
      if (byProduct.mayBeResult && !precedesResult) continue;
      report({
        at: statement,
        message: `This emits ${byProduct.what}, which joins the output of ${name}. Write $null = before it.`,
      });
      continue;
    }
    if (!precedesResult) continue;
    if (statementOutput(statement, script) === 'text') {
      if (!isData || !SENTENCE.test(sourceOf(script, statement).replace(/^\w[\w-]* /, ''))) continue;
      report({
        at: statement,
        message: `This text joins the result of ${name}. Use Write-Verbose or Write-Host for messages.`,
      });
      continue;
    }
    const command = soleCommand(statement);
    const key = command?.redirections.length === 0 ? wellKnownName(command) : '';
    if (!command || !key || PRODUCES.test(key) || /^write-(?:host|verbose|warning|debug|error)$/.test(key)) continue;
    const callee = abridge(sourceOf(script, command.name));
    keep({
      call: command.start,
      at: spanOf(command.name),
      callee,
      caller: name,
      textIsStray: isData || (isReturned && LOGS.test(key)),
    });
  }
}

/** What a function plainly means to give back: what it returns, or a value that it ends with. */
function resultOf(statement: Statement): Statement | undefined {
  if (statement.kind === 'Flow') return (statement.keyword === 'return' && statement.value) || undefined;
  return isValue(unwrap(statement)) && isLast(statement) ? statement : undefined;
}

function isValue(node: Node): boolean {
  if (node.kind === 'Cast') return node.operand.kind === 'Hashtable' || node.operand.kind === 'Variable';
  if (node.kind === 'ArrayLiteral') return node.items.length === 1;
  return node.kind === 'Variable' || node.kind === 'Hashtable';
}
