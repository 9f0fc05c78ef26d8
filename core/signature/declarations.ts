// The functions, scripts and script blocks of a file, for the rules that judge how they are declared.
import type { Body } from '../summary/outline.ts';
import { perScript, type Script } from '../summary/script.ts';
import type { Attribute, NamedBlock, Node, ParameterNode } from '../syntax/tree.ts';
import { leafOf } from '../text/paths.ts';
import { withoutScope } from '../text/prefixes.ts';
import type { Span } from '../text/span.ts';
import { sameName } from '../text/words.ts';
import { attributesNamed } from './attributes.ts';
import { isBroken } from './nodes.ts';
import type { Membership, Parameter, Signature } from './signature.ts';
import { hasTooManyMemberships, hasTooManyNames } from './sizes.ts';

export interface Declaration {
  body: Body;
  signature: Signature;
  /** What a call starts with. */
  name: string;
  /** A function's name, or else the start of the `param` block. */
  at: Span;
  /** Without the dynamic ones. */
  parameters: DeclaredParameter[];
}

export interface DeclaredParameter {
  parameter: Parameter;
  node: ParameterNode;
}

const declarationsByBody = perScript(findDeclarations);

/**
 * Leaves out methods, workflows and configurations, which follow other rules, script blocks that declare nothing, and
 * whatever holds a syntax error or has too many parameters or attributes.
 */
export const declarationsOf = perScript((script): readonly Declaration[] => [...declarationsByBody(script).values()]);

export function hasParameter({ parameters }: Declaration, key: string): boolean {
  return parameters.some(({ node }) => node.variable.key === key);
}

/** The declaration whose own code holds a node, looking through script blocks that declare nothing. */
export function declarationAround(node: Node, script: Script): Declaration | undefined {
  let body = script.outline.bodyOf(node);
  while (body.parent && isPlainBlock(body)) {
    body = body.parent;
    // In a script without named blocks, such a block is as likely to be run by some other command.
    if (!body.parent && body.node.blocks[0]?.implicit) return undefined;
  }
  return declarationsByBody(script).get(body);
}

export function namedBlock({ node }: Body, name: NamedBlock['name']): NamedBlock | undefined {
  return node.blocks.find((block) => block.name === name);
}

/** The `[Parameter()]` that declares a membership. */
function attributeOf({ parameter, node }: DeclaredParameter, membership: Membership): Attribute | undefined {
  return attributesNamed(node.attributes, 'Parameter')[parameter.memberships.indexOf(membership)];
}

/** `Name = value` within an attribute, or else the attribute. */
export function settingSpan(attribute: Attribute, name: string): Span {
  const setting = attribute.named.find((named) => sameName(named.name, name));
  return setting ? { start: setting.start, end: (setting.value ?? setting).end } : attribute;
}

/** Where a membership's setting is written, or else the parameter's name. */
export function membershipSpan(declared: DeclaredParameter, membership: Membership, name: string): Span {
  const attribute = attributeOf(declared, membership);
  return attribute ? settingSpan(attribute, name) : declared.parameter;
}

function isPlainBlock({ node }: Body): boolean {
  return !node.paramBlock && node.parent?.kind !== 'Function' && node.parent?.kind !== 'ClassMember';
}

function findDeclarations(script: Script): Map<Body, Declaration> {
  const declarations = new Map<Body, Declaration>();
  for (const body of script.outline.bodies) {
    const { node, definition, parent } = body;
    if ((parent && isPlainBlock(body)) || node.parent?.kind === 'ClassMember') continue;
    if (definition?.keyword === 'workflow' || definition?.keyword === 'configuration') continue;
    if (isBroken(definition ?? node, script)) continue;
    const signature = script.signatureOf(body);
    if (hasTooManyNames(signature) || signature.parameters.some(hasTooManyMemberships)) continue;
    const parameters = (node.paramBlock?.parameters ?? []).map((each, index) => ({
      parameter: signature.parameters[index] as Parameter,
      node: each,
    }));
    const name = definition ? withoutScope(definition.name) : parent ? '& $block' : `./${leafOf(script.path)}`;
    declarations.set(body, { body, signature, name, at: definition?.nameSpan ?? openingOf(body, script), parameters });
  }
  return declarations;
}

function openingOf({ node }: Body, { text }: Script): Span {
  const { start, end } = node.paramBlock ?? node;
  const length = text.slice(start, Math.min(end, start + 80)).search(/[\r\n]|$/);
  return { start, end: start + length };
}
