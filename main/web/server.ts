import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { WebSocketServer, type WebSocket } from 'ws';
import { SOCKET_PATH, TOKEN_PARAMETER } from '../../contract/channel.ts';
import { readAsset } from '../host/assets.ts';
import { connect } from '../host/connect.ts';
import type { Host, Shell } from '../host/host.ts';
import { causeOf, InputError } from '../system/errors.ts';
import { MEGABYTE } from '../system/read-text.ts';
import { pathOf, refusalOf } from './guard.ts';

export interface Server {
  /** With the token. */
  address: string;
  close(): Promise<void>;
}

/** A browser has its own way to save a file, and none to choose a folder on the server: the page uses `browse`. */
export const BROWSER_SHELL: Shell = {
  kind: 'browser',
  choose: () => null,
  saveReport: (report) => ({ kind: 'download', ...report }),
};

/** Serves the window's files and the host's service on loopback. Port 0 is any free one. */
export async function startServer(host: Host, windowFolder: string, port: number): Promise<Server> {
  const token = randomBytes(24).toString('base64url');
  const sockets = new WebSocketServer({ noServer: true, maxPayload: 4 * MEGABYTE });
  const server = createServer((request, response) => void respond(request, response, token, windowFolder));
  server.on('upgrade', (request, socket, head) => {
    socket.on('error', () => socket.destroy());
    if (refusalOf(request, token) || pathOf(request.url ?? '') !== SOCKET_PATH) {
      socket.end('HTTP/1.1 403 Forbidden\r\nConnection: close\r\n\r\n', () => socket.destroy());
    } else sockets.handleUpgrade(request, socket, head, (page) => join(host, page));
  });
  await once(server.listen(port, '127.0.0.1'), 'listening').catch((error: unknown) => {
    throw new InputError(`Can't listen on port ${port}: ${causeOf(error)}. Choose another with --port.`);
  });
  return {
    address: `http://127.0.0.1:${(server.address() as AddressInfo).port}/?${TOKEN_PARAMETER}=${token}`,
    async close() {
      for (const page of sockets.clients) page.terminate();
      server.close().closeAllConnections();
      await once(server, 'close');
    },
  };
}

async function respond(
  request: IncomingMessage,
  response: ServerResponse,
  token: string,
  folder: string,
): Promise<void> {
  const refuse = (status: number, message: string) =>
    void response.writeHead(status, { 'Content-Type': 'text/plain; charset=utf-8' }).end(`${message}\n`);
  const refusal = refusalOf(request, token);
  if (refusal) return refuse(403, refusal);
  if (request.method !== 'GET' && request.method !== 'HEAD') return refuse(405, 'Only GET is served.');
  const path = pathOf(request.url ?? '');
  const asset = await readAsset(folder, path, `ws://${request.headers.host}`);
  if (asset) response.writeHead(200, asset.headers).end(asset.body);
  else refuse(404, path === '/' ? 'The window has not been built. Run `npm run build`.' : 'There is no such page.');
}

function join(host: Host, page: WebSocket): void {
  const connection = connect(host, (message) => page.send(message));
  page.on('message', (data) => connection.receive(String(data)));
  page.on('error', () => page.terminate());
  page.on('close', connection.close);
}
