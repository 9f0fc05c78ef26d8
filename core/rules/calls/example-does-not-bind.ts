import type { Rule } from '../rule.ts';
import { isExcusable } from './example-excuses.ts';
import { problemOf } from './failures.ts';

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
    if (isExcusable(binding.failure, call.site, file.text)) return;
    report({ ...problemOf(call, binding.failure), message: `This example would fail. ${binding.failure.message}` });
  },
};
