import { readAsset } from '../host/assets.ts';
import type { ElectronApi } from './electron-api.ts';

const SCHEME = 'bindscope';
const HOST = 'app';

/** The page comes from a scheme of its own, since one loaded from file:// could read the disk. */
export const PAGE_URL = `${SCHEME}://${HOST}/`;

/** Electron takes this only before it is ready. */
export function declareScheme({ protocol }: ElectronApi): void {
  protocol.registerSchemesAsPrivileged([{ scheme: SCHEME, privileges: { standard: true, secure: true } }]);
}

/** Serves the window's files, and refuses every page all else: permissions, navigation, windows and webviews. */
export function secure({ app, protocol, session: { defaultSession } }: ElectronApi, windowFolder: string): void {
  protocol.handle(SCHEME, async ({ url }) => {
    const asset = isOwnUrl(url) ? await readAsset(windowFolder, new URL(url).pathname) : undefined;
    return asset ? new Response(asset.body, { headers: asset.headers }) : new Response(null, { status: 404 });
  });
  // The page's copy buttons need this one, which can only write.
  const isGranted = (permission: string) => permission === 'clipboard-sanitized-write';
  defaultSession.setPermissionRequestHandler((_contents, permission, answer) => answer(isGranted(permission)));
  defaultSession.setPermissionCheckHandler((_contents, permission) => isGranted(permission));
  // It would download dictionaries.
  defaultSession.setSpellCheckerEnabled(false);
  app.on('web-contents-created', (_event, contents) => {
    contents.on('will-navigate', (event) => event.preventDefault());
    contents.on('will-frame-navigate', (event) => event.preventDefault());
    contents.on('will-attach-webview', (event) => event.preventDefault());
    contents.setWindowOpenHandler(() => ({ action: 'deny' }));
  });
}

/** Node gives a custom scheme no origin, so the parts are compared. */
export function isOwnUrl(url: string | undefined): boolean {
  const parsed = url !== undefined && URL.canParse(url) ? new URL(url) : undefined;
  return parsed?.protocol === `${SCHEME}:` && parsed.host === HOST;
}
