import { readFile } from 'node:fs/promises';
import { extname, join } from 'node:path';
import { contentSecurityPolicy } from '../../contract/channel.ts';

export interface Asset {
  body: Buffer<ArrayBuffer>;
  headers: Record<string, string>;
}

const TYPES = new Map([
  ['.html', 'text/html; charset=utf-8'],
  ['.js', 'text/javascript; charset=utf-8'],
  ['.css', 'text/css; charset=utf-8'],
  ['.woff2', 'font/woff2'],
  ['.woff', 'font/woff'],
  ['.svg', 'image/svg+xml'],
  ['.png', 'image/png'],
  ['.ico', 'image/x-icon'],
]);

/**
 * The window's page, or one of its files, for the path of a URL. The build puts them all in one folder under plain
 * names, so a path with any separator, escape or leading dot in its name is none of them.
 */
export async function readAsset(folder: string, urlPath: string, socketOrigin?: string): Promise<Asset | undefined> {
  const path = urlPath === '/' ? 'index.html' : /^\/(assets\/\w[\w.-]*)$/.exec(urlPath)?.[1];
  const type = path && TYPES.get(extname(path));
  const body = type && (await readFile(join(folder, path)).catch(() => undefined));
  if (!type || !body) return undefined;
  return {
    body,
    headers: {
      'Content-Type': type,
      'Content-Security-Policy': contentSecurityPolicy(socketOrigin),
      // An asset is named for its content. A browser asks for the icon again whenever the address changes.
      'Cache-Control': urlPath === '/' ? 'no-store' : 'max-age=86400, immutable',
      'Cross-Origin-Opener-Policy': 'same-origin',
      'Cross-Origin-Resource-Policy': 'same-origin',
      'Referrer-Policy': 'same-origin',
      'X-Content-Type-Options': 'nosniff',
    },
  };
}
