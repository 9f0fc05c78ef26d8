import type { Failure } from '../../binding/binding.ts';
import type { Call } from '../../project/project.ts';
import type { Parameter } from '../../signature/signature.ts';
import { listOf, sameName } from '../../text/words.ts';
import type { Rule } from '../rule.ts';
import { hasRival, isMeantToWork, linkToDeclaration } from '../shared/calls.ts';
import { takesRemaining } from '../shared/parameters.ts';
import { isForwardedName, problemOf } from './failures.ts';
import { callersParameter, forwardingsIn, isTested, type Forwarding } from './forwarding.ts';

const TARGET = 'function Get-Invoice {\n    [CmdletBinding()]\n    param($Customer)\n    $Customer\n}\n';
const WRAPPER = 'function Show-Invoice {\n    [CmdletBinding()]\n    param($Customer, [switch]$Wide)\n';

export const forwardedParameterUnknown: Rule<Forwarding> = {
  id: 'forwarded-parameter-unknown',
  severity: 'warning',
  help: {
    what: '`@PSBoundParameters` can carry a parameter that the command it is passed to lacks.',
    why: 'The wrapper works until somebody gives it that parameter. Then the inner call fails with `NamedParameterNotFound`.',
    bad: `${TARGET}${WRAPPER}    Get-Invoice @PSBoundParameters\n}`,
    good: `${TARGET}${WRAPPER}    $null = $PSBoundParameters.Remove('Wide')\n    Get-Invoice @PSBoundParameters\n}`,
  },
  inScript(script, { keep }) {
    for (const forwarding of forwardingsIn(script)) keep(forwarding);
  },
  onFact(forwarding, { callAt, report }) {
    const call = callAt(forwarding.call);
    if (!call || !isMeantToWork(call)) return;
    const strays = possibleFailures(call).filter((failure) => {
      if (!failure.key || !isForwardedName(failure)) return false;
      const parameter = callersParameter(call, failure.key.key);
      return failure.key.certain || !parameter || !isTested(parameter, call, forwarding);
    });
    const names = [...strays.map(({ key }) => key?.key ?? ''), ...(losesWhatIf(call, forwarding) ? ['WhatIf'] : [])];
    if (names.length === 0) return;
    const message =
      `This passes on ${listOf(names.map((name) => `-${name}`))}, which ${call.site.name ?? 'the command'} lacks, so it fails whenever ` +
      `${names.length > 1 ? 'one of them' : 'that'} is given. Take it out first: $null = $PSBoundParameters.Remove('${names[0]}').`;
    const [first] = strays;
    const at = call.site.arguments.find(({ kind }) => kind === 'splat') ?? call.site;
    report(first ? { ...problemOf(call, first), message } : { at, message, related: linkToDeclaration(call) });
  },
};

function possibleFailures({ verdict: { binding, failsEverywhere } }: Call): readonly Failure[] {
  if (binding.outcome === 'binds') return binding.risks;
  return binding.outcome === 'fails' && failsEverywhere ? [binding.failure] : [];
}

/** `SupportsShouldProcess` gives the wrapper a `-WhatIf` that it never declares, and forwards with the rest. */
function losesWhatIf(call: Call, { tested }: Forwarding): boolean {
  const { caller, target, verdict } = call;
  if (target.kind !== 'project' || verdict.binding.outcome !== 'binds' || hasRival(call)) return false;
  if (!caller?.definition.signature.supports.includes('ShouldProcess')) return false;
  if (tested.some((word) => /^(?:whatif|whatifpreference|shouldprocess)$/.test(word))) return false;
  const { advanced, open, supports, parameters } = target.command.definition.signature;
  const takesIt = (parameter: Parameter) => sameName(parameter.name, 'WhatIf') || takesRemaining(parameter);
  return advanced && !open && !supports.includes('ShouldProcess') && !parameters.some(takesIt);
}
