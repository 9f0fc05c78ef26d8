// All that the page can reach of Electron. It is handed strings, and never `ipcRenderer` or its events.
import { contextBridge, ipcRenderer, webUtils } from 'electron';
import { BRIDGE_GLOBAL, type Bridge } from '../../contract/channel.ts';
import { IPC_CHANNEL } from './ipc.ts';

contextBridge.exposeInMainWorld(BRIDGE_GLOBAL, {
  send: (message) => ipcRenderer.send(IPC_CHANNEL, message),
  onMessage: (listener) => void ipcRenderer.on(IPC_CHANNEL, (_event, message: string) => listener(message)),
  pathOf: (file) => webUtils.getPathForFile(file as File),
} satisfies Bridge);
