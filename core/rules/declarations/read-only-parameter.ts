import { readersOf } from '../../launch/assigned.ts';
import type { Project, ProjectFile } from '../../project/project.ts';
import { declarationsOf } from '../../signature/declarations.ts';
import { outermost } from '../../signature/uses.ts';
import { isMeantToFail } from '../../summary/expected-failures.ts';
import type { Script } from '../../summary/script.ts';
import type { Node } from '../../syntax/tree.ts';
import { closest } from '../../syntax/walk.ts';
import { cached } from '../../text/groups.ts';
import { folderAround, folderOf } from '../../text/paths.ts';
import { spanOf, type Span } from '../../text/span.ts';
import { memberKey, wellKnownName } from '../../values/well-known.ts';
import type { Rule } from '../rule.ts';
import { commandHolding } from '../shared/source.ts';
import { reportDefect } from './defects.ts';

/** A module's scope does not inherit these, so there a parameter may have such a name. */
const OUTSIDE_MODULES =
  /^(?:host|home|pid|pshome|psversiontable|psedition|psculture|psuiculture|shellid|executioncontext)$/;
const OUTSIDE_MODULES_SINCE_6 = /^(?:iswindows|islinux|ismacos|iscoreclr|enabledexperimentalfeatures)$/;
const EVERYWHERE = /^(?:true|false|null)$/;

const openFolders = new WeakMap<Project['loads'], Set<string>>();

interface ReadOnlyName extends Span {
  name: string;
}

export const readOnlyParameter: Rule<ReadOnlyName> = {
  id: 'read-only-parameter',
  severity: 'error',
  help: {
    what: 'A parameter has the name of a read-only variable, such as `$Host`, `$Home` or `$PID`.',
    why: "PowerShell can't assign the parameter, so every call fails. Only inside a module are most of these names free.",
    bad: 'function New-Account {\n    param([string]$Name, [string]$Home)\n    "$Name lives in $Home"\n}',
    good: 'function New-Account {\n    param([string]$Name, [Alias(\'Home\')][string]$HomeFolder)\n    "$Name lives in $HomeFolder"\n}',
  },
  inScript(script, { keep }) {
    for (const { parameters } of declarationsOf(script)) {
      for (const { node } of parameters) {
        const { key, name, prefix } = node.variable;
        const isReadOnly =
          EVERYWHERE.test(key) ||
          ((OUTSIDE_MODULES.test(key) || OUTSIDE_MODULES_SINCE_6.test(key)) && !isInModuleBlock(node, script));
        if (isReadOnly && !prefix && !isMeantToFail(node, script)) keep({ ...spanOf(node.variable), name });
      }
    }
  },
  onFact({ start, end, name }, context) {
    const key = name.toLowerCase();
    const { file, withProject, report } = context;
    const since = OUTSIDE_MODULES_SINCE_6.test(key) ? 6 : undefined;
    const remedy = `Rename the parameter; with [Alias('${name}')], callers can still write -${name}.`;
    const message = `Every call fails${since ? ` from PowerShell ${since}` : ''}: $${name} is a read-only variable. ${remedy}`;
    if (EVERYWHERE.test(key)) return report({ at: { start, end }, message });
    if (file.module || /\.psm1$/i.test(file.path)) return;
    const doubt = `$${name} is a read-only variable, so every call fails unless a module loads this file. ${remedy}`;
    withProject((project) => {
      if (mayBeLoadedByModule(file, project)) report({ at: { start, end }, message: doubt, severity: 'warning' });
      else reportDefect({ start, end, message, since }, context);
    });
  },
};

/** It is inside a script block that is given to a module to run, directly or through a variable. */
function isInModuleBlock(node: Node, script: Script): boolean {
  for (let block = closest(node, 'ScriptBlock'); block; block = closest(block, 'ScriptBlock')) {
    if ([block, ...readersOf(block, script)].some(isHandedToModule)) return true;
  }
  return false;
}

function isHandedToModule(block: Node): boolean {
  const node = outermost(block);
  // A closure is bound to a module of its own.
  if (node.parent?.kind === 'Invoke') return /^(?:getnewclosure|newboundscriptblock)$/.test(memberKey(node.parent));
  const command = commandHolding(node);
  if (!command || command.name === node) return false;
  const mayCallModule = command.operator !== null && command.name.kind !== 'String' && command.elements[0] === node;
  return mayCallModule || /^(?:new-module|inmodulescope)$/.test(wellKnownName(command));
}

/** A module above it has a load that could not be followed, or lies outside the folder. */
function mayBeLoadedByModule({ path, role }: ProjectFile, { loads, liesInModule }: Project): boolean {
  if (role === 'library' && liesInModule()) return true;
  const folders = cached(openFolders, loads, () => {
    const open = loads.filter(({ from, to, external }) => to === null && !external && /\.psm1$/i.test(from));
    return new Set(open.map(({ from }) => folderOf(from)));
  });
  return folders.has(folderAround(path, folders));
}
