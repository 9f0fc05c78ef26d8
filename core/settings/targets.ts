import { NEWEST, WINDOWS_POWERSHELL } from '../binding/versions.ts';
import { listOf } from '../text/words.ts';

/** What may be written as a target. A bare `7` is the newest 7. */
export function targetNames(): string[] {
  const minors = Math.round((NEWEST - 7) * 10) + 1;
  return [String(WINDOWS_POWERSHELL), '7', ...Array.from({ length: minors }, (_, minor) => `7.${minor}`)];
}

export function targetMistake(name: string): string | undefined {
  const names = targetNames();
  if (names.includes(name)) return undefined;
  return `${name} is not a version of PowerShell that Bindscope knows. Use ${listOf(names, 'or', names.length)}.`;
}

/** Ascending, as the analysis wants them. */
export function versionsOf(names: readonly string[]): number[] {
  return [...new Set(names.map((name) => (name === '7' ? NEWEST : Number(name))))].sort((a, b) => a - b);
}
