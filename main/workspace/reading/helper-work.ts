// What a thread that helps to summarise files does.
import type { SourceFile } from '../../../core/project/project.ts';
import { NO_FILE, take, type HelperData, type Message } from './job.ts';
import { CallPacker } from './packed-calls.ts';
import { inHandfuls, readSource, summarised } from './source-file.ts';

export function help({ job, current }: HelperData, send: (message: Message) => void): void {
  function* read(): Generator<SourceFile> {
    for (const [index, path] of take(job, 'back')) {
      Atomics.store(current, 0, index);
      yield readSource(job.root, path);
    }
  }

  const packer = new CallPacker();
  for (const handful of inHandfuls(read())) {
    send(
      summarised(handful).map((file) => {
        const calls = packer.pack(file.summary?.calls ?? []);
        if (file.summary) file.summary.calls = [];
        return { file, calls };
      }),
    );
  }
  Atomics.store(current, 0, NO_FILE);
}
