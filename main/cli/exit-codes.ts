import type { Workspace } from '../workspace/workspace.ts';

export const EXIT = { clean: 0, findings: 1, couldNotRun: 2 } as const;

/** For a command that findings do not fail. After a crash, what it printed may be incomplete. */
export function exitCodeAfter({ crashes }: Workspace): number {
  return crashes.length > 0 ? EXIT.couldNotRun : EXIT.clean;
}
