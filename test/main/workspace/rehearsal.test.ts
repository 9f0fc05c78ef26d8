import { expect, test, vi } from 'vitest';
import { Linker } from '../../../core/project/linker.ts';
import { samplePath } from '../../../main/system/installation.ts';
import { rehearseSaving } from '../../../main/workspace/rehearsal.ts';

test('the second link is of the same files, with one summarised anew', async () => {
  const link = vi.spyOn(Linker.prototype, 'link');
  await rehearseSaving(samplePath());
  const [[first], [second]] = link.mock.calls;
  link.mockRestore();
  expect(second.map(({ path }) => path)).toEqual(first.map(({ path }) => path));
  expect(second.filter((source) => !first.includes(source))).toHaveLength(1);
});
