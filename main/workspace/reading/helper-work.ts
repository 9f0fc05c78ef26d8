// What a thread that helps to summarise files does.
import { NO_FILE, take, type HelperData, type Message } from './job.ts';
import { CallPacker } from './packed-calls.ts';
import { readSource, summarised } from './source-file.ts';

export function help({ job, current }: HelperData, send: (message: Message) => void): void {
  const packer = new CallPacker();
  for (const [index, path] of take(job, 'back')) {
    Atomics.store(current, 0, index);
    const file = summarised(readSource(job.root, path));
    const calls = packer.pack(file.summary?.calls ?? []);
    if (file.summary) file.summary.calls = [];
    send({ file, calls });
  }
  Atomics.store(current, 0, NO_FILE);
}
