import { build, type BuildOptions } from 'esbuild';

const SHARED: BuildOptions = {
  bundle: true,
  platform: 'node',
  target: 'node20',
  // CommonJS starts sooner than a module, can be given V8's code cache, and is what a sandboxed preload must be.
  format: 'cjs',
  outExtension: { '.js': '.cjs' },
  // jsonc-parser's `main` hides its imports from a bundler.
  mainFields: ['module', 'main'],
  define: { BUNDLE_FOLDER: '__dirname', 'import.meta.url': 'undefined' },
  supported: { 'dynamic-import': false },
  external: ['electron', 'bufferutil', 'utf-8-validate'],
  logLevel: 'warning',
};

export const COMMAND_LINE = {
  bindscope: 'main/cli/bindscope.ts',
  cli: 'main/cli/main.ts',
  summarise: 'main/workspace/reading/helper-thread.ts',
};

export const HOSTS = {
  analysis: 'main/host/analysis-thread.ts',
  desktop: 'main/desktop/main.ts',
  preload: 'main/desktop/preload.ts',
};

/** Bundles each entry, with the libraries that it uses, as NAME.cjs. Returns the source files that went in. */
export async function bundle(entryPoints: Record<string, string>, outdir: string): Promise<string[]> {
  const { metafile } = await build({ ...SHARED, entryPoints, outdir, metafile: true });
  return Object.keys(metafile.inputs);
}
