import { once } from 'node:events';
import { request } from 'node:http';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { expect, onTestFinished, test, vi } from 'vitest';
import { WebSocket } from 'ws';
import { startServer } from '../../../main/web/server.ts';
import { connectTo } from '../../../tools/packaging/serving.ts';
import { DEFINITION, folderWith } from '../folders.ts';
import { PAGE, startHost } from '../host/hosts.ts';

/** Every request goes to this server on loopback, whatever its headers claim. */
async function serving() {
  const host = await startHost();
  const server = await startServer(host, join(folderWith(PAGE), 'window'), 0);
  onTestFinished(() => server.close());
  const { port, search } = new URL(server.address);
  const get = async (path, headers = {}) => {
    const [response] = await once(request({ host: '127.0.0.1', port, path, headers }).end(), 'response');
    return { status: response.statusCode, headers: response.headers, body: await text(response) };
  };
  const socket = (path, headers = {}) => new WebSocket(`ws://127.0.0.1:${port}${path}`, { headers });
  return { ...server, host, port, search, get, socket };
}

test('serves the page under its security policy, also through a forwarded port', async () => {
  const { get, search } = await serving();
  const page = await get(`/${search}`, { host: 'localhost:9', origin: 'http://localhost:9' });
  expect(page).toMatchObject({ status: 200, body: '<!doctype html>' });
  expect(page.headers['content-security-policy']).toMatch(/^default-src 'none';.*connect-src ws:\/\/localhost:9;/);
  expect(page.headers['cache-control']).toBe('no-store');
  expect(await get('/assets/app-1.js')).toMatchObject({
    status: 200,
    headers: { 'content-type': 'text/javascript; charset=utf-8', 'cache-control': 'max-age=86400, immutable' },
  });
});

test.each([
  ['no token', () => '', {}],
  ['an empty token', () => '?token=', {}],
  ['a wrong token', () => `?token=${'x'.repeat(32)}`, {}],
  ['a token with more after it', (search) => `${search}x`, {}],
  ['a foreign Host', String, { host: 'other.test' }],
  ['a Host that only starts well', String, { host: '127.0.0.1.other.test' }],
  ['a foreign Origin', String, { origin: 'http://other.test' }],
  ['an Origin on another port', String, { origin: 'http://127.0.0.1:1' }],
  ['an opaque Origin', String, { origin: 'null' }],
])('refuses %s, for the page and for the socket', async (_name, query, headers) => {
  const { get, socket, search } = await serving();
  expect((await get(`/${query(search)}`, headers)).status).toBe(403);
  await expect(once(socket(`/rpc${query(search)}`, headers), 'open')).rejects.toThrow('403');
});

test('serves no file outside the window', async () => {
  const { get, search } = await serving();
  const paths = [
    '/../private.js',
    '/assets/../../private.js',
    '/assets/..%2f..%2fprivate.js',
    '/assets/..\\..\\private.js',
    '//',
    '/%',
  ];
  for (const path of paths) expect(await get(path + search), path).toMatchObject({ status: 404 });
});

test('gives no file outside the opened folder', async () => {
  const top = folderWith({ 'p/a.ps1': DEFINITION, 'b.ps1': '# secret' });
  const client = await connectTo((await serving()).address);
  await client.open(join(top, 'p'));
  expect(JSON.stringify(await client.source('a.ps1'))).toContain('Get-Tide');
  for (const path of ['../b.ps1', join(top, 'b.ps1')]) {
    expect(JSON.stringify((await client.source(path).catch(() => null)) ?? null)).not.toContain('secret');
  }
});

test('tells every page of changes, passes errors on, and hands a report over as a download', async () => {
  const { address } = await serving();
  const statusChanged = vi.fn();
  const [client] = [await connectTo(address), await connectTo(address, { statusChanged })];
  await client.open(folderWith({ 'a.ps1': DEFINITION }));
  await vi.waitFor(
    () => expect(statusChanged).toHaveBeenCalledWith(expect.objectContaining({ phase: 'ready' })),
    30_000,
  );
  await expect(client.open(7)).rejects.toThrow('Bad arguments to open');
  const report = await client.saveReport({ format: 'json', of: { kind: 'project' } });
  expect(report).toMatchObject({ kind: 'download', text: expect.stringContaining('Get-Tide') });
});

test('outlives messages that make no sense', async () => {
  const { socket, search } = await serving();
  const page = socket(`/rpc${search}`);
  await once(page, 'open');
  for (const message of ['', '{', 'null', '{"t":"q"}', '{"t":"s","i":"1"}', Buffer.from([255])]) page.send(message);
  page.send('{"t":"q","i":"1","m":"hostInfo","a":[]}');
  expect(JSON.parse((await once(page, 'message'))[0])).toMatchObject({ i: '1', r: { kind: 'browser' } });
});

test('says that a port is taken', async () => {
  const { host, port } = await serving();
  await expect(startServer(host, '', Number(port))).rejects.toThrow(`port ${port}: another program is using it`);
});
