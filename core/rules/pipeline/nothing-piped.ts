import { sourceOf } from '../../signature/nodes.ts';
import { commandOutput, takesOutput } from '../../signature/output/output.ts';
import type { Script } from '../../summary/script.ts';
import type { Command } from '../../syntax/tree.ts';
import { spanOf } from '../../text/span.ts';
import { abridge } from '../../text/words.ts';
import { wellKnownName } from '../../values/well-known.ts';
import type { Rule } from '../rule.ts';
import { calleeOutput, type Candidate, reportIfBuiltIn } from './candidate.ts';

/** These are content with no input, or are there to prove that there is none. */
const EXPECTS_NOTHING = /^(?:out-(?:null|host|default)|should\b|assert-|verify-)/;
/** These emit, and most stages are one of them, so they need no second look. */
const PASSES_ON = /^(?:(?:where|select|sort|group|foreach|measure)(?:-object)?|(?:get|convertto|convertfrom)-.*)$/;

export const nothingPiped: Rule<Candidate & { isSilentBuiltIn: boolean }> = {
  id: 'nothing-piped',
  severity: 'warning',
  help: {
    what: 'A stage of a pipeline emits nothing.',
    why: 'The stages after it get no input, so a file is written empty or a count is zero. An assignment emits nothing, and neither do `Write-Host` and most commands without `-PassThru`.',
    bad: "Write-Host 'Finished' | Out-File run.log",
    good: "'Finished' | Out-File run.log",
  },
  inScript(script, { keep }) {
    for (const { elements } of script.outline.all('Pipeline')) {
      for (let index = 0; index < elements.length - 1; index++) {
        const stage = elements[index];
        const next = elements[index + 1];
        if (stage?.kind !== 'Command' || next?.kind !== 'Command' || EXPECTS_NOTHING.test(wellKnownName(next)))
          continue;
        if (stage.redirections.some(({ operator }) => operator.includes('&'))) continue;
        const isSilentBuiltIn = commandOutput(stage, script) === 'nothing';
        if (!isSilentBuiltIn && (stage.name.kind !== 'String' || PASSES_ON.test(wellKnownName(stage)))) continue;
        keep({
          call: stage.start,
          at: spanOf(stage.name),
          message: messageFor(stage, next, isSilentBuiltIn, script),
          isSilentBuiltIn,
        });
        if (isSilentBuiltIn) break;
      }
    }
  },
  onFact(fact, context) {
    if (calleeOutput(fact.call, context) === 'nothing') context.report({ at: fact.at, message: fact.message });
    else if (fact.isSilentBuiltIn) reportIfBuiltIn(fact, context);
  },
};

function messageFor(stage: Command, next: Command, isBuiltIn: boolean, script: Script): string {
  const [name, receiver] = [stage, next].map((command) => abridge(sourceOf(script, command.name)));
  return `${name} emits nothing here, so ${receiver} gets no input. ${isBuiltIn ? remedyFor(stage) : 'Make it emit its result.'}`;
}

function remedyFor(stage: Command): string {
  const key = wellKnownName(stage);
  if (stage.redirections.some(takesOutput)) return 'Use Tee-Object instead of the redirection.';
  if (key === 'foreach-object') return 'End its block with $_ to pass each object on.';
  if (key.startsWith('write-')) return 'Pipe the text itself, or use Write-Output.';
  if (key === 'out-file') return 'Use Tee-Object to write and pass on.';
  return /^(?:out|export|remove|clear)-|sleep/.test(key) ? 'Make it a statement of its own.' : 'Add -PassThru.';
}
