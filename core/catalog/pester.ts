// The commands that Pester gives to the tests that it runs, in lower case. No catalogue has them.

const WITH_BLOCK = new Set(
  'afterall aftereach beforeall beforediscovery beforeeach context describe inmodulescope it mock'.split(' '),
);
const WITHOUT_BLOCK = new Set(['assert-mockcalled', 'set-itresult', 'should']);

export function namesPester(key: string): boolean {
  return WITH_BLOCK.has(key) || WITHOUT_BLOCK.has(key);
}

/** One of those that are there to be given a script block. */
export function namesPesterBlock(key: string): boolean {
  return WITH_BLOCK.has(key);
}
