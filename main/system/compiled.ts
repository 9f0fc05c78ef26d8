import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname } from 'node:path';
import { setFlagsFromString } from 'node:v8';
import { Script } from 'node:vm';
import { isMainThread } from 'node:worker_threads';

/**
 * An analysis is spread over thousands of functions and is soon over, so the optimiser of Node 20's V8, left alone, costs
 * more than it saves and takes a core from the work. These keep it to the hottest functions. Later versions have a
 * cheaper optimiser, and complain of the first flag. Saved bytecode holds only under the flags that it was made with.
 */
const SHORT_RUN_FLAGS = process.versions.v8.startsWith('11.3.')
  ? ['--interrupt-budget=500000', '--max-inlined-bytecode-size-cumulative=0']
  : [];

/**
 * Runs a bundle with the bytecode that the build saved beside it, which spares parsing and compiling it at each start.
 * Under another Node than the one that built it, there is none, and the bundle is compiled as usual.
 */
export function runCompiled(bundle: string): { exports: unknown; script: Script } {
  // Flags hold for the whole process.
  if (isMainThread) for (const flag of SHORT_RUN_FLAGS) setFlagsFromString(flag);
  // The build writes it in ASCII.
  const source = `(function (module, require, __dirname) {${readFileSync(bundle, 'latin1')}\n})`;
  const script = new Script(source, { filename: bundle, cachedData: savedBytecode(bundle) });
  const module = { exports: {} };
  script.runInThisContext()(module, createRequire(bundle), dirname(bundle));
  return { exports: module.exports, script };
}

export function bytecodePath(bundle: string): string {
  return `${bundle}.${process.version}-${process.platform}-${process.arch}.bytecode`;
}

function savedBytecode(bundle: string): Buffer | undefined {
  try {
    return readFileSync(bytecodePath(bundle));
  } catch {
    return undefined;
  }
}
