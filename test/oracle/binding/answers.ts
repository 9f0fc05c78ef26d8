// What PowerShell and Bindscope each say of a case.
import { fileURLToPath } from 'node:url';
import type { Binding } from '../../../core/binding/binding.ts';
import { linkTexts } from '../link.ts';
import { askPowerShell } from '../powershell.ts';
import type { Case } from './cases.ts';
import { PRELUDE } from './literals.ts';

/** A cmdlet does not tell its set. `ran` means that it got as far as an error of its own. */
export type Answer = { error: string } | { sets?: string[]; bound?: string[]; ran?: true };

interface Raw {
  error: string | null;
  isBinding: boolean;
  sets: string[];
  bound: string[];
}

const RUNNER = fileURLToPath(new URL('Invoke-Cases.ps1', import.meta.url));
const CASES_A_PROCESS = 5000;

export function powerShellAnswers(cases: Case[]): Answer[] {
  const answers: Answer[] = [];
  for (let start = 0; start < cases.length; start += CASES_A_PROCESS) {
    const batch = cases.slice(start, start + CASES_A_PROCESS);
    const texts = batch.map(({ definition, call }) => `${definition}\n${call}`);
    const raws = askPowerShell<Raw[]>(RUNNER, { prelude: PRELUDE, cases: texts });
    if (raws.length !== batch.length) throw new Error(`PowerShell answered ${raws.length} of ${batch.length} cases.`);
    answers.push(...raws.map((raw, place) => answerOf(raw, batch[place]?.definition === '')));
  }
  return answers;
}

/** From source text, through the whole analysis, as a file of its own. */
export function bindscopeAnswer({ command, definition }: Case, call: string): Binding | undefined {
  const { files } = linkTexts({ 'main.ps1': `#requires -Version 7.6\n${PRELUDE}\n${definition}\n${call}\n` });
  return files.get('main.ps1')?.calls.findLast(({ site }) => site.name === command)?.verdict.binding;
}

function answerOf({ error, isBinding, sets, bound }: Raw, isCmdlet: boolean): Answer {
  if (isCmdlet && !isBinding) return error === null ? {} : { ran: true };
  if (error !== null) return { error };
  // With an empty pipeline, `process` never runs.
  return sets.length > 0 ? { sets: [...new Set(sets)].sort(), bound: bound.sort() } : {};
}
