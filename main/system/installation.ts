// Where Bindscope's own files are, whether it runs from source, from an npm package or from a desktop package.
import { dirname, join, sep } from 'node:path';
import { fileURLToPath } from 'node:url';

/** Set by the build to the folder that holds the bundles. */
declare const BUNDLE_FOLDER: string | undefined;

/** A path in the package, such as `dist/window`. In a desktop package it may be inside the archive. */
export function installed(path: string): string {
  const root =
    typeof BUNDLE_FOLDER === 'string' ? dirname(BUNDLE_FOLDER) : fileURLToPath(new URL('../..', import.meta.url));
  return join(root, path);
}

/** As `installed`, for what electron-builder.yml keeps out of the archive, since threads and editors can't read there. */
export function unpacked(path: string): string {
  return installed(path).replace(`${sep}app.asar${sep}`, `${sep}app.asar.unpacked${sep}`);
}

export function samplePath(): string {
  return unpacked('sample');
}

/** Otherwise it runs from source, which a thread can't load, and `dist` may be stale. */
export function isBundled(): boolean {
  return typeof BUNDLE_FOLDER === 'string';
}
