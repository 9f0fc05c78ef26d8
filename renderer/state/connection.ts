// The page's end of the contract, on whichever channel it finds.
import { createBirpc } from 'birpc';
import {
  BRIDGE_GLOBAL,
  decode,
  encode,
  SOCKET_PATH,
  TOKEN_PARAMETER,
  type Bridge,
  type PageEvents,
  type Services,
} from '../../contract/channel.ts';

interface Listeners extends PageEvents {
  disconnected(): void;
}

const listeners: Partial<Listeners> = {};

/** Undefined in a browser. */
export const bridge = Reflect.get(window, BRIDGE_GLOBAL) as Bridge | undefined;
const channel = bridge ?? openSocket();

export const api = createBirpc<Services, Partial<PageEvents>>(listeners, {
  post: (message: string) => channel.send(message),
  on: (receive) => channel.onMessage(receive),
  serialize: encode,
  deserialize: decode,
  timeout: -1,
});

export function listen(handlers: Listeners): void {
  Object.assign(listeners, handlers);
}

function openSocket(): Omit<Bridge, 'pathOf'> {
  const address = new URL(SOCKET_PATH, location.href);
  address.protocol = location.protocol === 'https:' ? 'wss:' : 'ws:';
  address.searchParams.set(TOKEN_PARAMETER, new URLSearchParams(location.search).get(TOKEN_PARAMETER) ?? '');
  const socket = new WebSocket(address);
  const opened = new Promise((resolve) => socket.addEventListener('open', resolve));
  socket.addEventListener('close', () => {
    listeners.disconnected?.();
    api.$close(new Error('The connection to Bindscope was lost.'));
  });
  return {
    send: (message) => void opened.then(() => socket.send(message)),
    onMessage: (receive) => socket.addEventListener('message', ({ data }) => receive(data as string)),
  };
}
