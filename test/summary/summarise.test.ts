import { expect, test } from 'vitest';
import { summariseTogether } from '../../core/summary/summarise.ts';
import { summarise } from '../summarise.ts';
import { ownFolders } from '../fuzz/folders.ts';

test('files that are summarised together come out as each would alone', () => {
  const files = [...new Set(ownFolders())].flatMap((folder) =>
    Object.entries(folder).map(([path, text]) => ({ path, text })),
  );
  files.splice(1, 0, { path: 'deep.ps1', text: '('.repeat(5000) }, { path: 'empty.ps1', text: '' });
  const summaries = summariseTogether(files);
  expect(summaries[1].limit).toContain('nested');
  expect(summaries).toEqual(files.map(({ path, text }) => summarise(path, text)));
});
