// Code into which a launcher or a string pastes values, rewritten so that each hole is a variable in a place that fits.
import { parse } from '../syntax/parse.ts';
import { before, HOLE_LETTER, lettersFor, plainText, spanOfAll, toPieces, type Letter } from './letters.ts';
import { closeNamesBeforeLists } from './parameter-names.ts';
import { quoted, unknownArguments, unknownValue } from './quoting.ts';

const SEPARATOR = /[\s;|&(){},]/;

/** What the words so far say about the next one. It is `called` after `&` or `.`, and among `paths` after Import-Module. */
type Place = 'start' | 'called' | 'expression' | 'arguments' | 'paths';

/** Null when the holes leave too little to read. */
export function pastedCode(code: readonly Letter[]): Letter[] | null {
  if (!code.some(({ hole }) => hole)) return [...code];
  if (/^[\s\ufffc]*$/.test(plainText(code))) return null;
  const letters = fillHoles(tokensOf(code)).flat();
  const text = toPieces(letters)
    .pieces.map((piece) => piece.code)
    .join('');
  // A mistake here may come from not knowing what is pasted in.
  return parse(text).problems.length === 0 ? letters : null;
}

/** Words, and each separator on its own. */
function tokensOf(code: readonly Letter[]): Letter[][] {
  const text = plainText(code);
  const tokens: Letter[][] = [];
  for (let at = 0; at < text.length;) {
    let token: Letter[] = [];
    if (SEPARATOR.test(text.charAt(at))) token = code.slice(at, ++at);
    else {
      while (at < text.length && !SEPARATOR.test(text.charAt(at))) {
        const end = partEnd(text, at);
        for (const letter of requoted(code.slice(at, end))) token.push(letter);
        at = end;
      }
    }
    tokens.push(token);
  }
  return tokens;
}

/** The end of a quoted string, an escape or one character. */
function partEnd(text: string, start: number): number {
  const quote = text.charAt(start);
  if (quote !== "'" && quote !== '"') return start + (quote === '`' ? 2 : 1);
  for (let at = start + 1; at < text.length; at++) {
    if (text[at] === '`' && quote === '"') at++;
    else if (text[at] === quote && text[++at] !== quote) return at;
  }
  return text.length;
}

/** A hole in single quotes can be a variable only in double ones. */
function requoted(part: Letter[]): Letter[] {
  if (part[0]?.char !== "'" || part.at(-1)?.char !== "'" || !part.some(({ hole }) => hole)) return part;
  let isFirstOfPair = false;
  const inside = part.slice(1, -1).filter(({ char }) => {
    isFirstOfPair = char === "'" && !isFirstOfPair;
    return !isFirstOfPair;
  });
  return quoted(inside, spanOfAll(part));
}

function fillHoles(tokens: readonly Letter[][]): Letter[][] {
  const outer: Place[] = [];
  let place: Place = 'start';
  let previous = '';
  const filled = tokens.map((token) => {
    const text = plainText(token);
    if (isSpace(text)) return token;
    const letters = text.includes(HOLE_LETTER) ? fillWord(token, text, place, previous) : token;
    if (text === '(' || text === '{') outer.push(placeAfterBrackets(place));
    place = text === ')' || text === '}' ? (outer.pop() ?? 'start') : placeAfter(place, text);
    previous = text;
    return letters;
  });
  const words = closeNamesBeforeLists(filled.filter((token) => !isSpace(plainText(token)))).values();
  return filled.map((token) => (isSpace(plainText(token)) ? token : (words.next().value ?? token)));
}

function isSpace(token: string): boolean {
  return token === ' ' || token === '\t';
}

function placeAfterBrackets(place: Place): Place {
  if (place === 'start') return 'expression';
  return place === 'called' ? 'arguments' : place;
}

function placeAfter(place: Place, token: string): Place {
  if (place === 'start' && (token === '&' || token === '.')) return 'called';
  if (/^[\r\n;|&({]$/.test(token)) return 'start';
  if (place === 'called') return 'arguments';
  if (place === 'arguments' || place === 'paths') return place;
  if (token.endsWith('=') || /^(return|throw|exit|in)$/i.test(token)) return 'start';
  if (place === 'expression' || /^[-$@["'\d!,]/.test(token)) return 'expression';
  return /^(import-module|ipmo)$/i.test(token) ? 'paths' : 'arguments';
}

function fillWord(word: Letter[], text: string, place: Place, previous: string): Letter[] {
  const at = spanOfAll(word);
  const isArgument = place === 'arguments' || place === 'paths';
  const name = /^-[\w-]+:(?=\$?\ufffc$)/.exec(text)?.[0];
  if (name) return [...word.slice(0, name.length), ...unknownValue(spanOfAll(word.slice(name.length)))];
  if (isArgument && /^(-[^:]*|@)\ufffc/.test(text)) return unknownArguments(at);
  if (/^[^"]*\$[\w:]*\ufffc/.test(text)) return unknownValue(at);
  if (place === 'start' && !/^[-$@["']/.test(text)) return [...lettersFor('& ', before(at)), ...word];
  if (place === 'arguments' && previous !== ',' && word.at(-1)?.hole?.kind === 'list') return unknownArguments(at);
  if (place !== 'arguments' || !/^\ufffc+$/.test(text) || word[0]?.hole?.kind === 'folder') return word;
  const isList = word.some(({ hole }) => hole?.kind === 'list');
  return previous === ',' || (previous.startsWith('-') && !isList) ? unknownValue(at) : unknownArguments(at);
}
