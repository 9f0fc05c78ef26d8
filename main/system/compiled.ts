import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname } from 'node:path';
import { Script } from 'node:vm';
import { isMainThread } from 'node:worker_threads';
import { tuneFor } from './v8-flags.ts';

/**
 * Runs a bundle with the bytecode that the build saved beside it, which spares parsing and compiling it at each start.
 * Under another Node than the one that built it, there is none, and the bundle is compiled as usual.
 */
export function runCompiled(bundle: string): { exports: unknown; script: Script } {
  // Saved bytecode holds only under the flags that it was made with.
  if (isMainThread) tuneFor('reading');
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
