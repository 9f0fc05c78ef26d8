// The tree of a file that has been summarised, parsed again. The latest are kept, since questions come in runs.
import { readScript } from './read-script.ts';
import type { Script } from './script.ts';

/** In characters, beside the latest. A tree takes some 30 times the memory of its text. */
const MOST_KEPT = 2_000_000;

interface Kept {
  /** By path, the latest last. */
  scripts: Map<string, Script>;
  characters: number;
}

/** A WeakRef holds its target until the whole link is over, so there is one for all, and not one for each tree. */
let weaklyKept: WeakRef<Kept> | undefined;

export function reread({ path, text }: Pick<Script, 'path' | 'text'>): Script {
  let kept = weaklyKept?.deref();
  if (!kept) weaklyKept = new WeakRef((kept = { scripts: new Map(), characters: 0 }));
  const known = kept.scripts.get(path);
  if (known) drop(known, kept);
  const script = known?.text === text ? known : readScript(path, text);
  for (const oldest of kept.scripts.values()) {
    if (kept.characters <= MOST_KEPT) break;
    drop(oldest, kept);
  }
  kept.scripts.set(path, script);
  kept.characters += text.length;
  return script;
}

function drop({ path, text }: Script, kept: Kept): void {
  kept.scripts.delete(path);
  kept.characters -= text.length;
}
