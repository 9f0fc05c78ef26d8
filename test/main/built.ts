import { rmSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { bundle, COMMAND_LINE, HOSTS } from '../../tools/build/bundles.ts';

let built;

/**
 * The path of a bundle made from the present source, for what needs a real thread or process. Test processes run side
 * by side, so each builds its own.
 */
export async function bundled(name) {
  built ??= (async () => {
    const folder = resolve('.cache/test-builds', process.env.VITEST_POOL_ID ?? '0', 'dist');
    rmSync(folder, { recursive: true, force: true });
    await bundle({ ...COMMAND_LINE, ...HOSTS }, folder);
    return folder;
  })();
  return join(await built, `${name}.cjs`);
}
