// Decides which folders are drawn as one node.
import { cached } from '../text/groups.ts';

export interface Choices {
  expanded: ReadonlySet<string>;
  collapsed: ReadonlySet<string>;
  budget: number;
  /** A path that always has a node of its own. */
  focus: string | null;
}

interface Folder {
  path: string;
  files: string[];
  folders: Map<string, Folder>;
  /** How many files are under it, at any depth. */
  total: number;
}

/** The id of the node that stands for each path, in the order of the paths. */
export function foldFolders(paths: readonly string[], choices: Choices): Map<string, string> {
  const root = treeOf(paths.filter((path) => path !== choices.focus));
  const owners = new Map(paths.map((path) => [path, `file:${path}`]));
  for (const folder of foldedFolders(root, choices)) {
    const inside = [folder];
    for (const { files, folders } of inside) {
      for (const file of files) owners.set(file, `folder:${folder.path}`);
      for (const child of folders.values()) inside.push(child);
    }
  }
  return owners;
}

/** Opens folders level by level, those that add fewest nodes first, so that opening one by hand folds no other. */
function foldedFolders(root: Folder, { expanded, collapsed, budget }: Choices): Folder[] {
  const folded: Folder[] = [];
  const sizeOf = ({ files, folders }: Folder) => files.length + folders.size;
  let nodes = sizeOf(root);
  let level = [...root.folders.values()].map((folder) => ({ folder, byHand: false }));
  while (level.length > 0) {
    const next: typeof level = [];
    for (const { folder, byHand } of level.sort((a, b) => sizeOf(a.folder) - sizeOf(b.folder))) {
      const id = `folder:${folder.path}`;
      const added = sizeOf(folder) - 1;
      // A folder that holds everything opens whatever the cost: one node alone says nothing.
      const fits = added === 0 || folder.total === root.total || (!byHand && nodes + added <= budget);
      if (fits && !byHand) nodes += added;
      if (collapsed.has(id) || !(fits || expanded.has(id))) folded.push(folder);
      else for (const child of folder.folders.values()) next.push({ folder: child, byHand: byHand || !fits });
    }
    level = next;
  }
  return folded;
}

function treeOf(paths: readonly string[]): Folder {
  const newFolder = (path: string): Folder => ({ path, files: [], folders: new Map(), total: 0 });
  const root = newFolder('');
  for (const path of paths) {
    let folder = root;
    root.total++;
    for (let slash = path.indexOf('/'); slash >= 0; slash = path.indexOf('/', slash + 1)) {
      folder = cached(folder.folders, path.slice(0, slash), newFolder);
      folder.total++;
    }
    folder.files.push(path);
  }
  return root;
}
