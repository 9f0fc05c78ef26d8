import { closeBrace, reachesBrace, readBlock, readStatements, strayBracketMessage } from './blocks.ts';
import { CLOSE_BRACE, END, OPEN_BRACE } from './characters.ts';
import { implicitBlock } from './nodes.ts';
import { lostParameters, readParamBlock } from './parameters.ts';
import { readOrRecover, skipStatement } from './recovery.ts';
import type { Scanner } from './scanner.ts';
import type { NamedBlock, ParamBlock, ScriptBlock, Using } from './tree.ts';

type ImplicitName = 'process' | 'end';

const BLOCK_NAMES = new Set(['begin', 'process', 'end', 'dynamicparam', 'clean']);

/** Reads from the opening brace. */
export function readScriptBlock(s: Scanner): ScriptBlock {
  const start = s.position++;
  return readRest(s, start, readParamBlock(s), 'end');
}

/** The same for a function, which outlives a mistake in its `param()`, and a first line that ends without the brace. */
export function readFunctionBody(s: Scanner, name: string, implicitName: ImplicitName): ScriptBlock {
  if (!reachesBrace(s, `to start the body of ${name}`)) {
    const nothing = implicitBlock(implicitName, [], s.position);
    return scriptBlockNode(s.position, s.position, [], lostParameters(nothing), [nothing]);
  }
  const start = s.position++;
  s.skipLines();
  const paramBlock = readOrRecover(s, readParamBlock, (s, start) => lostParameters(skipStatement(s, start)));
  return readRest(s, start, paramBlock, implicitName);
}

function readRest(s: Scanner, start: number, paramBlock: ParamBlock | null, implicitName: ImplicitName): ScriptBlock {
  const blocks = readNamedBlocks(s, CLOSE_BRACE) ?? [implicitBlock(implicitName, readStatements(s), s.position)];
  closeBrace(s, start);
  return scriptBlockNode(start, s.position, [], paramBlock, blocks);
}

export function scriptBlockNode(
  start: number,
  end: number,
  usings: Using[],
  paramBlock: ParamBlock | null,
  blocks: NamedBlock[],
): ScriptBlock {
  return { kind: 'ScriptBlock', start, end, parent: null, blockIndex: 0, usings, paramBlock, blocks };
}

/** Reads up to `closer` if the body starts with a named block. */
export function readNamedBlocks(s: Scanner, closer: number): NamedBlock[] | null {
  s.skipSeparators();
  let name = peekBlockName(s);
  if (!name || (name === 'clean' && isCommandNamedClean(s))) return null;

  const blocks: NamedBlock[] = [];
  for (; name; name = peekBlockName(s)) {
    const start = s.position;
    s.position += name.length;
    if (name === 'clean') s.noteSince(7.3, 'The clean block', start, s.position);
    if (blocks.some((block) => block.name === name)) {
      s.report(`There is already a '${name}' block. Merge the two.`, start, s.position);
    }
    const { statements, end } = readBlock(s, `after '${name}'`);
    blocks.push({ kind: 'NamedBlock', start, end, parent: null, name, implicit: false, statements });
    s.skipSeparators();
  }
  if (s.peek() !== closer && s.peek() !== END) blocks.push(readStrayStatements(s));
  return blocks;
}

function peekBlockName(s: Scanner): NamedBlock['name'] | undefined {
  const word = s.peekWord();
  return BLOCK_NAMES.has(word) ? (word as NamedBlock['name']) : undefined;
}

function isCommandNamedClean(s: Scanner): boolean {
  const start = s.position;
  s.position += 'clean'.length;
  const isCommand = s.skipLines() !== OPEN_BRACE;
  s.position = start;
  if (isCommand) s.noteUntil(7.2, "A command named 'clean' at the start of a body", start, start + 'clean'.length);
  return isCommand;
}

function readStrayStatements(s: Scanner): NamedBlock {
  const start = s.position;
  const message =
    s.peek() === CLOSE_BRACE
      ? strayBracketMessage(CLOSE_BRACE)
      : 'Beside begin, process or end, all code must be inside such a block. Move this into one.';
  s.reportFailure(message, start, s.wordEnd(start));
  return implicitBlock('end', readStatements(s), start);
}
