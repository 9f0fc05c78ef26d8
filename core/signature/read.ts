import type { Body } from '../summary/outline.ts';
import type { Script } from '../summary/script.ts';
import { isConstantVariable } from '../syntax/checks/constants.ts';
import type { Attribute, Expression, Node, ParamBlock, ParameterNode } from '../syntax/tree.ts';
import { forEachChild } from '../syntax/walk.ts';
import { UNKNOWN, type Value } from '../values/value.ts';
import { applyAttribute, type AttributeUse } from './apply-attribute.ts';
import { attributeDefects } from './attribute-defects.ts';
import { attributesNamed, constantOf, namedArgument, stringOf, stringsOf, truthOf } from './attributes.ts';
import { namedBlock } from './declarations.ts';
import { readDynamicBlock } from './dynamic/read.ts';
import { nameDefects } from './name-defects.ts';
import { hasSyntaxError, isBroken, literalText, textAt } from './nodes.ts';
import { isSwitch, plainMembership, plainParameter } from './parameter.ts';
import { ALL_SETS, type Parameter, type Signature } from './signature.ts';

const SUPPORTS = ['ShouldProcess', 'Paging', 'Transactions'] as const;

/** The signature of a function, filter, script or script block. */
export function readSignature(body: Body, script: Script): Signature {
  const signature: Signature = {
    compiled: false,
    advanced: false,
    defaultSet: null,
    supports: [],
    parameters: [],
    open: false,
    outputTypes: [],
    defects: [],
  };
  const { paramBlock } = body.node;
  if (paramBlock) readParamBlock(signature, paramBlock, script);

  const keyword = body.definition?.keyword;
  if (keyword === 'workflow' || keyword === 'configuration') {
    // PowerShell rewrites these, and adds parameters of its own such as -PSComputerName and -OutputPath.
    signature.advanced = signature.open = true;
  } else if (hasBrokenDeclaration(body, script)) {
    signature.open = signature.isBroken = true;
  } else if (paramBlock) {
    signature.defects = [...attributeDefects(paramBlock, script), ...nameDefects(signature, paramBlock)];
  }
  if (signature.advanced) addDynamicParameters(signature, body, script);
  return signature;
}

/** The other names that `[Alias()]` above `param` gives a function. */
export function commandAliases(body: Body, script: Script): string[] {
  return attributesNamed(body.node.paramBlock?.attributes ?? [], 'Alias').flatMap(
    (attribute) => stringsOf(useOf(attribute, script).positional) ?? [],
  );
}

function readParamBlock(signature: Signature, block: ParamBlock, script: Script): void {
  // PowerShell reads only the first.
  const [binding] = attributesNamed(block.attributes, 'CmdletBinding');
  const setting = (name: string) => binding && namedArgument(binding, name, script);
  const flag = (name: string, whenAbsent: boolean) => {
    const value = setting(name);
    const truth = value ? truthOf(value) : whenAbsent;
    if (truth === undefined) signature.open = true;
    return truth ?? whenAbsent;
  };
  const defaultSet = setting('DefaultParameterSetName');
  if (defaultSet && stringOf(defaultSet) === undefined) signature.open = true;
  signature.defaultSet = (defaultSet && stringOf(defaultSet)) || null;
  signature.supports = SUPPORTS.filter((feature) => flag(`Supports${feature}`, false));
  signature.advanced = binding !== undefined;
  signature.parameters = block.parameters.map((node) => readParameter(node, signature, script));
  signature.outputTypes = outputTypesOf(block);
  if (flag('PositionalBinding', true)) giveImplicitPositions(signature.parameters);
}

function readParameter(node: ParameterNode, signature: Signature, script: Script): Parameter {
  const { name, prefix, start, end } = node.variable;
  const parameter = plainParameter(prefix ? `${prefix}:${name}` : name, null, start, end);
  parameter.memberships = [];
  for (const attribute of node.attributes) {
    if (attribute.kind === 'Attribute') {
      if (!applyAttribute(parameter, useOf(attribute, script))) signature.open = true;
    } else if (parameter.type === null) {
      parameter.type = attribute.type;
    } else {
      // The first type is the parameter's. A value passes through the others on its way there.
      parameter.transformed = true;
    }
  }
  if (parameter.memberships.length > 0) signature.advanced = true;
  else parameter.memberships = [plainMembership()];
  if (node.defaultValue) {
    parameter.default = { text: textAt(script, node.defaultValue), value: defaultValueOf(node.defaultValue, script) };
  }
  return parameter;
}

function useOf(attribute: Attribute, script: Script): AttributeUse {
  return {
    name: attribute.name,
    positional: attribute.positional.map((argument) => constantOf(argument, script)),
    named: (name) => namedArgument(attribute, name, script),
    text: () => textAt(script, attribute).slice(1, -1),
  };
}

/** A variable's value may depend on this very signature, so only a default without any is worked out. */
function defaultValueOf(node: Expression, script: Script): Value {
  return node.kind === 'ScriptBlock' || !dependsOnScope(node) ? constantOf(node, script) : UNKNOWN;
}

function dependsOnScope(node: Node): boolean {
  if (node.kind === 'Variable') return !isConstantVariable(node);
  let depends = node.kind === 'ScriptBlock' || node.kind === 'Command';
  forEachChild(node, (child) => (depends ||= dependsOnScope(child)));
  return depends;
}

function outputTypesOf(block: ParamBlock): string[] {
  const types = attributesNamed(block.attributes, 'OutputType')
    .flatMap(({ positional }) => positional)
    .flatMap((node) => (node.kind === 'TypeLiteral' ? node.type : (literalText(node) ?? [])));
  return types.length > 1 ? [...new Set(types)] : types;
}

function giveImplicitPositions(parameters: readonly Parameter[]): void {
  const isExplicit = ({ memberships }: Parameter) =>
    memberships.some(({ set, position }) => position !== null || set !== ALL_SETS);
  if (parameters.some(isExplicit)) return;
  let next = 0;
  for (const parameter of parameters) {
    const [membership] = parameter.memberships;
    if (membership && !isSwitch(parameter)) membership.position = next++;
  }
}

/** A syntax error further on may have swallowed a whole `param()`, but no part of one that was read. */
function hasBrokenDeclaration({ node, definition }: Body, script: Script): boolean {
  const { paramBlock } = node;
  if (paramBlock?.isBroken) return true;
  const whole = definition ?? node;
  return paramBlock?.parameters.length
    ? hasSyntaxError({ start: whole.start, end: paramBlock.end }, script)
    : isBroken(whole, script);
}

function addDynamicParameters(signature: Signature, body: Body, script: Script): void {
  const block = namedBlock(body, 'dynamicparam');
  if (!block) return;
  const { parameters, open } = readDynamicBlock(block, script);
  const declared = new Set(signature.parameters.map(({ name }) => name.toLowerCase()));
  signature.parameters = signature.parameters.concat(
    parameters.filter(({ name }) => !declared.has(name.toLowerCase())),
  );
  signature.open ||= open;
}
