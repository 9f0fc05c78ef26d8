// Calls that are meant to fail, or never to run. They are bound like any other, and give no finding.
import { hostNamed } from '../launch/host.ts';
import { hasSyntaxError, literalText } from '../signature/nodes.ts';
import type { Command, Node, ScriptBlock, Statement, Try } from '../syntax/tree.ts';
import { valueIn } from '../syntax/walk.ts';
import { countWhile, startingIn } from '../text/search.ts';
import { isPipedItem } from '../values/automatic.ts';
import { runOf } from '../values/blocks.ts';
import {
  commandTaking,
  given,
  isCrowded,
  soleCommand,
  unwrap,
  wellKnownName,
  textOrNameOf,
} from '../values/well-known.ts';
import { testFolderOf } from './file-kinds.ts';
import { holdsNoCommands } from './quoting-blocks.ts';
import { perScript, type Script } from './script.ts';

/** Commands of test files that run their block in earnest. */
const RUNS_BLOCK = new Set(['mock', 'task', 'given', 'when', 'then']);
/** How many of a condition's variables are followed to their assignments. */
const MOST_VARIABLES = 8;
const LONGEST_TITLE = 200;
const FAILURE_IN_TITLE = /(?<!(?:\bnot?|without|n't) )\b(?:throws?|fails?|exception|error)\b/i;
const THROWS = /throw|errorid|exception|fail(?:s|ure)?$|^expect-?error/i;

export function isTestFile({ path, outline }: Script): boolean {
  if (/\.tests?\.ps1$/i.test(path)) return true;
  return outline.commandsNamed('describe').some(({ elements }) => elements.at(-1)?.kind === 'ScriptBlock');
}

const excuserOf = perScript(excuser);

/** A test expects it to throw, or it can't be reached. */
export function isMeantToFail(node: Node, script: Script): boolean {
  return excuserOf(script)(node);
}

function excuser(script: Script): (node: Node) => boolean {
  if (isOtherLanguage(script)) return () => true;
  const isTest = isTestFile(script);
  const isAmongTests = isTest || testFolderOf(script.path) !== undefined;
  const answers = new Map<Node, boolean>();

  function isExcused(node: Node): boolean {
    for (let at: Node | null = node; at; at = at.parent) {
      const { kind } = at;
      if (kind === 'ScriptBlock' || kind === 'Block') return isBlockExcused(at);
    }
    return false;
  }

  function isBlockExcused(block: Node): boolean {
    const known = answers.get(block);
    if (known !== undefined) return known;
    answers.set(block, false);
    const { parent } = block;
    const answer = !!parent && (excusesItself(block, parent) || isExcused(parent));
    answers.set(block, answer);
    return answer;
  }

  function excusesItself(block: Node, parent: Node): boolean {
    if (parent.kind === 'If') {
      const place = countWhile(parent.clauses, ({ body }) => body.start < block.start);
      const own = parent.clauses[place]?.condition;
      if (own && (isNever(own) || lacksOwnFunction(own, script))) return true;
      const tested = parent.clauses.slice(Math.max(0, place - 1), place + 1);
      return tested.some(({ condition }) => asksForParameter(condition, script));
    }
    if (parent.kind === 'Try') return parent.body === block && expectsFailure(parent);
    if (block.kind !== 'ScriptBlock') return false;
    // In a workflow, commands are activities, with parameters of their own such as -PSComputerName.
    if (parent.kind === 'Function' && parent.keyword === 'workflow') return true;
    if (parent.kind === 'Function') return isTest && script.outline.commandsNamed(parent.key).some(isExcused);
    if (holdsNoCommands(block, script)) return true;
    return isTest ? !isRunInEarnest(block) : isHandedToThrowCheck(block);
  }

  function expectsFailure({ catches }: Try): boolean {
    return catches.some(({ types, body }) => {
      if (types.some(({ type }) => /parameterbinding/i.test(type))) return true;
      if (isAmongTests && body.statements.some(keepsError)) return true;
      const text = script.text.slice(body.start, body.end);
      return isTest ? !/\bthrow\b/i.test(text) || /\bshould\b/i.test(text) : /\|\s*(?:should\b|assert-)/i.test(text);
    });
  }

  const capturing = new Set(isAmongTests ? capturingErrors(script) : []);
  // What is left of a line with a syntax error is not what its author meant.
  const isBroken = ({ start, end }: Node) =>
    script.problems.length > 0 && hasSyntaxError({ start, end: end + 1 }, script);
  return (node) => isExcused(node) || isBroken(node) || capturing.has(node);
}

/** It does not parse, and is a saved web page, or C# by its first error. */
function isOtherLanguage({ problems: [first], text }: Script): boolean {
  if (!first) return false;
  const line = text.lastIndexOf('\n', first.start) + 1;
  return /^\s*<(?:!doctype|\?xml|html)/i.test(text) || /^\s*using [\w.]+;/.test(text.slice(line, line + 200));
}

/** `(Get-Command X).Parameters.ContainsKey('Y')`, here or in variables, is how a script serves several versions of X. */
export function asksForParameter(condition: Node, { text, outline, variables }: Script): boolean {
  if (outline.commandsNamed('get-command').length === 0) return false;
  const sourcesIn = (node: Node) =>
    startingIn(node, outline.all('Variable'))
      .slice(0, MOST_VARIABLES)
      .map((variable) => variables.sourceOf(variable));
  const sources = sourcesIn(condition);
  const asked = [condition, ...sources, ...sources.flatMap(sourcesIn)]
    .map(({ start, end }) => text.slice(start, Math.min(end, start + 300)))
    .join();
  return /get-command|\bgcm\b/i.test(asked) && /parameter/i.test(asked);
}

/** In a test, a block that is kept, passed on or run as a job is often there to be checked for its failure. */
function isRunInEarnest(block: ScriptBlock): boolean {
  const run = runOf(block);
  if (run !== 'unknown') return run !== 'isolated';
  const command = commandTaking(block);
  return !!command && RUNS_BLOCK.has(wellKnownName(command));
}

function isHandedToThrowCheck(block: ScriptBlock): boolean {
  const command = commandTaking(block) ?? commandAfter(block);
  if (!command) return false;
  if (command.key !== 'should') return THROWS.test(command.key);
  return !isCrowded(command) && command.elements.some((element) => THROWS.test(textOrNameOf(element)));
}

function commandAfter(block: ScriptBlock): Command | undefined {
  const next = block.parent?.kind === 'Pipeline' ? block.parent.elements[1] : undefined;
  return next?.kind === 'Command' ? next : undefined;
}

/** The commands after which a test goes on to look at the errors or at the exit code, or says that it will. */
function capturingErrors({ outline }: Script): Node[] {
  const checking = new Set(outline.mentions('lastexitcode').map(({ blockIndex }) => blockIndex));
  const launches = outline.commandsWhere((name) => hostNamed(name) !== undefined);
  const captured = [
    ...outline.all('Redirection').filter(({ operator }) => /^[2*]/.test(operator)),
    ...outline.parametersWhere((name) => /^(?:ev|errorv\w*)$/i.test(name)),
  ].flatMap(({ parent }) => (parent?.kind === 'Command' ? parent : []));
  const isAboutFailure = ({ blockIndex }: Command) =>
    checking.has(blockIndex) || FAILURE_IN_TITLE.test(titleOf(outline.bodies[blockIndex]?.node));
  return [...captured, ...launches.filter(isAboutFailure)];
}

/** That of the test whose body a block is. */
function titleOf(block: ScriptBlock | undefined): string {
  const test = block && commandTaking(block);
  return (test?.key === 'it' && literalText(test.elements[0])?.slice(0, LONGEST_TITLE)) || '';
}

/** As in `catch { $_ }`, `catch { $failure = $_ }` or `catch { $threw = $true }`. */
function keepsError(statement: Statement): boolean {
  const value = valueIn(statement);
  return value.kind === 'Variable' && (isPipedItem(value) || value.key === 'true');
}

function isNever(condition: Statement): boolean {
  const node = unwrap(condition);
  return (node.kind === 'Variable' && node.key === 'false') || (node.kind === 'Number' && node.value === 0);
}

/** `-not (Get-Command Name)`, below the definition of that name. */
function lacksOwnFunction(condition: Statement, { outline }: Script): boolean {
  const node = unwrap(condition);
  const probe = node.kind === 'Unary' && node.operator === '-not' ? soleCommand(node.operand) : undefined;
  if (!probe || wellKnownName(probe) !== 'get-command') return false;
  const name = literalText(given(probe, { positional: ['name'] }).values.get('name')) ?? '';
  return outline
    .functionsNamed(name.toLowerCase())
    .some(({ parent, end }) => parent?.parent === outline.bodies[0].node && end <= node.start);
}
