import { contains } from '../text/span.ts';
import { readAttributes, withoutTypes } from './attributes.ts';
import { strayBracketMessage } from './blocks.ts';
import { COLON, OPEN_BRACKET, endsWord, isLetter, startsName } from './characters.ts';
import { readClass, readEnum } from './classes.ts';
import {
  readDo, readFlow, readFor, readForEach, readIf, readSwitch, readTrap, readTry, readWhile,
} from './control-flow.ts'; // prettier-ignore
import { readData, readFunction, readUsing } from './definitions.ts';
import { readPipeline } from './pipelines.ts';
import type { Scanner } from './scanner.ts';
import { readConfigurationSection, readWorkflowSection } from './sections.ts';
import type { Statement } from './tree.ts';

const LOOPS = new Set(['foreach', 'for', 'while', 'do', 'switch']);

/** Reads the statement that starts here. */
export function readStatement(s: Scanner): Statement {
  s.descend();
  const statement =
    readOtherThanPipeline(s) ?? readPipeline(s) ?? s.fail(strayBracketMessage(s.peek()), s.position, s.position + 1);
  s.depth--;
  return statement;
}

function readOtherThanPipeline(s: Scanner): Statement | null {
  const c = s.peek();
  if (c === OPEN_BRACKET) return readAfterAttributes(s);
  if (c === COLON) return readLabelled(s);
  if (!isLetter(c)) return null;
  return readKeywordStatement(s, s.position) ?? (s.dialect === 'configuration' ? readConfigurationSection(s) : null);
}

function readKeywordStatement(s: Scanner, start: number): Statement | null {
  const keyword = s.peekWord();
  if (keyword === '') return null;
  s.position += keyword.length;
  switch (keyword) {
    case 'if':
      return readIf(s, start);
    case 'return':
    case 'throw':
    case 'continue':
    case 'break':
    case 'exit':
      return readFlow(s, start, keyword);
    case 'foreach':
      return readForEach(s, start);
    case 'try':
      return readTry(s, start);
    case 'function':
    case 'filter':
    case 'workflow':
    case 'configuration':
      return readFunction(s, start, keyword);
    case 'switch':
      return readSwitch(s, start);
    case 'while':
      return readWhile(s, start);
    case 'for':
      return readFor(s, start);
    case 'do':
      return readDo(s, start);
    case 'trap':
      return readTrap(s, start);
    case 'class':
      return readClass(s, start, []);
    case 'enum':
      return readEnum(s, start, []);
    case 'data':
      return readData(s, start);
    case 'parallel':
    case 'sequence':
      return readWorkflowSection(s, start, keyword);
    case 'using':
      return readLateUsing(s, start);
    case 'from':
    case 'define':
    case 'var':
      return s.fail(
        `'${keyword}' is a reserved word. To run a command of that name, put '&' before it.`,
        start,
        s.position,
      );
    default:
      s.position -= keyword.length;
      return null;
  }
}

/** Attributes start a statement of their own only before a definition. Otherwise they are part of an expression. */
function readAfterAttributes(s: Scanner): Statement | null {
  const start = s.position;
  if (contains(s.plainAttributes, start)) return null;
  const attributes = readAttributes(s);
  if (s.takeKeyword('class')) return readClass(s, start, withoutTypes(s, attributes, 'class'));
  if (s.takeKeyword('enum')) return readEnum(s, start, withoutTypes(s, attributes, 'enum'));
  if (attributes.every(({ kind }) => kind === 'Attribute') && s.takeKeyword('configuration'))
    return readFunction(s, start, 'configuration');
  s.plainAttributes = { start, end: s.position };
  s.position = start;
  return null;
}

/** The loop's span takes in its label. */
function readLabelled(s: Scanner): Statement | null {
  const start = s.position;
  s.position = s.nameEnd(start + 1);
  if (startsName(s.codeAt(start + 1)) && endsWord(s.peek())) {
    s.skipLines();
    if (LOOPS.has(s.peekWord())) return readKeywordStatement(s, start);
  }
  s.position = start;
  return null;
}

function readLateUsing(s: Scanner, start: number): Statement {
  const using = readUsing(s, start);
  s.report("'using' must come before all other code in the file. Move it to the top.", start, using.end);
  return using;
}
