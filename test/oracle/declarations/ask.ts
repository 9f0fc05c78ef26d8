import { fileURLToPath } from 'node:url';
import { askPowerShell } from '../powershell.ts';

export interface Question {
  /** What stands before the body of a function named Test-Case. */
  declaration: string;
  calls: string[];
}

/** For each call, an error id, or "set " and the name of the set that it bound in. */
export function outcomesOf(questions: Question[]): string[][] {
  return askPowerShell(fileURLToPath(new URL('Invoke-Declarations.ps1', import.meta.url)), questions);
}
