import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { signatureIn } from '../signature/read.ts';
import { outcomesOf } from './declarations/ask.ts';
import { RECORDED } from './declarations/recorded.ts';
import { checkWitnesses } from './declarations/witnesses.ts';
import { lacksPowerShell } from './powershell.ts';

const SETS = ['One', 'Two', 'Three'];
const rarely = (setting) => fc.constantFrom('', '', '', '', '', setting);

const settings = (position) =>
  fc
    .tuple(
      fc.constantFrom('', ', Mandatory'),
      rarely(`, Position = ${position}`),
      rarely(', ValueFromPipeline'),
      rarely(', ValueFromPipelineByPropertyName'),
    )
    .map((parts) => parts.join(''));

const parameter = (name, position) =>
  fc
    .tuple(fc.subarray(SETS), fc.array(settings(position), { minLength: 3, maxLength: 3 }))
    .map(
      ([sets, each]) =>
        `${sets.map((set, index) => `[Parameter(ParameterSetName = '${set}'${each[index]})]`).join('')}$${name}`,
    );

const declaration = fc
  .tuple(fc.constantFrom('', ...SETS, 'None'), ...['X', 'Y', 'Z'].map(parameter))
  .map(
    ([usual, ...parameters]) => `[CmdletBinding(DefaultParameterSetName = '${usual}')] param(${parameters.join(', ')})`,
  );

describe.skipIf(lacksPowerShell())('a live PowerShell', () => {
  test('still gives the recorded answers', () => {
    const outcomes = outcomesOf(RECORDED.map(([text]) => ({ declaration: text, calls: ['Test-Case'] })));
    expect(
      outcomes.map(([outcome], index) => [RECORDED[index][0], outcome.startsWith('set ') ? null : outcome]),
    ).toEqual(RECORDED);
  });

  test('confirms the witnesses of unreachable and ambiguous sets', () => {
    const numRuns = Number(process.env.CASES ?? 150);
    const signatures = fc.sample(declaration, { seed: Number(process.env.SEED ?? 1), numRuns }).map(signatureIn);
    const { ambiguous, unreachable, refuted } = checkWitnesses(signatures);
    console.info(`${numRuns} signatures: ${ambiguous} ambiguous calls, ${unreachable} unreachable sets`);
    expect(refuted).toEqual([]);
    expect(Math.min(ambiguous, unreachable)).toBeGreaterThan(numRuns / 20);
  }, 600_000);
});
