import { hostNamed } from '../../launch/host.ts';
import { abridge } from '../../text/words.ts';
import type { Rule } from '../rule.ts';
import { isMeantToWork } from '../shared/calls.ts';

/** These take options as `-name:value`. */
const READS_COLONS =
  /(?:^|[\\/])(msbuild|dotnet|csc|vbc|cl|link|robocopy|msdeploy|sqlpackage|vstest\.console|candle|light)(\.exe)?$/i;

export const hashtableSplatToProgram: Rule = {
  id: 'hashtable-splat-to-program',
  severity: 'warning',
  help: {
    what: 'A hashtable is splatted to a program.',
    why: 'The program gets each entry as `-Key:Value`, in no fixed order, and few programs read that.',
    bad: '$flags = @{ depth = 1 }\ngit.exe fetch @flags',
    good: "$flags = '--depth', 1\ngit.exe fetch @flags",
  },
  onCall(call, { report }) {
    if (call.target.kind !== 'program') return;
    const program = call.site.name ?? 'The program';
    for (const argument of call.site.arguments) {
      const entry =
        argument.kind === 'splat' && argument.value?.kind === 'table' ? argument.value.entries[0] : undefined;
      if (!entry || !isMeantToWork(call) || hostNamed(program) || READS_COLONS.test(program)) continue;
      const message = `${program} gets each entry of this hashtable as one argument, such as -${abridge(entry.key)}:value. Splat an array of the words that it expects.`;
      report({ at: argument, message });
    }
  },
};
