// Functions, data sections and `using`. Each reader starts just after its keyword, which is at `start`.
import { withoutScope } from '../text/prefixes.ts';
import { readArgument, readArgumentList, startsRedirection } from './arguments.ts';
import { readBlock } from './blocks.ts';
import { AT, OPEN_BRACE, OPEN_PAREN, endsStatement, endsWord, isDash, isQuote, startsName } from './characters.ts';
import { readFlag } from './flags.ts';
import { checkModuleSpecification } from './module-specifications.ts';
import { stringNode } from './nodes.ts';
import { readListedParameters } from './parameters.ts';
import type { Scanner } from './scanner.ts';
import { readFunctionBody } from './script-blocks.ts';
import { readLiteralWord, readName } from './strings.ts';
import type { Data, FunctionDefinition, StringLiteral, Using } from './tree.ts';
import { commaItems } from './walk.ts';

export function readFunction(s: Scanner, start: number, keyword: FunctionDefinition['keyword']): FunctionDefinition {
  if (keyword === 'workflow') s.noteUntil(5.1, 'A workflow', start, s.position);
  const name = readFunctionName(s, keyword);
  const listed = s.skipLines() === OPEN_PAREN ? readListedParameters(s) : null;
  s.position = listed?.end ?? name.end;

  const outer = s.dialect;
  if (keyword === 'workflow' || keyword === 'configuration') s.dialect = keyword;
  const body = readFunctionBody(s, name.value, keyword === 'filter' ? 'process' : 'end');
  s.dialect = outer;
  if (body.paramBlock && !body.paramBlock.isBroken && listed?.parameters.length) {
    s.reportAt(listed, `${name.value} has parameters both after its name and in param(). Keep one list.`);
  }
  body.paramBlock ??= listed;
  const nameSpan = { start: name.start, end: name.end };
  const key = withoutScope(name.value).toLowerCase();
  return { kind: 'Function', start, end: body.end, parent: null, keyword, name: name.value, key, nameSpan, body };
}

export function readData(s: Scanner, start: number): Data {
  const variable = startsName(s.skipLines()) ? readName(s).value : null;
  const supportedCommands = isDash(s.skipLines()) ? readSupportedCommands(s) : [];
  const body = readBlock(s, "after 'data', which is a keyword");
  return { kind: 'Data', start, end: body.end, parent: null, variable, supportedCommands, body };
}

export function readUsing(s: Scanner, start: number): Using {
  s.skipSpace();
  const what = s.peekWord();
  if (what !== 'namespace' && what !== 'module' && what !== 'assembly') {
    s.failMissing("'namespace', 'module' or 'assembly'", "after 'using'");
  }
  s.position += what.length;
  const name = readArgument(s) ?? s.failMissing('a name', `after 'using ${what}'`);
  if (name.kind !== 'String' && (name.kind !== 'Hashtable' || what !== 'module')) {
    s.reportAt(name, "'using' takes a fixed name, with no variables in it. A path may be relative to this file.");
  }
  if (name.kind === 'Hashtable') checkModuleSpecification(s, name);
  if (!endsStatement(s.skipSpace())) s.failMissing("';' or a new line", `after 'using ${what}' and its name`);
  return { kind: 'Using', start, end: name.end, parent: null, what, name };
}

function readSupportedCommands(s: Scanner): Data['supportedCommands'] {
  readFlag(s, 'data', ['SupportedCommand']);
  const after = s.position;
  s.skipLines();
  const list = readArgumentList(s) ?? s.failMissing("a command's name", 'after -SupportedCommand', after);
  const names = commaItems(list);
  return names.every((name) => name.kind === 'String') ? names.map(({ value }) => value.toLowerCase()) : null;
}

function readFunctionName(s: Scanner, keyword: string): StringLiteral {
  const after = s.position;
  const c = s.skipLines();
  // Only a configuration's name can be a value. One that is computed stands as it is written.
  const value = keyword === 'configuration' && c !== OPEN_BRACE ? readArgument(s) : null;
  if (value?.kind === 'String') return value;
  if (value) return stringNode(value.start, value.end, s.text.slice(value.start, value.end), 'bare');
  const isValue = isQuote(c) || c === AT || /^\$[\w:]+$/.test(s.text.slice(s.position, s.wordEnd(s.position)));
  if (endsWord(c) || isValue || startsRedirection(s, c)) {
    s.failMissing('a name without quotes', `after '${keyword}'`, after);
  }
  return readLiteralWord(s);
}
