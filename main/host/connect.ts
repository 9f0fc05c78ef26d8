import { createBirpc } from 'birpc';
import { decode, encode, type PageEvents } from '../../contract/channel.ts';
import type { Host } from './host.ts';

/** A page's end of either channel. */
export interface Connection {
  receive(message: unknown): void;
  close(): void;
}

/** Joins a page to the host. What the page sends can fail its own call, and nothing else. */
export function connect(host: Host, send: (message: string) => void): Connection {
  let deliver: (message: unknown) => unknown;
  const page = createBirpc<PageEvents, object, false>(
    {},
    {
      post: send,
      on: (receive) => void (deliver = receive),
      serialize: encode,
      resolver:
        (method) =>
        (...args) =>
          host.call(method, args),
      timeout: -1,
      proxify: false,
      onGeneralError: () => true,
    },
  );
  const unsubscribe = host.subscribe({
    statusChanged: (status) => void page.$callEvent('statusChanged', status),
    menuAction: (action) => void page.$callEvent('menuAction', action),
  });
  return {
    receive(message) {
      const request = parseRequest(message);
      if (request) void deliver(request);
    },
    close() {
      unsubscribe();
      page.$close();
    },
  };
}

/** The host asks the page nothing, so only requests are expected. */
function parseRequest(message: unknown): object | undefined {
  try {
    const request = decode(message as string) as { t?: unknown; m?: unknown; a?: unknown };
    return request.t === 'q' && typeof request.m === 'string' && Array.isArray(request.a) ? request : undefined;
  } catch {
    return undefined;
  }
}
