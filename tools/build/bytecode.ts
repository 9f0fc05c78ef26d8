import { readdirSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import type * as CommandLine from '../../main/cli/main.ts';
import { bytecodePath, runCompiled } from '../../main/system/compiled.ts';
import { tuneFor } from '../../main/system/v8-flags.ts';
import type * as HelperWork from '../../main/workspace/reading/helper-work.ts';
import { newJob, sharedCell } from '../../main/workspace/reading/job.ts';

/** V8 compiles a function when it is first called, so each bundle works on the sample before its bytecode is taken. */
export async function saveBytecode(folder: string): Promise<void> {
  await saveAfter(resolve(folder, 'cli.cjs'), async ({ run }: typeof CommandLine) => {
    const nowhere = { write() {}, columns: undefined };
    await run(['check', 'sample'], { out: nowhere, err: nowhere, env: {} });
  });
  await saveAfter(resolve(folder, 'summarise-work.cjs'), ({ help }: typeof HelperWork) => {
    const paths = readdirSync('sample', { recursive: true, encoding: 'utf8' });
    help({ job: newJob('sample', paths), current: sharedCell(0) }, () => {});
  });
}

async function saveAfter<Exports>(bundle: string, exercise: (exports: Exports) => unknown): Promise<void> {
  const { exports, script } = runCompiled(bundle);
  await exercise(exports as Exports);
  // Bytecode is stamped with the present flags, and a run starts with these.
  tuneFor('reading');
  writeFileSync(bytecodePath(bundle), script.createCachedData());
}
