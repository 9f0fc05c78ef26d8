// What a parser makes of a text, in one form for PowerShell's and for ours.
import { fileURLToPath } from 'node:url';
import { parse } from '../../../core/syntax/parse.ts';
import type { Command, CommandParameter, Expression, NumberType } from '../../../core/syntax/tree.ts';
import { Lines } from '../../../core/text/lines.ts';
import { askPowerShell } from '../powershell.ts';

export interface SyntaxAnswer {
  /** PowerShell's error ids, or our messages. */
  errors: string[];
  /** Each as `line:column`, then the kind, offsets and any constant value of its name and arguments. */
  commands: string[];
}

/** These depend on what is installed where the parser runs. `ParserError` is all that a missing DSC gives. */
const ABOUT_THE_MACHINE =
  /TypeNotFound|ModuleNotFound|ErrorLoadingAssembly|CannotLoadAssembly|CannotFindPath|Dsc|ResourceNotDefined|SchemaStore|ConfigurationNotAllowed|ExceptionWhenLoading|^ParserError$|ParserCrashed/;

const AST_NAMES: Partial<Record<string, string>> = {
  String: 'StringConstantExpression',
  ExpandableString: 'ExpandableStringExpression',
  Number: 'ConstantExpression',
  Variable: 'VariableExpression',
  ScriptBlock: 'ScriptBlockExpression',
  Paren: 'ParenExpression',
  Member: 'MemberExpression',
  Invoke: 'InvokeMemberExpression',
  Index: 'IndexExpression',
};

const NUMBER_TYPES: Record<NumberType, string> = {
  sbyte: 'SByte', byte: 'Byte', short: 'Int16', ushort: 'UInt16', int: 'Int32', uint: 'UInt32', long: 'Int64',
  ulong: 'UInt64', bigint: 'BigInteger', float: 'Single', double: 'Double', decimal: 'Decimal',
}; // prettier-ignore

export function askParser(texts: readonly string[]): SyntaxAnswer[] {
  return askPowerShell(fileURLToPath(new URL('Read-Syntax.ps1', import.meta.url)), texts);
}

/** Syntax that only older versions accept counts as an error, as it does to the PowerShell that is asked. */
export function ourAnswer(text: string): SyntaxAnswer {
  const file = parse(text);
  const lines = new Lines(text);
  const outdated = file.versioned.filter(({ until }) => until !== undefined).map(({ what }) => what);
  return {
    errors: [...file.problems.map(({ message }) => message), ...outdated],
    commands: file.nodes('Command').map((command) => describeCommand(command, lines)),
  };
}

export function isBroken({ errors }: SyntaxAnswer): boolean {
  return !errors.includes('ParserError') && errors.some((id) => !ABOUT_THE_MACHINE.test(id));
}

/** Such an error can hide others, so the text has no verdict to compare with. */
export function dependsOnMachine({ errors }: SyntaxAnswer): boolean {
  return errors.some((id) => ABOUT_THE_MACHINE.test(id));
}

export function placeOf(command: string): string {
  return command.slice(0, command.indexOf(' '));
}

function describeCommand(command: Command, lines: Lines): string {
  const { line, column } = lines.positionOf(command.start);
  return `${line}:${column} ${[command.name, ...command.elements].map(describePart).join(' | ')}`;
}

function describePart(part: Expression | CommandParameter): string {
  let root = part;
  while ('target' in root) root = root.target;
  const name =
    root.kind === 'Variable' && root.prefix === 'using' ? 'UsingExpression' : (AST_NAMES[part.kind] ?? part.kind);
  const value =
    part.kind === 'String'
      ? `=${part.value}`
      : part.kind === 'Number'
        ? `=${NUMBER_TYPES[part.type]} ${part.value.toExponential(11)}`
        : '';
  return `${name}Ast ${part.start}-${part.end}${value}`;
}
