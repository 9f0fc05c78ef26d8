import { commandOutput, takesOutput } from '../../signature/output/output.ts';
import { literalText } from '../../signature/nodes.ts';
import type { Script } from '../../summary/script.ts';
import { MOCK } from '../../summary/steps.ts';
import type { Command } from '../../syntax/tree.ts';
import { spanOf, type Span } from '../../text/span.ts';
import { given, wellKnownName } from '../../values/well-known.ts';
import type { Rule } from '../rule.ts';
import { calleeOutput } from '../shared/calls.ts';
import { abridgedSource } from '../shared/source.ts';

/** These are content with no input, or are there to prove that there is none. */
const EXPECTS_NOTHING = /^(?:out-(?:null|host|default)|should\b|assert-|verify-)/;
/** These emit, and most stages are one of them, so they need no second look. */
const PASSES_ON = /^(?:(?:where|select|sort|group|measure)-object$|(?:get|convertto|convertfrom)-)/;

interface Stage {
  call: number;
  /** Its name, and that of the next stage. */
  at: Span;
  next: Span;
  /** Set when the built-in command of this name emits nothing here. */
  remedy: string | null;
}

export const nothingPiped: Rule<Stage> = {
  id: 'nothing-piped',
  severity: 'warning',
  help: {
    what: 'A stage of a pipeline emits nothing.',
    why: 'The stages after it get no input, so a file is written empty or a count is zero. An assignment emits nothing, and neither do `Write-Host` and most commands without `-PassThru`.',
    bad: "Write-Host 'Finished' | Out-File run.log",
    good: "'Finished' | Out-File run.log",
  },
  inScript(script, { keep }) {
    const mocked = mockedIn(script);
    for (const { elements } of script.outline.all('Pipeline')) {
      for (let index = 0; index < elements.length - 1; index++) {
        const stage = elements[index];
        const next = elements[index + 1];
        if (stage?.kind !== 'Command' || next?.kind !== 'Command' || stage.name.kind !== 'String') continue;
        const key = wellKnownName(stage);
        if ((PASSES_ON.test(key) && stage.redirections.length === 0) || EXPECTS_NOTHING.test(wellKnownName(next)))
          continue;
        if (mocked.has(stage.key) || stage.redirections.some(({ operator }) => operator.includes('&'))) continue;
        const remedy = commandOutput(stage, script) === 'nothing' ? remedyFor(stage) : null;
        if (remedy || key !== 'foreach-object')
          keep({ call: stage.start, at: spanOf(stage.name), next: spanOf(next.name), remedy });
        if (remedy) break;
      }
    }
  },
  onFact({ call: start, at, next, remedy }, { callAt, file, report }) {
    const call = callAt(start);
    if (!call) return;
    const isBuiltIn = call.target.kind === 'builtin';
    if (isBuiltIn ? !remedy : calleeOutput(call) !== 'nothing') return;
    const message = `${abridgedSource(file, at)} emits nothing here, so ${abridgedSource(file, next)} gets no input. ${isBuiltIn ? remedy : 'Make it emit its result.'}`;
    report({ at, message });
  },
};

/** A mock emits what the command that it stands in for does not. */
function mockedIn({ outline }: Script): Set<string | undefined> {
  const nameIn = (mock: Command) => given(mock, MOCK).values.get('commandname');
  return new Set(outline.commandsNamed('mock').map((mock) => literalText(nameIn(mock))?.toLowerCase()));
}

function remedyFor(stage: Command): string {
  const key = wellKnownName(stage);
  if (stage.redirections.some(takesOutput)) return 'Use Tee-Object instead of the redirection.';
  if (key === 'foreach-object') return 'End its block with $_ to pass each object on.';
  if (key.startsWith('write-')) return 'Pipe the text itself, or use Write-Output.';
  if (key === 'out-file') return 'Use Tee-Object to write and pass on.';
  return /^(?:out|export|remove|clear|unblock|send)-|sleep|strictmode|policy/.test(key)
    ? 'Make it a statement of its own.'
    : 'Add -PassThru.';
}
