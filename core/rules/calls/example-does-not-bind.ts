import type { Span } from '../../text/span.ts';
import type { Rule } from '../rule.ts';
import { problemOf } from './failures.ts';

const LOOK_AHEAD = 200;
const PROSE = /^[a-z]+ [a-z]/i;

const example = (call: string) =>
  `function Get-Quota {\n    <#\n    .SYNOPSIS\n    Shows a quota.\n    .EXAMPLE\n    ${call}\n    #>\n    [CmdletBinding()]\n    param([string]$Volume)\n    $Volume\n}`;

export const exampleDoesNotBind: Rule = {
  id: 'example-does-not-bind',
  severity: 'warning',
  help: {
    what: "A call in an `.EXAMPLE` of a command's help would fail.",
    why: 'Examples are what people copy, and nothing runs them, so they are left behind when a parameter is renamed.',
    bad: example('Get-Quota -Drive D'),
    good: example('Get-Quota -Volume D'),
  },
  onFailingCall(call, { file, report }) {
    const { binding, failsEverywhere, onDocumentation } = call.verdict;
    if (binding.outcome !== 'fails' || call.site.origin !== 'example' || call.site.excused) return;
    if (!failsEverywhere || onDocumentation || binding.failure.kind === 'declaration') return;
    if (binding.failure.kind === 'missing-argument' && mayGoOn(call.site, binding.failure.at, file.text)) return;
    report({ ...problemOf(call, binding.failure), message: `This example would fail. ${binding.failure.message}` });
  },
};

/** A long example is often wrapped without a backtick, also between a name and its value. */
function mayGoOn(call: Span, name: Span | null, text: string): boolean {
  const nextLine = /^[ \t]*\r?\n[ \t#]*([^\s.#].*)/.exec(text.slice(call.end, call.end + LOOK_AHEAD))?.[1];
  return name?.end === call.end && nextLine !== undefined && !PROSE.test(nextLine);
}
