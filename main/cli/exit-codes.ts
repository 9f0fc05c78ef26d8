import type { Workspace } from '../workspace/workspace.ts';

export const EXIT = { clean: 0, findings: 1, couldNotRun: 2 } as const;

/** For a command that findings do not fail. */
export function exitCodeAfter({ isIncomplete }: Workspace): number {
  return isIncomplete ? EXIT.couldNotRun : EXIT.clean;
}
