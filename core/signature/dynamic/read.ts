// Follows a `dynamicparam` block, without running it, to the parameters that it returns.
import type { Script } from '../../summary/script.ts';
import type { NamedBlock, Statement } from '../../syntax/tree.ts';
import type { Parameter } from '../signature.ts';
import { evaluate } from './expressions.ts';
import { merged, parameterOf } from './parameters.ts';
import { runStatements } from './statements.ts';
import { isNull, type Item, type Reader, UNKNOWN_THING } from './things.ts';
import { assignVariable } from './variables.ts';

export interface DynamicBlock {
  parameters: Parameter[];
  /** It may return others. */
  open: boolean;
  /** It makes parameters, and is sure never to return a dictionary. */
  returnsNoDictionary: boolean;
}

const MOST_STEPS = 20_000;
const MOST_DEPTH = 150;

export function readDynamicBlock(block: NamedBlock, script: Script): DynamicBlock {
  const reader = createReader(script);
  for (const { variable } of script.outline.bodyOf(block).node.paramBlock?.parameters ?? []) {
    assignVariable(variable.key, UNKNOWN_THING, reader);
  }
  const output = reader.run(block.statements).filter(({ thing }) => !isNull(thing));

  const byName = new Map<string, Parameter>();
  for (const { thing, when } of output) {
    if (thing.kind === 'unknown') reader.lost = true;
    if (thing.kind !== 'dictionary') continue;
    for (const item of thing.items) {
      const parameter = parameterOf(item.thing, [...new Set([...item.when, ...when])], reader);
      if (!parameter) continue;
      const key = parameter.name.toLowerCase();
      byName.set(key, merged(byName.get(key), parameter));
    }
  }
  const returnsDictionary = output.some(({ thing }) => thing.kind === 'dictionary' || thing.kind === 'unknown');
  return {
    parameters: [...byName.values()],
    open: reader.lost,
    returnsNoDictionary: reader.built.length > 0 && !returnsDictionary,
  };
}

function createReader(script: Script): Reader {
  let steps = 0;
  let depth = 0;
  function withinBudget<T>(follow: () => T, givenUp: T): T {
    if (++steps > MOST_STEPS || depth > MOST_DEPTH) {
      reader.lost = true;
      return givenUp;
    }
    depth++;
    const result = follow();
    depth--;
    return result;
  }
  function outputOf(statements: readonly Statement[]): Item[] {
    const { path } = reader;
    const output: Item[] = [];
    runStatements(statements, output, reader);
    reader.path = path;
    steps += output.length;
    return output;
  }
  const reader: Reader = {
    script,
    scope: { parent: null, variables: new Map() },
    path: [],
    built: [],
    lost: false,
    evaluate: (node) => withinBudget(() => evaluate(node, reader), UNKNOWN_THING),
    run: (statements) => withinBudget(() => outputOf(statements), [{ thing: UNKNOWN_THING, when: reader.path }]),
  };
  return reader;
}
