import { declarationsOf } from '../../signature/declarations.ts';
import { emittersOf } from '../../signature/output/emitters.ts';
import { heldType } from '../../signature/output/held-types.ts';
import { typeKey } from '../../signature/type-names.ts';
import type { Script } from '../../summary/script.ts';
import type { Statement } from '../../syntax/tree.ts';
import { unwrap } from '../../values/well-known.ts';
import type { Rule } from '../rule.ts';
import { abridgedSource } from '../shared/source.ts';
import { resultIn } from './results.ts';

const COLLECTION = /\[\]$|^array$|(?:^|\.)(?:arraylist$|(?:list|hashset|collection)(?:`1)?\[)/;

const returning = (result: string) =>
  `function Get-Tags {\n    [OutputType([string[]])]\n    param($Text)\n    $tags = @($Text -split ',')\n    return ${result}\n}`;

export const arrayOutputUnrolled: Rule = {
  id: 'array-output-unrolled',
  severity: 'hint',
  help: {
    what: "A function's `[OutputType()]` promises an array, but it emits the array's items.",
    why: 'PowerShell unrolls what a function emits, so one item comes back as a scalar and none as `$null`. A comma in front keeps the array whole.',
    bad: returning('$tags'),
    good: returning(', $tags'),
  },
  inScript(script, { report }) {
    for (const { body, signature, name } of declarationsOf(script)) {
      const { outputTypes } = signature;
      if (outputTypes.length === 0 || !outputTypes.every((type) => COLLECTION.test(typeKey(type)))) continue;
      for (const statement of emittersOf(body.node)) {
        const result = resultIn(statement);
        if (!result || !mayComeBackShort(result, script)) continue;
        const whole = `, ${abridgedSource(script, result)}`;
        report({
          at: result,
          message: `${name} promises an array, but one item comes back alone and none as $null. Write ${whole} to keep it whole.`,
        });
      }
    }
  },
};

function mayComeBackShort(result: Statement, script: Script): boolean {
  // Either it is wrapped with a comma, or it has several items.
  if (unwrap(result).kind === 'ArrayLiteral' || !COLLECTION.test(heldType(result, script) ?? '')) return false;
  const value = script.valueOf(result);
  return value.kind !== 'array' || (value.items.length < 2 && value.items[0]?.kind !== 'array');
}
