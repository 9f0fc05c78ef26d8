// What the menu, the keys and Go to anything can all do.
import { tick } from 'svelte';
import type { MenuAction } from '../../contract/host.ts';
import { trialPane } from '../try/pane.svelte.ts';
import { api } from './connection.ts';
import { dialogs } from './dialogs.svelte.ts';
import { navigation } from './navigation.svelte.ts';
import type { View } from './routes.ts';
import { session } from './session.svelte.ts';
import { attempt } from './toasts.svelte.ts';

const WITHOUT_A_FOLDER: readonly MenuAction[] = ['open-folder', 'open-sample', 'close-folder', 'shortcuts'];

const ACTIONS: Record<MenuAction, () => unknown> = {
  'open-folder': async () => {
    const path = await dialogs.choose('folder');
    if (path) await session.open(path);
  },
  'open-sample': async () => session.open(await api.samplePath()),
  'close-folder': () => session.close(),
  export: () => dialogs.open({ kind: 'export' }),
  'go-to-anything': () => dialogs.open({ kind: 'go-to-anything' }),
  shortcuts: () => dialogs.open({ kind: 'shortcuts' }),
  back: () => navigation.back(),
  forward: () => navigation.forward(),
  overview: () => show('overview'),
  commands: () => show('commands'),
  scope: () => show('scope'),
  findings: () => show('findings'),
  source: () => show('source'),
  settings: () => show('settings'),
  'try-call': async () => {
    show('commands');
    await tick();
    trialPane.focus();
  },
};

export function runAction(action: MenuAction): void {
  if (session.ready || WITHOUT_A_FOLDER.includes(action)) void attempt(async () => ACTIONS[action]());
}

function show(view: View): void {
  dialogs.close();
  navigation.switchTo(view);
}
