import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, pane, rowOf, showView, test } from './fixtures.ts';

/** The one program on the PATH is a stub for Visual Studio Code, which notes its arguments. */
function withStubEditor(scratch) {
  const programs = join(scratch, 'bin');
  mkdirSync(programs);
  writeFileSync(join(programs, 'code'), '#!/bin/sh\necho "$@" >> "$EDITOR_LOG"\n', { mode: 0o755 });
  return { PATH: programs, EDITOR_LOG: join(scratch, 'editor.log') };
}

test.use({ environment: { in: withStubEditor } });
test.skip(process.platform !== 'linux', 'Editors are also found off the PATH here, so a real one might start.');

test('Open in editor goes to the finding or the cursor, and names an editor that is missing', async ({
  page,
  folder,
}) => {
  const log = join(folder.path, '../editor.log');
  const lastOpened = () => existsSync(log) && readFileSync(log, 'utf8').trim().split('\n').at(-1);
  const button = page.getByRole('button', { name: 'Open in editor' });

  await showView(page, 'Findings');
  await rowOf(page, 'Findings', '-Recursive').click();
  await expect(pane(page, 'Finding').locator('.marked')).toHaveText('-Recursive');
  await button.click();
  await expect.poll(lastOpened).toBe(`--goto ${folder.path}/report.ps1:5:5`);

  await pane(page, 'Finding').getByRole('link', { name: 'report.ps1:5' }).click();
  await expect(page.getByRole('textbox', { name: 'Source of report.ps1' })).toBeFocused();
  await page.keyboard.press('ControlOrMeta+Home');
  await page.keyboard.press('ArrowRight');
  await button.click();
  await expect.poll(lastOpened).toBe(`--goto ${folder.path}/report.ps1:1:2`);

  await showView(page, 'Settings');
  await page.getByRole('combobox', { name: 'Editor' }).selectOption('subl');
  await showView(page, 'Source');
  await button.click();
  await expect(page.getByRole('alert')).toContainText('No editor was found. Install Sublime Text');
});
