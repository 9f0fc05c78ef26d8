import { build, type BuildOptions } from 'esbuild';
import { mkdirSync, writeFileSync } from 'node:fs';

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
  // Names stay, for stack traces and profiles.
  minifyWhitespace: true,
  minifySyntax: true,
  lineLimit: 400,
  logLevel: 'warning',
};

export const COMMAND_LINE = {
  bindscope: 'main/cli/bindscope.ts',
  cli: 'main/cli/main.ts',
  summarise: 'main/workspace/reading/helper-thread.ts',
  'summarise-work': 'main/workspace/reading/helper-work.ts',
};

export const HOSTS = {
  analysis: 'main/host/analysis-thread.ts',
  desktop: 'main/desktop/main.ts',
  preload: 'main/desktop/preload.ts',
};

/** Bundles each entry, with the libraries that it uses, as NAME.cjs. Returns the source files that went in. */
export async function bundle(entryPoints: Record<string, string>, outdir: string): Promise<string[]> {
  const { metafile, outputFiles } = await build({ ...SHARED, entryPoints, outdir, metafile: true, write: false });
  mkdirSync(outdir, { recursive: true });
  for (const { path, text } of outputFiles)
    writeFileSync(path, inAscii(text), { mode: text.startsWith('#!') ? 0o755 : 0o644 });
  return Object.keys(metafile.inputs);
}

/** ASCII loads several times sooner. esbuild escapes all but comments, regular expressions and tagged templates. */
function inAscii(code: string): string {
  return code.replace(/[\x80-\uffff]/g, (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`);
}
