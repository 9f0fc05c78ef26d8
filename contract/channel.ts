// How the page reaches its host. Both channels carry the same birpc messages, as the strings that `encode` makes.
//
// The page calls every method of `HostService` and `AnalysisService` on that one channel, by its bare name. The host
// checks the arguments with `checkCall`, answers its own methods, and passes the others to the analysis thread. It calls
// `PageEvents` as birpc events, which have no answer. Nobody times out: a dialog may stay open for hours.
import type { AnalysisEvents, AnalysisService } from './analysis.ts';
import type { HostEvents, HostService } from './host.ts';

export type Services = HostService & AnalysisService;
export type PageEvents = HostEvents & AnalysisEvents;

/** On the desktop, the preload exposes a `Bridge` as `window[BRIDGE_GLOBAL]`. */
export const BRIDGE_GLOBAL = 'bindscopeBridge';

export interface Bridge {
  send(message: string): void;
  onMessage(listener: (message: string) => void): void;
  /** The path of a dropped `File`, from `webUtils.getPathForFile`. */
  pathOf(file: unknown): string;
}

/**
 * Without a bridge, the page was loaded as `/?token=TOKEN`, and opens a WebSocket to `/rpc?token=TOKEN` on its own host.
 * It leaves the token in its address, so that reloading works, and keeps its place after the `#`. It asks for its
 * scripts, styles and fonts by relative paths under `assets/`, with no token.
 */
export const SOCKET_PATH = '/rpc';
export const TOKEN_PARAMETER = 'token';

/** The header that both hosts send with the page. `socketOrigin` is as `ws://127.0.0.1:4000`, and absent on the desktop. */
export function contentSecurityPolicy(socketOrigin?: string): string {
  return [
    "default-src 'none'",
    "script-src 'self'",
    "style-src 'self'",
    "font-src 'self'",
    "img-src 'self'",
    `connect-src ${socketOrigin ?? "'none'"}`,
    "base-uri 'none'",
    "form-action 'none'",
    "frame-ancestors 'none'",
  ].join('; ');
}

/** birpc's `serialize`. JSON would turn a thrown Error, which birpc keeps in `e`, into `{}`. */
export function encode(message: { e?: unknown }): string {
  if (message.e === undefined) return JSON.stringify(message);
  return JSON.stringify({ ...message, e: message.e instanceof Error ? message.e.message : String(message.e) });
}

/** birpc's `deserialize`. */
export function decode(text: string): unknown {
  const message = JSON.parse(text) as { e?: unknown };
  return typeof message.e === 'string' ? { ...message, e: new Error(message.e) } : message;
}
