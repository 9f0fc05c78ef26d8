// Loaded into the built program with --require. A file in its working folder makes the analysis thread misbehave.
const { existsSync, writeFileSync } = process.getBuiltinModule('node:fs');
const threads = process.getBuiltinModule('node:worker_threads');

// A thread gets its port only after this file has run.
process.nextTick(() => {
  threads.parentPort?.on('message', misbehave);
});

function misbehave({ m: method, a: [path] }) {
  if (existsSync('die')) throw new Error('It broke.');
  // Like a long step, it never gives the thread a chance to hear that it was cancelled.
  while (method === 'open' && existsSync('stick') && path.endsWith('nursery')) writeFileSync('heartbeat', '');
}
