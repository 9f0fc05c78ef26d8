import { expect, test } from 'vitest';
import { TOUR } from '../oracle/syntax/recorded.ts';
import { faultsIn, ownFolders } from './cases.ts';
import { checkParser } from './invariants.ts';

test('damaged folders cause no exception, and no span outside its file', () => {
  expect([...faultsIn(ownFolders(), 1, 600)]).toEqual([]);
});

test('a script can be cut off anywhere', () => {
  for (let length = 0; length <= TOUR.length; length++) expect(() => checkParser(TOUR.slice(0, length))).not.toThrow();
});
