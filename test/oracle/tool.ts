// What the comparisons that are run from the command line share.

/** `--seed`, for `parseArgs`. Without it, each run has another. */
export const SEED_OPTION = { type: 'string', default: String(Date.now() % 1e9) } as const;

/** Exits 0 if `main` says that the goal is met, 1 if not, and 2 with a message if it could not run. */
export async function runTool(main: () => boolean | Promise<boolean>): Promise<void> {
  try {
    process.exitCode = (await main()) ? 0 : 1;
  } catch (error) {
    console.error(error instanceof Error ? error.message : error);
    process.exitCode = 2;
  }
}

export function wholeNumber(option: string, text: string, least = 0): number {
  if (!/^\d+$/.test(text) || Number(text) < least) throw new Error(`${option} takes a whole number, from ${least} up.`);
  return Number(text);
}
