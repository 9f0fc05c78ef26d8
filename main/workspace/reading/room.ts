import type { SourceFile } from '../../../core/project/project.ts';
import { collectGarbage, heapShare } from '../../system/memory.ts';
import { MEGABYTE } from '../../system/read-text.ts';

/** Why a file was skipped. */
export const NO_ROOM = 'there was no memory left for it';

/** What linking takes in large folders of real code. */
const LINKING_BYTES_PER_CALL = 1100;
const CHARACTERS_BETWEEN_LOOKS = MEGABYTE / 2;
/** Shares of the heap. A folder is cut short only if it can hardly fit, and then so far that the rest surely does. */
const FULL_SHARE = 0.92;
const SAFE_SHARE = 0.65;

/** The files that have been read, as long as there will be memory to link them. */
export class Room {
  readonly files = new Map<string, SourceFile>();
  #isUsedUp = false;
  #calls = 0;
  #charactersSinceLook = 0;
  /** The first always stays, so that a saved file is never refused. */
  #safeCount = 1;

  get isUsedUp(): boolean {
    return this.#isUsedUp;
  }

  add(file: SourceFile): void {
    if (this.#isUsedUp) return;
    this.files.set(file.path, file);
    this.#calls += file.summary?.calls.length ?? 0;
    this.#charactersSinceLook += file.text.length;
    if (this.#charactersSinceLook >= CHARACTERS_BETWEEN_LOOKS) this.#look();
  }

  #look(): void {
    this.#charactersSinceLook = 0;
    const share = () => heapShare(this.#calls * LINKING_BYTES_PER_CALL);
    if (share() < SAFE_SHARE) this.#safeCount = this.files.size;
    // A collection takes long, so it waits until the garbage would fill the rest.
    if (share() < 1) return;
    collectGarbage();
    this.#isUsedUp = share() >= FULL_SHARE;
    if (this.#isUsedUp) for (const path of [...this.files.keys()].slice(this.#safeCount)) this.files.delete(path);
  }
}
