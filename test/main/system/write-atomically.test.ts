import { chmodSync, linkSync, lstatSync, readdirSync, readFileSync, statSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { writeAtomically } from '../../../main/system/write-atomically.ts';
import { folderWith, lock, onWindows } from '../folders.ts';

test('never writes into the earlier file', () => {
  const folder = folderWith({ 'a.txt': 'old' });
  linkSync(join(folder, 'a.txt'), join(folder, 'earlier'));
  writeAtomically(join(folder, 'a.txt'), 'new');
  expect(readdirSync(folder).map((name) => readFileSync(join(folder, name), 'utf8'))).toEqual(['new', 'old']);
});

test('a write that fails leaves the earlier file whole, and no draft', () => {
  const folder = folderWith({ 'a.txt': 'old' });
  function* pieces() {
    yield 'new';
    throw new Error('no more');
  }
  expect(() => writeAtomically(join(folder, 'a.txt'), pieces())).toThrow(/Can't write .*no more/);
  expect(readdirSync(folder)).toEqual(['a.txt']);
  expect(readFileSync(join(folder, 'a.txt'), 'utf8')).toBe('old');
});

test('says that the folder is missing', () => {
  expect(() => writeAtomically(join(folderWith(), 'no/a.txt'), '')).toThrow('its folder does not exist');
});

test.runIf(onWindows)('says that another program has the file open, and leaves it whole', () => {
  const folder = folderWith({ 'a.csv': 'old' });
  const unlock = lock(join(folder, 'a.csv'));
  expect(() => writeAtomically(join(folder, 'a.csv'), 'new')).toThrow('another program has it');
  unlock();
  expect(readdirSync(folder).map((name) => readFileSync(join(folder, name), 'utf8'))).toEqual(['old']);
});

test.skipIf(onWindows)('keeps a link and the permissions', () => {
  const folder = folderWith({ real: 'old' });
  chmodSync(join(folder, 'real'), 0o600);
  symlinkSync('real', join(folder, 'link'));
  writeAtomically(join(folder, 'link'), 'new');
  expect(lstatSync(join(folder, 'link')).isSymbolicLink()).toBe(true);
  expect(statSync(join(folder, 'real')).mode & 0o777).toBe(0o600);
  expect(readFileSync(join(folder, 'real'), 'utf8')).toBe('new');
});
