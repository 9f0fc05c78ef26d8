import type { Argument } from '../binding/invocation.ts';
import type { Command, CommandParameter, Expression, Node } from '../syntax/tree.ts';
import { holderOf } from '../syntax/walk.ts';
import { arrayValue, stringValue, UNKNOWN, type Value } from '../values/value.ts';
import { memberKey } from '../values/well-known.ts';
import { branchAround } from './branches.ts';
import { defaultsReader } from './defaults.ts';
import { isMeantToFail } from './expected-failures.ts';
import { suspectDrives } from './provider-drives.ts';
import { perScript, type Script } from './script.ts';
import type { CallSite } from './summary.ts';
import { versionsAt } from './version-checks.ts';

/** Every command in the file, in the order of `outline.all('Command')`. */
export function readCalls(script: Script): CallSite[] {
  const defaultsAt = defaultsReader(script);
  const calls = script.outline.all('Command').map((command): CallSite => ({
    start: command.start,
    end: command.end,
    name: command.name.kind === 'String' ? command.name.value : null,
    nameEnd: command.name.end,
    operator: command.operator,
    body: command.blockIndex,
    origin: null,
    excused: isMeantToFail(command, script),
    isConditional: branchAround(command, 'changes') !== null,
    versions: versionsAt(script, command),
    arguments: command.elements.map((element) => argumentOf(element, script)),
    input: inputOf(command, script),
    defaults: defaultsAt(command),
  }));
  suspectDrives(calls, script);
  return calls;
}

function argumentOf(element: CommandParameter | Expression, script: Script): Argument {
  const { start, end } = element;
  if (element.kind === 'CommandParameter') {
    return {
      kind: 'name',
      name: element.name,
      value: element.value && argumentValue(element.value, script),
      start,
      end,
    };
  }
  const isSplat = element.kind === 'Variable' && element.splatted;
  return isSplat
    ? {
        kind: 'splat',
        name: element.prefix === 'outer' ? '' : element.name,
        value: script.valueOf(element),
        start,
        end,
      }
    : { kind: 'value', name: '', value: argumentValue(element, script), start, end };
}

/** A bare number keeps its spelling. */
function argumentValue(node: Expression, script: Script): Value {
  if (node.kind === 'String') return stringValue(node.value);
  const value = script.valueOf(node);
  if (node.kind === 'ArrayLiteral' && value.kind === 'array') {
    return arrayValue(
      value.items.map((item, index) => spelled(item, node.items[index], script)),
      value.open,
    );
  }
  return spelled(value, node, script);
}

function spelled(value: Value, node: Expression | undefined, { text }: Script): Value {
  if (value.kind !== 'number' || node?.kind !== 'Number') return value;
  const written = text.slice(node.start, node.end);
  return written === String(value.value) ? value : { ...value, text: written };
}

function inputOf(command: Command, script: Script): Value | null {
  if (command.parent?.kind !== 'Pipeline') return null;
  const { elements } = command.parent;
  const first = elements[0];
  if (!first || first === command) return isStepped(command, script) ? UNKNOWN : null;
  return elements[1] === command && first.kind !== 'Command' ? script.valueOf(first) : UNKNOWN;
}

/** `{ Sort-Object }.GetSteppablePipeline()` is given its input later. The block may wait in a variable. */
function isStepped({ parent }: Command, script: Script): boolean {
  const block = parent?.parent?.parent;
  if (block?.kind !== 'ScriptBlock' || block.parent?.kind === 'Command') return false;
  const stepped = steppedIn(script);
  if (stepped.size === 0) return false;
  let value: Node = block;
  while (value.parent && bareBlock(value.parent) === block) value = value.parent;
  return stepped.has(holderOf(value)?.key ?? block);
}

/** The blocks that a file steps through, and the keys of the variables that hold such. */
const steppedIn = perScript(({ outline }) => {
  const steps = outline.all('Invoke').filter((node) => memberKey(node) === 'getsteppablepipeline');
  return new Set(
    steps.map(({ target }) => bareBlock(target)).map((node) => (node.kind === 'Variable' ? node.key : node)),
  );
});

function bareBlock(node: Node): Node {
  if (node.kind === 'Paren') return bareBlock(node.inner);
  return node.kind === 'Invoke' && memberKey(node) === 'getnewclosure' ? bareBlock(node.target) : node;
}
