import { listOf } from '../../text/words.ts';
import type { Rule } from '../rule.ts';
import { isForwardedName, isReal, problemOf } from './failures.ts';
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
    if (!call || !isReal(call)) return;
    const { binding, failsEverywhere } = call.verdict;
    const failures =
      binding.outcome === 'binds'
        ? binding.risks
        : binding.outcome === 'fails' && failsEverywhere
          ? [binding.failure]
          : [];
    const strays = failures.filter((failure) => {
      if (!failure.key || !isForwardedName(failure)) return false;
      const parameter = callersParameter(call, failure.key.key);
      return failure.key.certain || !parameter || !isTested(parameter, call, forwarding);
    });
    const [first] = strays;
    if (!first) return;
    const names = strays.map(({ key }) => key?.key ?? '');
    const message =
      `This passes on ${listOf(names.map((name) => `-${name}`))}, which ${call.site.name ?? 'the command'} lacks, so it fails whenever ` +
      `${names.length > 1 ? 'one of them' : 'that'} is given. Take it out first: $null = $PSBoundParameters.Remove('${names[0]}').`;
    report({ ...problemOf(call, first), message });
  },
};
