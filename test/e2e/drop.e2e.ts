import { BRIDGE_GLOBAL, SOCKET_PATH } from '../../contract/channel.ts';
import { expect, pane, test } from './fixtures.ts';

test.use({ opened: false });

/** Through the browser's own input, as if from the desktop. */
async function drop(page, path) {
  const devTools = await page.context().newCDPSession(page);
  const drag = (type) =>
    devTools.send('Input.dispatchDragEvent', {
      type,
      x: 300,
      y: 300,
      data: { items: [], files: [path], dragOperationsMask: 1 },
    });
  const invitation = page.getByText('Drop a folder or a script to open it');
  await drag('dragEnter');
  await drag('dragOver');
  await expect(invitation).toBeVisible();
  await drag('drop');
  await expect(invitation).toBeHidden();
}

/** Runs in the page. Gives it the preload's three functions, over the server's socket. */
function standInForPreload({ name, socketPath, parent }) {
  const socket = new WebSocket(`ws://${location.host}${socketPath}${location.search}`);
  const opened = new Promise((resolve) => socket.addEventListener('open', resolve));
  window[name] = {
    send: (message) => opened.then(() => socket.send(message)),
    onMessage: (receive) => socket.addEventListener('message', ({ data }) => receive(data)),
    pathOf: (file) => `${parent}/${file.name}`,
  };
}

test('a dropped folder opens, where the page can learn its path', async ({ page, folder, shell }) => {
  if (shell === 'browser') {
    await page.addInitScript(standInForPreload, {
      name: BRIDGE_GLOBAL,
      socketPath: SOCKET_PATH,
      parent: `${folder.path}/..`,
    });
    await page.reload();
  }
  await expect(page.getByRole('button', { name: 'Open the sample' })).toBeVisible();
  await drop(page, folder.path);
  await expect(pane(page, 'Entry points')).toContainText('evening.ps1');
});

test('in a browser, a drop leads to the list of folders', async ({ page, folder, shell }) => {
  test.skip(shell === 'desktop', 'The desktop has a native dialog.');
  await drop(page, folder.path);
  await expect(page.getByRole('dialog', { name: 'Open a folder' })).toBeVisible();
  await expect(page.getByText('A browser does not tell where a dropped folder is')).toBeVisible();
});
