import type { MenuItemConstructorOptions as Item } from 'electron';
import { MENU_ACTIONS, type MenuAction, type Recent } from '../../contract/host.ts';

export interface MenuHandlers {
  run(action: MenuAction): void;
  open(path: string): void;
  clearRecents(): void;
}

const SEPARATOR: Item = { type: 'separator' };

export function menuTemplate(recents: readonly Recent[], handlers: MenuHandlers, isMac: boolean): Item[] {
  const items = (...actions: MenuAction[]): Item[] =>
    actions.map((id) => ({
      id,
      label: MENU_ACTIONS[id].label,
      accelerator: MENU_ACTIONS[id].keys ?? undefined,
      registerAccelerator: false,
      click: () => handlers.run(id),
    }));
  const recentItems: Item[] = [
    // A single & would mark the next letter as the item's key.
    ...recents.map(({ path }) => ({ label: path.replaceAll('&', '&&'), click: () => handlers.open(path) })),
    SEPARATOR,
    { label: 'Clear the list', enabled: recents.length > 0, click: handlers.clearRecents },
  ];
  const onMac = (...list: Item[]) => (isMac ? list : []);
  const elsewhere = (...list: Item[]) => (isMac ? [] : list);
  return [
    ...onMac({ role: 'appMenu' }),
    {
      label: '&File',
      submenu: [
        ...items('open-folder'),
        { label: 'Open recent', submenu: recentItems },
        ...items('open-sample', 'close-folder'),
        SEPARATOR,
        ...items('export', 'settings'),
        SEPARATOR,
        { role: isMac ? 'close' : 'quit' },
      ],
    },
    { role: 'editMenu' },
    {
      label: '&View',
      submenu: [
        ...items('overview', 'commands', 'scope', 'findings', 'source', 'try-call'),
        SEPARATOR,
        { role: 'zoomIn' },
        { role: 'zoomOut' },
        { role: 'resetZoom' },
        { role: 'togglefullscreen' },
      ],
    },
    { label: '&Go', submenu: items('go-to-anything', 'back', 'forward') },
    ...onMac({ role: 'windowMenu' }),
    { role: 'help', submenu: [...items('shortcuts'), ...elsewhere({ role: 'about' })] },
  ];
}
