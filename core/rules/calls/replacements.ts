// Well-known modules that have a command with the name of a built-in one, and so hide that.
import type { CatalogCommand } from '../../catalog/catalog.ts';
import type { Call, Project, ProjectFile } from '../../project/project.ts';
import { cached } from '../../text/groups.ts';

interface Replacement {
  module: string;
  commands: RegExp;
  /** Parameters that only its commands have. */
  parameters?: RegExp;
}

const REPLACEMENTS: readonly Replacement[] = [
  {
    module: 'Pscx',
    commands: /^(?:Expand-Archive|Format-Hex|Get-Help|Get-Uptime|Join-String|[GS]et-Clipboard)$/,
    parameters: /^(?:OutputPath|EntryPath|FlattenPaths|ShowProgress)$/i,
  },
  { module: 'Pansies', commands: /^Write-Host$/ },
  { module: 'BetterCredentials', commands: /^Get-Credential$/ },
  { module: 'PoshInternals', commands: /^Start-Process$/ },
];

const testsByProject = new WeakMap<Project, Map<Replacement, (file: ProjectFile) => boolean>>();

/** The module whose command may be meant: the call has a parameter of it, the file names it, or the repository imports it. */
export function moduleReplacing(
  { name }: CatalogCommand,
  { site }: Call,
  file: ProjectFile,
  project: Project,
): string | undefined {
  const replacement = REPLACEMENTS.find(({ commands }) => commands.test(name));
  if (!replacement) return undefined;
  const { module, parameters } = replacement;
  if (site.arguments.some((argument) => argument.kind === 'name' && parameters?.test(argument.name))) return module;
  const tests = cached(testsByProject, project, () => new Map<Replacement, (file: ProjectFile) => boolean>());
  const usesModule = cached(tests, replacement, () => testOfUse(module, project));
  return usesModule(file) ? module : undefined;
}

/** It goes through each file's text once, however many of its calls fail. */
function testOfUse(module: string, { loads, files, repositories }: Project): (file: ProjectFile) => boolean {
  // Before a backslash, the module's name picks its command, and says nothing of other calls.
  const mention = new RegExp(`\\b${module}\\b(?!\\\\)`, 'i');
  const imports = loads.filter(
    ({ from, start, end, kind }) => kind === 'import' && mention.test(files.get(from)?.text.slice(start, end) ?? ''),
  );
  const importing = new Set(imports.map(({ from }) => repositories.topOf(from)));
  const mentioning = new Map<ProjectFile, boolean>();
  return (file) =>
    importing.has(repositories.topOf(file.path)) || cached(mentioning, file, ({ text }) => mention.test(text));
}
