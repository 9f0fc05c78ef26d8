import { win32 } from 'node:path';
import { expect, test } from 'vitest';
import { foldersUpFrom, pathInside } from '../../../main/system/paths.ts';

test.each([
  ['C:\\Ops', 'C:\\Ops\\lib\\a.ps1', 'lib/a.ps1'],
  ['C:\\Ops', 'c:\\OPS\\Lib\\a.ps1', 'Lib/a.ps1'],
  ['C:\\Ops\\', 'C:/Ops/a.ps1', 'a.ps1'],
  ['C:\\', 'C:\\a.ps1', 'a.ps1'],
  ['C:\\Ops', 'C:\\Ops\\..old\\a.ps1', '..old/a.ps1'],
  ['\\\\files\\share\\Ops', '\\\\FILES\\share\\Ops\\a.ps1', 'a.ps1'],
  ['C:\\Ops', 'C:\\Ops2\\a.ps1', undefined],
  ['C:\\Ops', 'C:\\Ops\\..\\a.ps1', undefined],
  ['C:\\Ops', 'D:\\Ops\\a.ps1', undefined],
  ['C:\\Ops', '\\\\files\\share\\a.ps1', undefined],
  ['\\\\files\\share\\Ops', '\\\\files\\other\\Ops\\a.ps1', undefined],
])('on Windows, from %s, %s is %s', (folder, path, inside) => {
  expect(pathInside(folder, path, win32)).toBe(inside);
});

test('climbing ends at a drive or a share', () => {
  expect([...foldersUpFrom('C:\\a\\b', win32)]).toEqual(['C:\\a\\b', 'C:\\a', 'C:\\']);
  expect([...foldersUpFrom('\\\\files\\share\\a', win32)]).toEqual(['\\\\files\\share\\a', '\\\\files\\share\\']);
});
