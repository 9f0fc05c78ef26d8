import { onTestFinished } from 'vitest';
import { Host } from '../../../main/host/host.ts';
import { StateStore } from '../../../main/host/state.ts';
import { BROWSER_SHELL } from '../../../main/web/server.ts';
import { bundled } from '../built.ts';
import { folderWith } from '../folders.ts';

/** A host with state of its own, and by default the real analysis thread. */
export async function startHost(options = {}) {
  const state = new StateStore(folderWith(), console.warn);
  const host = new Host({
    shell: BROWSER_SHELL,
    state,
    analysisScript: await bundled('analysis'),
    env: {},
    ...options,
  });
  onTestFinished(() => host.stop());
  return host;
}

/** A window's files. */
export const PAGE = { 'window/index.html': '<!doctype html>', 'window/assets/app-1.js': '1', 'private.js': 'secret' };
