import type { BaseWindow, OpenDialogOptions } from 'electron';
import { dirname, extname, join } from 'node:path';
import type { Choosable } from '../../contract/host.ts';
import type { Shell } from '../host/host.ts';
import { writeAtomically } from '../system/write-atomically.ts';
import type { ElectronApi, Window } from './electron-api.ts';

const CHOICES: Record<Choosable, OpenDialogOptions> = {
  folder: { title: 'Open a folder of PowerShell', properties: ['openDirectory'] },
  catalogue: {
    title: 'Choose a catalogue',
    properties: ['openFile'],
    filters: [{ name: 'Catalogues', extensions: ['json'] }],
  },
};

/** The native dialogs. The page never names a path to write to: only the user does, here. */
export function desktopShell({ dialog }: ElectronApi, parent: () => Window): Shell {
  const owner = () => parent() as unknown as BaseWindow;
  let lastFolder = '';
  return {
    kind: 'desktop',
    async choose(choosing) {
      const { canceled, filePaths } = await dialog.showOpenDialog(owner(), CHOICES[choosing]);
      return canceled ? null : (filePaths[0] ?? null);
    },
    async saveReport({ fileName, text }) {
      const extension = extname(fileName).slice(1);
      const { canceled, filePath } = await dialog.showSaveDialog(owner(), {
        title: 'Export',
        defaultPath: join(lastFolder, fileName),
        filters: [{ name: extension.toUpperCase(), extensions: [extension] }],
        properties: ['createDirectory', 'showOverwriteConfirmation'],
      });
      if (canceled) return { kind: 'cancelled' };
      writeAtomically(filePath, text);
      lastFolder = dirname(filePath);
      return { kind: 'saved', path: filePath };
    },
  };
}
