// Puts the witnesses of `unreachable-set` and `ambiguous-sets` to PowerShell, on functions rebuilt from binding facts.
import { ambiguousCall, unreachableSets } from '../../../core/rules/declarations/set-proofs.ts';
import { isSwitch } from '../../../core/signature/parameter.ts';
import type { Membership, Parameter, Signature } from '../../../core/signature/signature.ts';
import { outcomesOf } from './ask.ts';

/** Up to this many parameters, every call is tried against a set that is said to be unreachable. */
const MOST_EXHAUSTED = 6;

export function checkWitnesses(signatures: Signature[]) {
  const claims = signatures.flatMap(claimsAbout);
  const answers = outcomesOf(claims);
  return {
    ambiguous: claims.filter(({ kind }) => kind === 'ambiguous').length,
    unreachable: claims.filter(({ kind }) => kind === 'unreachable').length,
    refuted: claims.flatMap(({ declaration, calls, holds }, index) =>
      answers[index].flatMap((outcome, call) =>
        holds(outcome, call) ? [] : `${declaration}\n${calls[call]} → ${outcome}`,
      ),
    ),
  };
}

function claimsAbout(signature: Signature) {
  const declaration = rebuild(signature);
  const ambiguous = [ambiguousCall(signature) ?? []].flat().map(({ given }) => ({
    kind: 'ambiguous',
    declaration,
    calls: [callWith(given)],
    holds: (outcome: string) => outcome === 'AmbiguousParameterSet',
  }));
  const unreachable = unreachableSets(signature).map(({ set, given, winner }) => {
    const expected = winner === null ? ['AmbiguousParameterSet'] : [`set ${winner}`, 'MissingMandatoryParameter'];
    return {
      kind: 'unreachable',
      declaration,
      calls: [callWith(given), ...everyCall(signature)],
      holds: (outcome: string, call: number) => (call === 0 ? expected.includes(outcome) : outcome !== `set ${set}`),
    };
  });
  return [...ambiguous, ...unreachable];
}

function everyCall({ parameters }: Signature): string[] {
  if (parameters.length > MOST_EXHAUSTED) return [];
  const inputs = ['', '1 | ', ...parameters.map(({ name }) => `[pscustomobject]@{ ${name} = 1 } | `)];
  const subsets = parameters.reduce<Parameter[][]>((all, next) => all.flatMap((some) => [some, [...some, next]]), [[]]);
  return subsets.flatMap((given) =>
    inputs.flatMap((input) => ['', ' 1', ' 1 1'].map((rest) => input + callWith(given) + rest)),
  );
}

function callWith(given: Parameter[]): string {
  return ['Test-Case', ...given.map((parameter) => `-${parameter.name}${isSwitch(parameter) ? '' : ' 1'}`)].join(' ');
}

function rebuild({ defaultSet, parameters }: Signature): string {
  const declared = parameters.map(
    (parameter) =>
      `${parameter.memberships.map(attributeFor).join('')}${isSwitch(parameter) ? '[switch]' : ''}$${plain(parameter.name)}`,
  );
  return `[CmdletBinding(${defaultSet ? `DefaultParameterSetName = '${plain(defaultSet)}'` : ''})] param(${declared.join(', ')})`;
}

function attributeFor({ set, mandatory, position, fromPipeline, byPropertyName, remaining }: Membership): string {
  const settings = [
    `ParameterSetName = '${plain(set)}'`,
    position !== null && `Position = ${position}`,
    mandatory && 'Mandatory',
    fromPipeline && 'ValueFromPipeline',
    byPropertyName && 'ValueFromPipelineByPropertyName',
    remaining && 'ValueFromRemainingArguments',
  ];
  return `[Parameter(${settings.filter(Boolean).join(', ')})]`;
}

/** The rebuilt function is run, so nothing but a plain name may get into it. */
function plain(name: string): string {
  if (/[^\w -]/.test(name)) throw new Error(`Can't rebuild a function with the name ${name}.`);
  return name;
}
