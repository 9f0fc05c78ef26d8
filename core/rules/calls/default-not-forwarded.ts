import { takesInput } from '../../signature/parameter.ts';
import { membershipIn } from '../../signature/sets.ts';
import { abridge } from '../../text/words.ts';
import type { Rule } from '../rule.ts';
import { hasRival, isMeantToWork, linkToDeclaration } from '../shared/calls.ts';
import { isMandatoryInSomeSet } from '../shared/parameters.ts';
import { callersParameter, forwardingsIn, isTested, type Forwarding } from './forwarding.ts';

const TARGET = 'function Send-Alert {\n    param([Parameter(Mandatory)][string]$Channel)\n    $Channel\n}\n';
const WRAPPER = "function Send-TeamAlert {\n    param([string]$Channel = 'operations')\n";

export const defaultNotForwarded: Rule<Forwarding> = {
  id: 'default-not-forwarded',
  severity: 'warning',
  help: {
    what: "A wrapper's parameter has a default value, and `@PSBoundParameters` is what should carry it to a command that requires it.",
    why: '`$PSBoundParameters` holds only what the caller gave. When the default is relied on, the inner command stops to ask for the value.',
    bad: `${TARGET}${WRAPPER}    Send-Alert @PSBoundParameters\n}`,
    good: `${TARGET}${WRAPPER}    $PSBoundParameters['Channel'] = $Channel\n    Send-Alert @PSBoundParameters\n}`,
  },
  inScript(script, { keep }) {
    for (const forwarding of forwardingsIn(script)) keep(forwarding);
  },
  onFact(forwarding, { callAt, report }) {
    const call = callAt(forwarding.call);
    const binding = call?.verdict.binding;
    if (!call || binding?.outcome !== 'binds' || !isMeantToWork(call) || call.site.defaults || hasRival(call)) return;
    for (const splat of call.site.arguments) {
      if (splat.kind !== 'splat' || splat.value?.kind !== 'table') continue;
      for (const { key, start, forwarded, certain } of splat.value.entries) {
        const own = forwarded && !certain ? callersParameter(call, key) : undefined;
        if (!own?.default || own.default.value.kind === 'null' || isTested(own, call, forwarding)) continue;
        const needed = binding.bound.find((bound) => bound.by === 'splat' && bound.start === start)?.parameter;
        const mayBePiped = call.site.input && needed && takesInput(needed);
        if (!needed || mayBePiped || isMandatoryInSomeSet(own)) continue;
        if (!binding.sets.every((set) => membershipIn(needed, set)?.mandatory)) continue;
        const message =
          `${call.site.name ?? 'The command'} requires -${needed.name}, and $PSBoundParameters leaves out its default here, ${abridge(own.default.text)}. ` +
          `Add it first: $PSBoundParameters['${own.name}'] = $${own.name}.`;
        const related = [{ file: call.file, start: own.start, end: own.end, label: 'The default is here' }];
        report({ at: splat, message, related: [...related, ...linkToDeclaration(call, needed)] });
      }
    }
  },
};
