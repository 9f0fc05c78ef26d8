// V8 optimises the linker for what it has seen. A second link takes paths that a first never does, so after a large
// folder's first link, the first save would throw much of that code away. Linking a small folder twice shows it both.
import { Linker } from '../../core/project/linker.ts';
import { Configuration } from './configuration/configuration.ts';
import { findFiles } from './finding/find.ts';
import { locate } from './finding/locate.ts';
import { readSource, summarised } from './reading/source-file.ts';

export async function rehearseSaving(folder: string): Promise<void> {
  const { scripts, others } = await findFiles(locate(folder), undefined, {});
  const sources = summarised(scripts.map((path) => readSource(folder, path)));
  const linker = new Linker(new Configuration(folder, { settings: false, baseline: false }).projectOptions);
  linker.link(sources, others);
  linker.link([...summarised(sources.slice(0, 1)), ...sources.slice(1)], others);
}
