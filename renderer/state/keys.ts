// The keys that work everywhere.
import { MENU_ACTIONS, type MenuAction } from '../../contract/host.ts';
import { runAction } from './actions.ts';

const IS_MAC = navigator.userAgent.includes('Macintosh');

export function onGlobalKey(event: KeyboardEvent): void {
  const respond = responseTo(event);
  if (!respond) return;
  event.preventDefault();
  event.stopPropagation();
  respond();
}

/** Electron's spelling of some keys, as this machine's keyboard shows them. */
export function spellKeys(keys: string | null): string {
  const spelled = (keys ?? '').replace('Left', '←').replace('Right', '→');
  return IS_MAC ? spelled.replace('CmdOrCtrl+', '⌘').replace('Alt+', '⌥') : spelled.replace('CmdOrCtrl', 'Ctrl');
}

function responseTo(event: KeyboardEvent): (() => void) | undefined {
  const target = event.composedPath()[0];
  const isTyping =
    target instanceof HTMLElement &&
    target.matches('input:not([type=checkbox], [type=radio]), [contenteditable=true]:not([aria-readonly])');
  if (event.key === 'F6') return () => focusNextPane(event.shiftKey ? -1 : 1);
  if (event.key === '/' && !isTyping && !event.ctrlKey && !event.metaKey)
    return () => inFront('input[type=search]')[0]?.focus();
  // There, Option and an arrow move by words.
  if (IS_MAC && isTyping && event.altKey) return undefined;
  const pressed = keysOf(event);
  const action = (Object.keys(MENU_ACTIONS) as MenuAction[]).find((name) => MENU_ACTIONS[name].keys === pressed);
  return action && (() => runAction(action));
}

function keysOf({ key, code, ctrlKey, metaKey, altKey, shiftKey }: KeyboardEvent): string {
  // On some layouts the digits need Shift, and some have no Latin letters, so those go by their place.
  const goesByPlace = /^Digit\d$/.test(code) || (/^Key[A-Z]$/.test(code) && /^(?![a-z])\p{L}$/iu.test(key));
  const name = goesByPlace ? code.slice(-1) : key.length === 1 ? key.toUpperCase() : key.replace('Arrow', '');
  return [(IS_MAC ? metaKey : ctrlKey) && 'CmdOrCtrl', altKey && 'Alt', shiftKey && 'Shift', name]
    .filter(Boolean)
    .join('+');
}

function focusNextPane(step: number): void {
  const panes = inFront('[data-pane]');
  const current = panes.findIndex((pane) => pane.contains(document.activeElement));
  const next = panes.at(current < 0 && step < 0 ? -1 : (current + step) % panes.length);
  (next?.querySelector<HTMLElement>('[data-pane-focus]') ?? next)?.focus();
}

function inFront(selector: string): HTMLElement[] {
  return [...document.querySelectorAll<HTMLElement>(`[data-view]:not([aria-hidden]) ${selector}`)];
}
