import { createCatalog } from '../../core/catalog/create.ts';
import { Linker } from '../../core/project/linker.ts';
import type { Project, ProjectOptions } from '../../core/project/project.ts';
import { sourceOf } from '../summarise.ts';

const catalog = createCatalog();

/** Analyses texts by path. A crash throws, so that it can't pass for an answer. */
export function linkTexts(texts: Record<string, string>, options: Partial<ProjectOptions> = {}): Project {
  const sources = Object.entries(texts).map(([path, text]) => sourceOf(path, text));
  const project = new Linker({ catalog, ...options }).link(sources);
  const [crash] = project.crashes;
  if (crash) throw new Error(`${crash.message}\n${Object.values(texts).join('\n')}`);
  return project;
}
