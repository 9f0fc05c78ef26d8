import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname } from 'node:path';
import { setFlagsFromString } from 'node:v8';
import { Script } from 'node:vm';
import { isMainThread } from 'node:worker_threads';

/**
 * An analysis is spread over thousands of functions, keeps every core busy and is soon over. Node 20's V8 is set for long
 * runs. Later versions suit it better, and complain of the first flag. Saved bytecode holds only under the flags that it
 * was made with.
 */
const SHORT_RUN_FLAGS = process.versions.v8.startsWith('11.3.')
  ? [
      // The optimiser costs more than it saves on all but the hottest functions. The rest get plain code at once.
      '--interrupt-budget=1000000',
      '--max-inlined-bytecode-size-cumulative=0',
      '--interrupt-budget-factor-for-feedback-allocation=1',
      '--no-baseline-batch-compilation',
      // Threads that collect garbage would wait for a core.
      '--no-parallel-scavenge',
      // One long file would have the nodes of all later trees taken for long-lived.
      '--no-allocation-site-pretenuring',
    ]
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
