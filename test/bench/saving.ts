import { readFileSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { findFiles } from '../../main/workspace/finding/find.ts';
import { locate } from '../../main/workspace/finding/locate.ts';
import { startServing } from '../../tools/packaging/serving.ts';

const SAVES = 15;

/**
 * Milliseconds from saving a file to the page's being told of the new findings, through `serve` and its watcher.
 * Each save adds a call that fails, to a different script. It changes the folder, so give it a copy.
 */
export async function timeSaves(program: string, folder: string): Promise<number[]> {
  let onErrors = (count: number) => void count;
  const { client, stop } = await startServing(program, [], dirname(folder), {
    statusChanged: (status) => status.phase === 'ready' && onErrors(status.totals.errors),
  });
  try {
    const status = await client.open(folder);
    if (status.phase !== 'ready') throw new Error(`The folder did not open: ${JSON.stringify(status)}`);
    // The watcher starts once the folder is open.
    await setTimeout(3000);
    let { errors } = status.totals;
    const times: number[] = [];
    for (const path of await scriptsToEdit(folder)) {
      const text = `${readFileSync(path, 'latin1')}\nGet-Item -NoSuchParameter 1\n`;
      const told = new Promise<number>((resolve) => (onErrors = (count) => void (count !== errors && resolve(count))));
      const start = performance.now();
      writeFileSync(path, text, 'latin1');
      const count = await Promise.race([told, setTimeout(20_000, undefined, { ref: false })]);
      if (count === undefined) throw new Error(`Saving ${path} brought no new finding within 20 seconds.`);
      times.push(performance.now() - start);
      errors = count;
      await setTimeout(200);
    }
    return times;
  } finally {
    await stop();
  }
}

/** Spread evenly from the smallest to the largest. UTF-16 is passed over, since text can't simply be appended to it. */
export async function scriptsToEdit(folder: string): Promise<string[]> {
  const { scripts } = await findFiles(locate(folder), undefined, {});
  const paths = scripts
    .filter((path) => /\.ps1$/i.test(path))
    .map((path) => join(folder, path))
    .filter((path) => !readFileSync(path).includes(0))
    .sort((a, b) => statSync(a).size - statSync(b).size);
  return [
    ...new Set(Array.from({ length: SAVES }, (_, index) => paths[Math.floor(((index + 0.5) / SAVES) * paths.length)])),
  ];
}
