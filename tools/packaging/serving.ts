// Drives `bindscope serve` as the page does, for the tests, the benchmark and the check of an installed package.
import { createBirpc, type BirpcReturn } from 'birpc';
import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { WebSocket } from 'ws';
import { decode, encode, SOCKET_PATH, type PageEvents, type Services } from '../../contract/channel.ts';

export type Client = BirpcReturn<Services, Partial<PageEvents>>;

/** Starts a built program's server, which keeps its state in `folder`, and connects to it. */
export async function startServing(
  program: string,
  args: readonly string[],
  folder: string,
  events: Partial<PageEvents> = {},
): Promise<{ address: string; client: Client; stop(): Promise<number | null> }> {
  const server = spawn(process.execPath, [program, 'serve', ...args], {
    cwd: folder,
    env: { ...process.env, BINDSCOPE_STATE_DIR: join(folder, '.state') },
    stdio: ['ignore', 'pipe', 'pipe'],
  });
  let complaint = '';
  server.stderr.on('data', (data) => (complaint += data));
  const ended = once(server, 'close').then(([code]) => code as number | null);
  const stop = () => (server.kill(), ended);
  try {
    const address = await Promise.race([once(createInterface(server.stdout), 'line').then(String), ended]);
    if (typeof address !== 'string') throw new Error(`serve ended with code ${address}: ${complaint}`);
    return { address, client: await connectTo(address, events), stop };
  } catch (error) {
    await stop();
    throw error;
  }
}

export async function connectTo(address: string, events: Partial<PageEvents> = {}): Promise<Client> {
  const { host, search, origin } = new URL(address);
  const socket = new WebSocket(`ws://${host}${SOCKET_PATH}${search}`, { origin });
  const client = clientOver(
    (message) => socket.send(message),
    (receive) => socket.on('message', (data) => receive(String(data))),
    events,
  );
  await once(socket, 'open');
  socket.on('error', () => socket.terminate()).on('close', () => client.$close());
  return client;
}

/** It takes the sample, the catalogue and the analysis thread, so it shows that all three were packed. */
export async function assertOpensSample(client: Client): Promise<void> {
  const status = await client.open(await client.samplePath());
  assert.ok(
    status.phase === 'ready' && status.totals.checked > 0,
    `the sample did not open: ${JSON.stringify(status)}`,
  );
}

/** The page's end of any channel. */
export function clientOver(
  post: (message: string) => unknown,
  on: (receive: (message: string) => void) => unknown,
  events: Partial<PageEvents> = {},
): Client {
  return createBirpc(events, { post, on, serialize: encode, deserialize: decode, timeout: -1 });
}
