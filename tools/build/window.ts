import { svelte } from '@sveltejs/vite-plugin-svelte';
import { resolve } from 'node:path';
import { build, type Plugin } from 'vite';

/** Builds renderer/ as index.html and one flat folder of assets. Returns the source files that went in. */
export async function buildWindow(outDir: string): Promise<string[]> {
  const inputs: string[] = [];
  const listInputs: Plugin = {
    name: 'list-inputs',
    generateBundle(_options, bundle) {
      for (const output of Object.values(bundle)) {
        inputs.push(...(output.type === 'chunk' ? output.moduleIds : output.originalFileNames));
      }
    },
  };
  await build({
    configFile: false,
    root: 'renderer',
    base: './',
    logLevel: 'warn',
    plugins: [svelte({ configFile: false }), listInputs],
    worker: { plugins: () => [listInputs] },
    build: {
      outDir: resolve(outDir),
      emptyOutDir: true,
      // The first versions with light-dark(), which must stay as it is for the theme to be switched.
      target: ['chrome123', 'firefox125', 'safari17.5'],
      // The page's security policy allows no data: address.
      assetsInlineLimit: 0,
      modulePreload: { polyfill: false },
      reportCompressedSize: false,
      rolldownOptions: { checks: { bundlerTimings: false } },
      // It is loaded from this machine, never over a network.
      chunkSizeWarningLimit: 3000,
    },
  });
  return inputs;
}
