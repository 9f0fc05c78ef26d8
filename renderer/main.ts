import '@fontsource-variable/inter/wght.css';
import '@fontsource-variable/jetbrains-mono/wght.css';
import { mount } from 'svelte';
import './styles/theme.css';
import './styles/base.css';
import App from './App.svelte';
import { runAction } from './state/actions.ts';
import { listen } from './state/connection.ts';
import { session } from './state/session.svelte.ts';

listen({
  statusChanged: (status) => session.update(status),
  menuAction: runAction,
  disconnected: () => (session.disconnected = true),
});
void session.start();
mount(App, { target: document.body });
