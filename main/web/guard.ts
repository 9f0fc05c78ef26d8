import { timingSafeEqual } from 'node:crypto';
import type { IncomingMessage } from 'node:http';
import { TOKEN_PARAMETER } from '../../contract/channel.ts';

/** Any port will do, since SSH and containers forward from another. It is the name that another site can't have. */
const LOOPBACK = /^(?:127\.0\.0\.1|localhost|\[::1\])(?::\d{1,5})?$/i;

/** Why a request is refused, or undefined when it may go on. */
export function refusalOf({ headers: { host, origin }, url = '' }: IncomingMessage, token: string): string | undefined {
  if (!host || !LOOPBACK.test(host)) return 'Bindscope answers only to 127.0.0.1 and localhost.';
  if (origin !== undefined && origin !== `http://${host.toLowerCase()}`) return 'Bindscope answers only its own page.';
  // These are the program's own scripts, styles and fonts, the same for everybody.
  if (url.startsWith('/assets/')) return undefined;
  const given = Buffer.from(new URLSearchParams(url.slice(pathOf(url).length)).get(TOKEN_PARAMETER) ?? '');
  if (given.length === token.length && timingSafeEqual(given, Buffer.from(token))) return undefined;
  return 'The token is missing or wrong. Open the whole address that `bindscope serve` printed.';
}

/** As it was sent: nothing in it is decoded or resolved. */
export function pathOf(url: string): string {
  return url.split('?', 1)[0] as string;
}
