import { attributesNamed } from '../../signature/attributes.ts';
import { declarationsOf, membershipSpan, settingSpan, type Declaration } from '../../signature/declarations.ts';
import { setNamesOf } from '../../signature/sets.ts';
import { append, cached } from '../../text/groups.ts';
import type { Span } from '../../text/span.ts';
import type { Rule } from '../rule.ts';

const withSecondIn = (set: string) =>
  `function Get-Log {\n    param(\n        [Parameter(ParameterSetName = 'Range')]$From,\n        [Parameter(ParameterSetName = '${set}')]$To\n    )\n    "$From $To"\n}`;

export const setNamesDifferInCase: Rule = {
  id: 'set-names-differ-in-case',
  severity: 'warning',
  help: {
    what: 'Two names of parameter sets differ only in letter case.',
    why: "Unlike nearly everything else in PowerShell, set names are case-sensitive. These are two sets, so their parameters can't be given together.",
    bad: withSecondIn('range'),
    good: withSecondIn('Range'),
  },
  inScript(script, { report }) {
    for (const declaration of declarationsOf(script)) {
      const names = setNamesOf(declaration.signature);
      if (names.length < 2 || new Set(names.map((name) => name.toLowerCase())).size === names.length) continue;
      const places = placesOfSets(declaration);
      const usual = new Map<string, string>();
      // The commonest spelling is taken to be the one that was meant.
      for (const [name, spans] of [...places].sort(([, a], [, b]) => b.length - a.length)) {
        const meant = cached(usual, name.toLowerCase(), () => name);
        if (meant === name) continue;
        const message = `Set names are case-sensitive, so ${name} and ${meant} are two sets. Write '${meant}'.`;
        for (const at of spans) report({ at, message });
      }
    }
  },
};

function placesOfSets({ parameters, signature, body }: Declaration): Map<string, Span[]> {
  const places = new Map<string, Span[]>();
  for (const declared of parameters) {
    for (const membership of declared.parameter.memberships) {
      append(places, membership.set, membershipSpan(declared, membership, 'ParameterSetName'));
    }
  }
  const [binding] = attributesNamed(body.node.paramBlock?.attributes ?? [], 'CmdletBinding');
  if (binding && signature.defaultSet)
    append(places, signature.defaultSet, settingSpan(binding, 'DefaultParameterSetName'));
  return places;
}
