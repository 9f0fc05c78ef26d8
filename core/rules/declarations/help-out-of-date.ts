import { declarationsOf, type Declaration } from '../../signature/declarations.ts';
import { describedNames, findHelp } from '../../signature/help.ts';
import type { Script } from '../../summary/script.ts';
import { abridge, nearest } from '../../text/words.ts';
import type { Problem } from '../finding.ts';
import type { Rule } from '../rule.ts';
import { allParameters } from '../shared/parameters.ts';
import { usesInBody } from '../shared/source.ts';

/** Entries that people write where there is no parameter to describe. */
const PLACEHOLDER = /^(?:none|na|commonparameters|)$/;

const withHelpFor = (name: string) =>
  `function Lock-Door {\n    <#\n    .SYNOPSIS\n    Locks a door.\n    .PARAMETER ${name}\n    Which door.\n    #>\n    param($Name)\n    $Name\n}`;

export const helpOutOfDate: Rule = {
  id: 'help-out-of-date',
  severity: 'hint',
  help: {
    what: 'The help has a `.PARAMETER` entry for a parameter that does not exist.',
    why: '`Get-Help` drops the entry, so the real parameter goes undescribed, and people who read the comment are misled.',
    bad: withHelpFor('Door'),
    good: withHelpFor('Name'),
  },
  inScript(script, { report }) {
    for (const declaration of declarationsOf(script)) {
      if (!declaration.signature.open) for (const problem of staleEntries(declaration, script)) report(problem);
    }
  },
};

function staleEntries({ body, signature }: Declaration, script: Script): Problem[] {
  const help = body.parent && !body.definition ? null : findHelp(body, script);
  if (!help) return [];
  const written = describedNames(help);
  const declared = new Set(allParameters(signature).map(({ name }) => name));
  if (written.every(({ name }) => declared.has(name))) return [];
  const entries = written.map((at) => ({ at, key: keyOf(at.name) }));
  const known = new Set(allParameters(signature).map(({ name }) => keyOf(name)));
  const stale = entries.filter(({ key }) => !known.has(key) && !PLACEHOLDER.test(key));
  // It may take its arguments apart by itself.
  if (stale.length === 0 || (!signature.advanced && usesInBody('args', body, script).length > 0)) return [];

  const described = new Set(entries.map(({ key }) => key));
  const undescribed = signature.parameters.filter(({ name }) => !described.has(keyOf(name)));
  return stale.map(({ at, key }) => {
    const meant =
      undescribed.find(({ aliases }) => aliases.some((alias) => keyOf(alias) === key))?.name ??
      nearest(
        at.name,
        undescribed.map(({ name }) => name),
      );
    const remedy = meant ? `Write ${meant}.` : 'Rename the entry, or remove it.';
    return { at, message: `The help describes ${abridge(at.name)}, which is not a parameter. ${remedy}` };
  });
}

/** People also write `-Name`, `$Name` and `Name:`. */
function keyOf(name: string): string {
  return name.toLowerCase().replace(/[^\p{L}\p{N}_]/gu, '');
}
