import '@fontsource-variable/inter/wght.css';
import '@fontsource-variable/jetbrains-mono/wght.css';
import { mount } from 'svelte';
import './styles/theme.css';
import './styles/base.css';
import App from './App.svelte';
import { runAction } from './state/actions.ts';
import { noteInputs } from './state/activity.ts';
import { listen } from './state/connection.ts';
import { session } from './state/session.svelte.ts';

listen({
  statusChanged: (status) => session.update(status),
  menuAction: runAction,
  disconnected: () => (session.disconnected = true),
});
void session.start();
// The start page shows no code, and a font that came after the first view would have it laid out twice.
void document.fonts.load('1em "JetBrains Mono Variable"');
noteInputs();
mount(App, { target: document.body });
