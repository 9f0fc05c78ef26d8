// The run over damaged folders that the tests and `npm run fuzz` share.
import { Script, createContext } from 'node:vm';
import { checkFolder, type Folder } from './invariants.ts';
import { mutated } from './mutate.ts';
import { pick, seeded } from './random.ts';

export interface Fault {
  files: Folder;
  message: string;
}

interface Trial {
  check: typeof checkFolder;
  /** A case that takes longer counts as a hang. */
  mostMilliseconds: number;
}

const MOST_EDITS = 4;

/** A case takes milliseconds, so a busy machine does not come near this. */
const WHOLE_ANALYSIS: Trial = { check: checkFolder, mostMilliseconds: 20_000 };

/** Only code that is called from a context can be stopped in a loop. */
const context = createContext();
const callCheck = new Script('check()');

/** Damages one file of a folder, `count` times over. */
export function* faultsIn(
  folders: readonly Folder[],
  seed: number,
  count: number,
  trial = WHOLE_ANALYSIS,
): Generator<Fault> {
  const random = seeded(seed);
  for (let run = 0; run < count; run++) {
    const folder = pick(folders, random);
    const [path, text] = pick(Object.entries(folder), random);
    const files = { ...folder, [path]: mutated(text, random, MOST_EDITS) };
    context.check = () => trial.check(files, path);
    try {
      callCheck.runInContext(context, { timeout: trial.mostMilliseconds });
    } catch (error) {
      yield { files, message: String(error) };
    }
  }
}
