import { writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import type * as CommandLine from '../../main/cli/main.ts';
import { bytecodePath, runCompiled } from '../../main/system/compiled.ts';

/** V8 compiles a function when it is first called, so the bundle checks the sample before its bytecode is taken. */
export async function saveBytecode(bundle: string): Promise<void> {
  const { exports, script } = runCompiled(resolve(bundle));
  const nowhere = { write() {}, columns: undefined };
  await (exports as typeof CommandLine).run(['check', 'sample'], { out: nowhere, err: nowhere, env: {} });
  writeFileSync(bytecodePath(bundle), script.createCachedData());
}
