import { availableParallelism } from 'node:os';
import type { SourceFile } from '../../../core/project/project.ts';
import type { Crash } from '../../../core/rules/finding.ts';
import { Pace, type Work } from '../work.ts';
import { startHelper } from './helper.ts';
import { callOff, newJob, take, type Job } from './job.ts';
import { NO_ROOM, Room } from './room.ts';
import { inHandfuls, readSource, skippedSource, summarised } from './source-file.ts';

/** A helper starts cold, so it pays only when there is this much for it to do. */
const FILES_PER_HELPER = 150;
/** The calling thread unpacks what they send, and can't keep up with more. */
const MOST_HELPERS = 4;
/** A longer text is left to a helper, where running out of memory costs that file alone. */
const LONGEST_OWN_TEXT = 1_000_000;

export interface Batch {
  /** In the order of the paths. */
  files: SourceFile[];
  /** One for each file on which a helper died. */
  crashes: Crash[];
}

/** Reads and summarises files, on this thread and, given their script, on helpers. */
export async function summariseFiles(
  root: string,
  paths: readonly string[],
  helperScript: string | undefined,
  work: Work,
): Promise<Batch> {
  const pool = new Pool(root, paths, helperScript, work);
  const helpers = Math.min(Math.floor(paths.length / FILES_PER_HELPER), availableParallelism() - 1, MOST_HELPERS);
  await pool.round(helperScript ? helpers : 0, helperScript ? LONGEST_OWN_TEXT : Infinity);
  await pool.round(1, null);
  // Anything is left only where no thread could be started.
  await pool.round(0, Infinity);
  return pool.batch;
}

class Pool {
  readonly #root: string;
  readonly #paths: readonly string[];
  readonly #helperScript: string | undefined;
  readonly #work: Work;
  readonly #crashes: Crash[] = [];
  readonly #room = new Room();

  constructor(root: string, paths: readonly string[], helperScript: string | undefined, work: Work) {
    this.#root = root;
    this.#paths = paths;
    this.#helperScript = helperScript;
    this.#work = work;
  }

  get batch(): Batch {
    const files = this.#paths.map((path) => this.#room.files.get(path) ?? skippedSource(path, NO_ROOM));
    return { files, crashes: this.#crashes };
  }

  /** Shares out the files that are left. This thread takes part unless `longestOwnText` is null. */
  async round(helperCount: number, longestOwnText: number | null): Promise<void> {
    const paths = this.#paths.filter((path) => !this.#room.files.has(path));
    if (paths.length === 0 || this.#room.isUsedUp) return;
    const job = newJob(this.#root, paths);
    const pace = new Pace(this.#work);
    let open = paths.length;
    let running = 0;
    let wake = () => {};
    const settle = (file: SourceFile) => {
      this.#room.add(file);
      if (this.#room.isUsedUp) callOff(job);
      open--;
      wake();
    };
    const stops = Array.from({ length: this.#helperScript ? helperCount : 0 }, () => {
      running++;
      return startHelper(this.#helperScript as string, job, {
        onFile: settle,
        onLoss: (index, cause) => {
          const path = paths[index] as string;
          if (this.#room.files.has(path)) return;
          this.#crashes.push({ rule: null, file: path, message: cause });
          settle(skippedSource(path, cause));
        },
        onEnd: () => {
          running--;
          wake();
        },
      });
    });
    const onAbort = () => wake();
    this.#work.signal?.addEventListener('abort', onAbort);
    try {
      for (const handful of longestOwnText === null ? [] : inHandfuls(readFromFront(job))) {
        const own = handful.filter(({ text }) => text.length <= (longestOwnText ?? 0));
        open -= handful.length - own.length;
        summarised(own).forEach(settle);
        if (pace.isDue) await pace.pause({ phase: 'reading', done: this.#room.files.size, total: this.#paths.length });
      }
      while (open > 0 && running > 0 && !this.#room.isUsedUp) {
        this.#work.signal?.throwIfAborted();
        await new Promise<void>((resolve) => (wake = resolve));
      }
    } finally {
      this.#work.signal?.removeEventListener('abort', onAbort);
      for (const stop of stops) stop();
    }
  }
}

function* readFromFront(job: Job): Generator<SourceFile> {
  for (const [, path] of take(job, 'front')) yield readSource(job.root, path);
}
