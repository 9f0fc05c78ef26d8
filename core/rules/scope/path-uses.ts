// What a script does with the path of a file that it loads, besides loading it and speaking of it.
import { perScript, type Script } from '../../summary/script.ts';
import type { Command, Node, Variable } from '../../syntax/tree.ts';
import { closest } from '../../syntax/walk.ts';
import { stemOf } from '../../text/paths.ts';
import { encloses } from '../../text/span.ts';
import { sameName } from '../../text/words.ts';
import { isPipedItem } from '../../values/automatic.ts';
import { HOLE } from '../../values/formula.ts';
import { bareTypeKey, given, memberKey, wellKnownName, type Shape } from '../../values/well-known.ts';

const BUILDS_PATHS = /^(?:join|split|convert)-path$/;
/** These load, run, read or remove a file, or only put its name in a message. */
const NEITHER_SEEKS_NOR_MAKES =
  /^(?:write|import|remove|start(?!-bits)|unblock)-|^invoke-(?:command|expression|pester)$|^get-(?:content|help)$|log|^(?:pwsh|powershell|should|describe|context|it)(?:\.exe)?$|^$/;
const TEXT_METHODS = /^(?:replace|trim\w*|to\w+|substring|split|format|combine|join|getfullpath)$/;
const COMPARES = /^-c?(?:not)?(?:in|contains)$/;
/** Those of Import-Module and Join-Path. */
const PATH_ARGUMENTS: Shape = {
  positional: ['path', 'childpath'],
  named: ['name'],
  switches: ['force', 'global', 'passthru', 'resolve'],
};
const MOST_HOLDERS = 20;
const MOST_MENTIONS = 500;

/** Each string, with its literal text in lower case. */
const stringsIn = perScript(({ outline }) => [
  ...outline.all('String').map((node) => ({ node, text: node.value.toLowerCase() })),
  ...outline.all('ExpandableString').map((node) => ({
    node,
    text: node.parts.map((part) => (typeof part === 'string' ? part.toLowerCase() : HOLE)).join(''),
  })),
]);

/** The path, written out or in a variable, goes to code that may look for the file or make it. */
export function isSoughtOrMade(load: Node, leaf: string, script: Script): boolean {
  const { outline } = script;
  const name = leaf.toLowerCase();
  const stem = stemOf(name);
  const paths: Node[] = stringsIn(script)
    .filter(({ node, text }) => text.includes(name) || (text === stem && node.parent?.kind === 'Assignment'))
    .map(({ node }) => node);
  if (paths.length > MOST_MENTIONS) return true;
  const holders = new Set<string>();
  const follow = (variable: Variable | undefined) => {
    if (!variable || isPipedItem(variable) || holders.has(variable.key) || holders.size >= MOST_HOLDERS) return;
    holders.add(variable.key);
    for (const mention of outline.mentions(variable.key).slice(0, MOST_MENTIONS)) paths.push(mention);
  };
  follow(variableEnding(load));
  for (const path of paths) {
    const fate = encloses(load, path) ? undefined : fateOf(path, load);
    if (fate === true) return true;
    follow(fate);
  }
  return false;
}

/** True if it is put to such a use, or else the variable that it ends up in. */
function fateOf(node: Node, load: Node): true | Variable | undefined {
  const { parent } = node;
  switch (parent?.kind) {
    case 'Assignment':
      return parent.value === node ? variableUnder(parent.target) : undefined;
    case 'Parameter':
    case 'ForEach':
      return parent.variable;
    case 'Redirection':
      return true;
    case 'Command':
      return parent.name === node ? undefined : fateIn(parent, load);
    case 'Pipeline': {
      const next = parent.elements[parent.elements.findIndex((element) => element === node) + 1];
      return next?.kind === 'Command' ? fateIn(next, load) : fateOf(parent, load);
    }
    case 'Invoke':
      return TEXT_METHODS.test(memberKey(parent)) ? fateOf(parent, load) : !encloses(parent, load) || undefined;
    case 'Member':
      return memberKey(parent) === 'exists' || fateOf(parent, load);
    case 'Cast':
      return (
        (parent.attribute.kind === 'TypeConstraint' && bareTypeKey(parent.attribute.type) === 'streamwriter') ||
        fateOf(parent, load)
      );
    case 'Binary':
      return COMPARES.test(parent.operator) || fateOf(parent, load);
    case 'CommandParameter':
    case 'ExpandableString':
    case 'SubExpression':
    case 'Paren':
    case 'ArrayLiteral':
    case 'ArrayExpression':
    case 'Hashtable':
    case 'Index':
    case 'Ternary':
      return fateOf(parent, load);
    default:
      return undefined;
  }
}

function fateIn(command: Command, load: Node): true | Variable | undefined {
  const name = wellKnownName(command);
  if (BUILDS_PATHS.test(name)) return fateOf(command, load);
  const leadsToLoad = encloses(command, load) || sameName(closest(load, 'Function')?.name ?? '', name);
  return leadsToLoad || NEITHER_SEEKS_NOR_MAKES.test(name) ? undefined : true;
}

/** The one that gives a load its whole path, or the end of it. */
function variableEnding(node: Node | string | undefined): Variable | undefined {
  if (typeof node !== 'object') return undefined;
  switch (node.kind) {
    case 'Variable':
      return node.key === 'psscriptroot' ? undefined : node;
    case 'Command':
      return variableEnding(node.operator ? node.name : lastPathIn(node));
    case 'ExpandableString':
      return variableEnding(node.parts.at(-1));
    case 'Paren':
      return variableEnding(node.inner);
    case 'Pipeline':
      return variableEnding(node.elements.at(-1));
    case 'Binary':
      return variableEnding(node.right);
    default:
      return undefined;
  }
}

function lastPathIn(command: Command): Node | undefined {
  const { values, rest } = given(command, PATH_ARGUMENTS);
  return rest.at(-1) ?? ['childpath', 'name', 'path'].flatMap((key) => values.get(key) ?? [])[0];
}

function variableUnder(target: Node): Variable | undefined {
  if (target.kind === 'Cast') return variableUnder(target.operand);
  if (target.kind === 'Member' || target.kind === 'Index') return variableUnder(target.target);
  return target.kind === 'Variable' && target.key !== 'null' ? target : undefined;
}
