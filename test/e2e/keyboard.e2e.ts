import { callBox, expect, expectAccessible, pane, rowOf, showCommand, test } from './fixtures.ts';

const title = (page) => page.getByRole('heading', { level: 1 });

test('a command is found, ticked and tried without the pointer', async ({ page }) => {
  const { keyboard } = page;
  await keyboard.press('ControlOrMeta+2');
  await expect(title(page)).toHaveText('Start-Watering');
  await keyboard.press('/');
  await keyboard.type('beds');
  await expect(rowOf(page, 'Commands')).toHaveCount(2);
  await keyboard.press('ArrowDown');
  await keyboard.press('ArrowDown');
  await keyboard.press('ArrowDown');
  await expect(title(page)).toHaveText('Open-Tap');

  await keyboard.press('F6');
  await expect(page.getByRole('tab', { name: 'Parameter sets' })).toBeFocused();
  await keyboard.press('Tab');
  await keyboard.press('Tab');
  await keyboard.press('Space');
  await expect(callBox(page)).toHaveText('Open-Tap -Litres $litres');
  await keyboard.press('ControlOrMeta+k');
  await expect(callBox(page)).toBeFocused();
  for (const key of ['ControlOrMeta+1', 'ControlOrMeta+2']) await keyboard.press(key);
  await expect(callBox(page)).toBeFocused();
});

test('the keys stay on a heading that they fold, though a script has its name', async ({ page }) => {
  await showCommand(page, 'evening.ps1');
  const list = page.getByRole('tree', { name: 'Commands' });
  const heading = list.getByRole('treeitem', { level: 1, name: /^evening\.ps1/ });
  await heading.click();
  await expect(heading).toHaveAttribute('aria-expanded', 'false');
  await list.press('ArrowRight');
  await expect(heading).toHaveAttribute('aria-expanded', 'true');
});

test('go to anything finds commands, lines, rules and actions; back and forward retrace it', async ({ page }) => {
  const goTo = async (text) => {
    await page.keyboard.press('ControlOrMeta+p');
    await page.keyboard.type(text);
    await page.keyboard.press('Enter');
    await expect(page.getByRole('dialog')).toBeHidden();
  };
  await goTo('startwat');
  await expect(title(page)).toHaveText('Start-Watering');
  await goTo('morning.ps1:9');
  await expect(pane(page, 'Source').locator('.cm-activeLine')).toHaveText("Write-Note 'watered'");
  await goTo('unknown-parameter');
  await expect(rowOf(page, 'Findings')).toHaveText([/-Recursive/]);
  await goTo('settings');

  for (const [key, heading] of [
    ['Left', 'Findings'],
    ['Left', 'morning.ps1'],
    ['Left', 'Start-Watering'],
    ['Right', 'morning.ps1'],
  ]) {
    await page.keyboard.press(`Alt+Arrow${key}`);
    await expect(title(page)).toHaveText(heading);
  }
  await page.reload();
  await expect(pane(page, 'Source').locator('.cm-activeLine')).toHaveText("Write-Note 'watered'");
});

test('a dialog closes on Escape and gives the focus back', async ({ page }) => {
  const opener = page.getByRole('button', { name: 'Go to anything' });
  await opener.press('Enter');
  await expect(page.getByRole('option').first()).toBeVisible();
  await expectAccessible(page);
  await page.keyboard.press('Escape');
  await expect(opener).toBeFocused();
  await page.keyboard.press('F1');
  await expect(page.getByRole('dialog')).toContainText('Go to the definition');
  await expectAccessible(page);
});

test('a pane is resized by key or by dragging, and its width is remembered', async ({ page }) => {
  await showCommand(page, 'Start-Watering');
  const edge = page.getByRole('separator', { name: 'Width of Command list' });
  const { x, y } = await edge.boundingBox();
  await page.mouse.move(x + 3, y + 200);
  await page.mouse.down();
  await page.mouse.move(x + 73, y + 200);
  await page.mouse.up();
  await expect(edge).toHaveAttribute('aria-valuenow', '300');
  await edge.press('ArrowRight');
  await expect(edge).toHaveAttribute('aria-valuenow', '324');
  await page.reload();
  await expect(edge).toHaveAttribute('aria-valuenow', '324');
});

test('a shortcut works on a Cyrillic layout', async ({ page }) => {
  await expect(title(page)).toBeVisible();
  const modifier = process.platform === 'darwin' ? 'metaKey' : 'ctrlKey';
  await page.locator('body').dispatchEvent('keydown', { key: 'у', code: 'KeyE', [modifier]: true });
  await expect(page.getByRole('dialog', { name: 'Export' })).toBeVisible();
});
