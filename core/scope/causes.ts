// Why a function did not arrive, in words. The findings and "why can't I see it here?" share them.
import type { ProjectCommand } from '../project/command.ts';
import type { Project } from '../project/project.ts';
import type { Related } from '../rules/finding.ts';
import type { Place } from '../text/span.ts';
import type { Cause } from './mishaps.ts';

/** "lib/tools.ps1:12", or "line 12" when it is said in that same file. */
export function describePlace({ file, start }: Place, from: string, project: Pick<Project, 'files'>): string {
  const line = project.files.get(file)?.lines.positionOf(start).line ?? 1;
  return file === from ? `line ${line}` : `${file}:${line}`;
}

export function linkToDefinition({ file, definition }: ProjectCommand): Related {
  return { file, ...definition.nameSpan, label: `${definition.name} is defined here` };
}

/** `from` is the file in which it is said, and `entry` the script whose run it is. */
export function describeCause(
  command: ProjectCommand,
  { kind, at }: Cause,
  { from, entry }: { from: string; entry: string },
  project: Pick<Project, 'files'>,
): { message: string; related: Related[] } {
  const { name } = command.definition;
  const declaration = linkToDefinition(command);
  const defined = describePlace(declaration, from, project);
  const shown = describePlace(at, from, project);
  const when = entry === from ? '' : `When ${entry} runs, `;
  const [message, label] = ((): [string, string] => {
    switch (kind) {
      case 'called':
        return [
          `${name} is defined at ${defined}, but that script is run in a scope of its own at ${shown}, and its functions end with it. Dot-source it instead, with "." in place of "&".`,
          'The script is run here',
        ];
      case 'returned':
        return command.parent
          ? [
              `${name} is defined inside ${command.parent.definition.name} at ${defined}, and is gone once that returns. Move it out of ${command.parent.definition.name}.`,
              'The function is called here',
            ]
          : [
              `${name} is defined at ${defined}, but is dot-sourced inside the function called at ${shown}, and is gone once that returns. Dot-source the call too, with "." before it, or load the file outside the function.`,
              'The function is called here',
            ];
      case 'ended':
        return [
          `${name} is defined at ${defined}, in the block run at ${shown}, and is gone once that ends. Run the block with "." in place of "&".`,
          'The block is run here',
        ];
      case 'not-run':
        return [
          `${name} is defined at ${defined}, in a script block that has not run yet. Dot-source the block first.`,
          'The block is made here',
        ];
      case 'nested':
        return [
          `${name} is defined inside ${command.parent?.definition.name} at ${defined}, and exists only while that runs. Move it out.`,
          'It is defined here',
        ];
      case 'not-exported':
        return [
          `${name} is defined at ${defined}, but the module imported at ${shown} does not export it. Export it, or call it from inside the module.`,
          'The module is imported here',
        ];
      case 'not-loaded':
        return [
          `${name} is defined at ${defined}, but that file is never loaded. Dot-source it first, as ${shown} does.`,
          'Another script loads it here',
        ];
      case 'runspace':
        return [
          `${name} is defined at ${defined}, but the block started at ${shown} runs in another runspace, which has none of its caller's functions. Define or load it inside the block.`,
          'The block is started here',
        ];
      case 'later':
        return [
          `${name} is called before ${shown} defines it. Move the definition, or the load that brings it, above the call.`,
          'It arrives here',
        ];
    }
  })();
  const isSamePlace = at.file === declaration.file && at.start === declaration.start;
  return { message: when + message, related: isSamePlace ? [declaration] : [declaration, { ...at, label }] };
}
