import type { CommandPage } from '../../../contract/views/commands.ts';
import { NEWEST, WINDOWS_POWERSHELL } from '../../../core/binding/versions.ts';
import { newestSignature, type CatalogCommand } from '../../../core/catalog/catalog.ts';
import { inProject, nameOf, type ProjectCommand } from '../../../core/project/command.ts';
import { findingsConcerning } from '../../../core/project/concerning.ts';
import { helpOf } from '../../../core/reports/commands.ts';
import { matrixOf } from '../../../core/signature/matrix.ts';
import type { Signature } from '../../../core/signature/signature.ts';
import { syntaxLines } from '../../../core/signature/syntax-lines.ts';
import { setOf } from './call-list.ts';
import { callNameOf, commandById, declarationOf, idOf } from './command-ids.ts';
import { indexBy } from './lists.ts';
import type { Snapshot } from './snapshot.ts';

const SUPPORT_TRAITS = {
  ShouldProcess: 'supports `-WhatIf`',
  Paging: 'supports paging',
  Transactions: 'supports transactions',
};

export function commandPage(snapshot: Snapshot, id: string): CommandPage | null {
  const { project } = snapshot;
  const command = commandById(snapshot, id);
  const signature =
    command && (inProject(command) ? command.definition.signature : newestSignature(command)?.signature);
  if (!command || !signature) return null;
  const own = inProject(command) ? command : undefined;
  const matrix = matrixOf(signature);
  const callers = project.callersOf(command);
  const callersBySet = indexBy(callers, setOf);
  return {
    id: idOf(command),
    name: nameOf(command),
    callName: callNameOf(snapshot, command),
    declared: declarationOf(snapshot, command),
    traits: [...(inProject(command) ? projectTraits(command) : catalogTraits(command)), ...signatureTraits(signature)],
    matrix,
    declarations: own
      ? signature.parameters.map(({ name, start }) => [name, snapshot.locate({ file: own.file, start })])
      : [],
    callsBySet: matrix.sets.map(({ name }) => callersBySet.get(name)?.length ?? 0),
    syntax: syntaxLines(nameOf(command), signature),
    outputTypes: signature.outputTypes,
    help: helpOf(project, command),
    defects: signature.defects.map(({ message }) => message),
    counts: {
      callers: callers.length,
      callees: own ? project.calleesOf(own).length : 0,
      findings: findingsConcerning(command, project, snapshot.open).length,
    },
    assumed: callers.filter(({ target }) => target.kind === 'project' && target.assumed).length,
  };
}

function projectTraits({ definition, parent, module, exported }: ProjectCommand): string[] {
  const traits: string[] = definition.kind === 'function' ? [] : [definition.kind];
  if (parent && parent.definition.kind !== 'script') traits.push(`within \`${parent.definition.name}\``);
  else if (module && definition.kind !== 'script')
    traits.push(`${exported ? 'exported by' : 'private to'} ${module.name}`);
  return [...traits, definition.signature.advanced ? 'advanced' : 'simple'];
}

function catalogTraits(command: CatalogCommand): string[] {
  const traits = [command.module, command.builtIn ? 'built in' : 'from a catalogue'];
  if (!command.on(NEWEST)) traits.push('Windows PowerShell 5.1 only');
  else if (!command.on(WINDOWS_POWERSHELL)) traits.push('PowerShell 7 only');
  if (newestSignature(command)?.source === 'documentation') traits.push('as documented');
  return traits.filter(Boolean);
}

function signatureTraits({ supports }: Signature): string[] {
  return supports.map((support) => SUPPORT_TRAITS[support]);
}
