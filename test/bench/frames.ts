// Times a page from a cause to the frame that shows the last change that follows it.
/* global timing */
import type { Page } from '@playwright/test';
import { appendFileSync } from 'node:fs';
import { setTimeout } from 'node:timers/promises';

/** The page is taken to have settled when it awaits no answer or frame, and nothing has changed for this long. */
const QUIET_MILLISECONDS = 400;

export async function watchFrames(page: Page): Promise<void> {
  await page.evaluate(`(${watchInPage})()`);
}

/** Not above 0 for a key that changed nothing. */
export async function timeKey(page: Page, key: string): Promise<number> {
  await page.keyboard.press(key);
  const { pressed, shown } = await untilSettled(page);
  return shown - pressed;
}

/** Goes to a place in the window by its address. */
export async function timeVisit(page: Page, hash: string): Promise<number> {
  await page.evaluate((hash) => {
    timing.pressed = performance.now();
    location.hash = hash;
  }, hash);
  const { pressed, shown } = await untilSettled(page);
  return shown - pressed;
}

/** Adds a call that fails to a script, and waits for the count of errors to change. */
export async function timeSave(page: Page, path: string): Promise<number> {
  const errors = page.getByRole('contentinfo').getByRole('link').first();
  const before = await errors.textContent();
  const saved = Date.now();
  appendFileSync(path, '\nGet-Item -NoSuchParameter 1\n');
  do {
    if (Date.now() - saved > 20_000) throw new Error(`Saving ${path} brought no new finding within 20 seconds.`);
    await setTimeout(QUIET_MILLISECONDS);
  } while ((await errors.textContent()) === before);
  const { shown, origin } = await untilSettled(page);
  return origin + shown - saved;
}

/** It waits outside the page, since polling there would take the processor from what is being timed. */
async function untilSettled(page: Page) {
  for (let wait = QUIET_MILLISECONDS; ;) {
    await setTimeout(wait);
    const state = await page.evaluate(() => ({
      ...timing,
      now: performance.now(),
      origin: Date.now() - performance.now(),
    }));
    wait = Math.max(state.pressed, state.shown) + QUIET_MILLISECONDS - state.now;
    if (state.awaited > 0) wait = QUIET_MILLISECONDS;
    else if (wait <= 0) return state;
  }
}

/** A message posted during a frame arrives once that frame is laid out and painted. */
function watchInPage(): void {
  globalThis.timing = { pressed: 0, shown: 0, awaited: 0 };
  const { send } = WebSocket.prototype;
  WebSocket.prototype.send = function (message) {
    const id = `"i":"${JSON.parse(message).i}"`;
    const answered = new AbortController();
    this.addEventListener('message', ({ data }) => data.slice(0, 100).includes(id) && answered.abort(), answered);
    answered.signal.addEventListener('abort', () => timing.awaited--);
    timing.awaited++;
    send.call(this, message);
  };
  addEventListener('keydown', ({ timeStamp }) => (timing.pressed = timeStamp), { capture: true });
  const { port1, port2 } = new MessageChannel();
  port1.onmessage = function () {
    timing.shown = performance.now();
    timing.awaited--;
  };
  const observer = new MutationObserver((records) => {
    // A link's address, a node that has left the page and a view that is being prepared can't be seen. Showing a view
    // changes the top bar too.
    const isSeen = records.some(({ target, addedNodes, attributeName }) => {
      if (attributeName === 'href' || !target.isConnected) return false;
      const node = target.getRootNode().host ?? (target.nodeName === 'MAIN' ? addedNodes[0] : undefined) ?? target;
      return !(node instanceof Element ? node : node.parentElement)?.closest('[data-view][aria-hidden]');
    });
    if (!isSeen) return;
    timing.awaited++;
    requestAnimationFrame(() => port2.postMessage(null));
  });
  const changes = { subtree: true, childList: true, attributes: true, characterData: true };
  observer.observe(document.body, changes);
  // Each editor lives in a shadow root.
  const { attachShadow } = Element.prototype;
  Element.prototype.attachShadow = function (options) {
    const root = attachShadow.call(this, options);
    observer.observe(root, changes);
    return root;
  };
}
