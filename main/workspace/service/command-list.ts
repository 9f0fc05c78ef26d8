import type { ListPage, ListWindow } from '../../../contract/list.ts';
import type { CommandFilter, CommandItem } from '../../../contract/views/commands.ts';
import { newestSignature, type CatalogCommand } from '../../../core/catalog/catalog.ts';
import { inProject, nameOf, type AnyCommand, type ProjectCommand } from '../../../core/project/command.ts';
import type { Project } from '../../../core/project/project.ts';
import { setsOf } from '../../../core/signature/sets.ts';
import { matcherFor } from '../../../core/text/matching.ts';
import { compareText } from '../../../core/text/words.ts';
import { idOf } from './command-ids.ts';
import { findingsInCommand } from './finding-index.ts';
import { compareLabels, filterGroups, groupBy, pageOf, type Group } from './lists.ts';
import { remembered, type Snapshot } from './snapshot.ts';
import { worstOf } from './totals.ts';

export function listCommands(snapshot: Snapshot, filter: CommandFilter, window: ListWindow): ListPage<CommandItem> {
  const matches = matcherFor(filter.search);
  const groups: Group<AnyCommand>[] = filter.source === 'project' ? projectGroups(snapshot) : catalogGroups(snapshot);
  const found = filterGroups(groups, (command, label) => matches(`${nameOf(command)} ${label}`));
  return pageOf(found, window, { keyOf: idOf, itemOf: (command) => itemOf(snapshot, command) });
}

/** Among the first few, the one with most to show. */
export function firstCommand(snapshot: Snapshot): string | null {
  const candidates = projectGroups(snapshot)[0]?.members.slice(0, 20) ?? [];
  const setCount = ({ definition }: ProjectCommand) => setsOf(definition.signature).length;
  return candidates.toSorted((a, b) => setCount(b) - setCount(a))[0]?.id ?? null;
}

function itemOf(snapshot: Snapshot, command: AnyCommand): CommandItem {
  if (!inProject(command)) {
    const signature = newestSignature(command)?.signature;
    return { name: command.name, sets: signature ? setsOf(signature).length : 1, worst: null, file: null };
  }
  const { definition, file } = command;
  const sets = setsOf(definition.signature).length;
  return { name: definition.name, sets, worst: worstOf(findingsInCommand(snapshot, command)), file };
}

const projectGroups = remembered(({ project }): Group<ProjectCommand>[] => {
  const placed = project.commands
    .filter((command) => isWorthListing(project, command))
    .map((command) => ({ command, name: command.definition.name.toLowerCase(), ...sectionOf(project, command) }))
    .sort((a, b) => a.rank - b.rank || compareLabels(a, b) || compareText(a.name, b.name));
  return groupBy(placed, ({ label }) => label).map(({ label, members }) => ({
    label,
    members: members.map(({ command }) => command),
  }));
});

/** A file that only holds functions for others to load is a script in name alone. */
function isWorthListing(project: Project, { definition, file }: ProjectCommand): boolean {
  if (definition.kind !== 'script' || definition.signature.parameters.length > 0) return true;
  const role = project.files.get(file)?.role;
  return role !== 'library' && role !== 'module';
}

function sectionOf(project: Project, { definition, file, module, parent, exported }: ProjectCommand) {
  const section = (rank: number, label: string) => ({ rank, label });
  const isTest = project.files.get(file)?.role === 'test';
  if (definition.kind === 'script') return isTest ? section(5, 'Test scripts') : section(2, 'Scripts');
  if (isTest) return section(4, file);
  if (!module) return section(3, file);
  return section(1, parent ? `${module.name} · within functions` : exported ? module.name : `${module.name} · private`);
}

const catalogGroups = remembered(({ project: { catalog } }): Group<CatalogCommand>[] => {
  const commands = catalog.names().flatMap((name) => catalog.command(name) ?? []);
  return groupBy(commands, ({ module }) => module).sort(compareLabels);
});
