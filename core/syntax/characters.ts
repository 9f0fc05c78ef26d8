// Character codes, and the classes of character that PowerShell's grammar speaks of.

/** Stands for the end of the text. */
export const END = 0;
const TAB = 9;
export const LF = 10;
export const CR = 13;
export const SPACE = 32;
export const BANG = 33;
const DOUBLE_QUOTE = 34;
export const HASH = 35;
export const DOLLAR = 36;
export const PERCENT = 37;
export const AMPERSAND = 38;
const SINGLE_QUOTE = 39;
export const OPEN_PAREN = 40;
export const CLOSE_PAREN = 41;
export const STAR = 42;
export const PLUS = 43;
export const COMMA = 44;
const HYPHEN = 45;
export const DOT = 46;
export const SLASH = 47;
export const COLON = 58;
export const SEMICOLON = 59;
export const LESS = 60;
export const EQUALS = 61;
export const GREATER = 62;
export const QUESTION = 63;
export const AT = 64;
export const OPEN_BRACKET = 91;
export const CLOSE_BRACKET = 93;
export const CARET = 94;
const UNDERSCORE = 95;
export const BACKTICK = 96;
export const OPEN_BRACE = 123;
export const PIPE = 124;
export const CLOSE_BRACE = 125;

const WORD_ENDS = /* @__PURE__ */ asciiSet('\0\t\n\v\f\r &(),;{|}');
const NUMBER_ENDS = /* @__PURE__ */ asciiSet('!#%*+-./:<=>?]');
const STATEMENT_ENDS = /* @__PURE__ */ asciiSet('\0\n\r;)}');
const COMMAND_ENDS = /* @__PURE__ */ asciiSet('\0\n\r;)}|&');
const EXPRESSION_ENDS = /* @__PURE__ */ asciiSet('\0\n\r;)}|&]={');

// The characters of common runs, for `Scanner.runEnd`. Whoever skips a run goes on by the tests below, which know the
// rest of Unicode.
export const LETTERS = /* @__PURE__ */ asciiWhere(isLetter);
export const NAME_CHARACTERS = /* @__PURE__ */ asciiWhere(continuesName);
export const PLAIN_IN_WORD = /* @__PURE__ */ asciiWhere((c) => !endsWord(c) && !isQuote(c) && !expands(c));
export const PLAIN_IN_STRING = /* @__PURE__ */ asciiWhere((c) => !isQuote(c) && !expands(c) && !isNewline(c));
export const LINE_CHARACTERS = /* @__PURE__ */ asciiWhere((c) => !isNewline(c));

/** White space within a line. */
export function isSpace(c: number): boolean {
  if (c < 128) return c === SPACE || c === TAB || c === 11 || c === 12;
  return c === 0x85 || /\p{Z}/u.test(String.fromCharCode(c));
}

export function isNewline(c: number): boolean {
  return c === LF || c === CR;
}

export function isDigit(c: number): boolean {
  return c >= 48 && c <= 57;
}

export function isLetter(c: number): boolean {
  if (c < 128) return (c | 32) >= 97 && (c | 32) <= 122;
  return /\p{L}/u.test(String.fromCharCode(c));
}

export function startsName(c: number): boolean {
  return c < 128 ? LETTERS[c] === 1 || c === UNDERSCORE : isLetter(c);
}

export function continuesName(c: number): boolean {
  if (c < 128) return isLetter(c) || isDigit(c) || c === UNDERSCORE;
  return /[\p{L}\p{Nd}]/u.test(String.fromCharCode(c));
}

/** The hyphen, and the dashes that word processors put in its place. */
export function isDash(c: number): boolean {
  return c === HYPHEN || (c >= 0x2013 && c <= 0x2015);
}

export function isSingleQuote(c: number): boolean {
  return c === SINGLE_QUOTE || (c >= 0x2018 && c <= 0x201b);
}

export function isDoubleQuote(c: number): boolean {
  return c === DOUBLE_QUOTE || (c >= 0x201c && c <= 0x201e);
}

export function isQuote(c: number): boolean {
  return c === SINGLE_QUOTE || c === DOUBLE_QUOTE || (c >= 0x2018 && c <= 0x201e);
}

/** Whether a bare word stops here. */
export function endsWord(c: number): boolean {
  return c < 128 ? WORD_ENDS[c] === 1 : isSpace(c);
}

export function endsParameterName(c: number): boolean {
  return endsWord(c) || c === COLON || c === DOT || c === OPEN_BRACKET;
}

/** Whether a number in an expression stops here. Otherwise it is the start of a word, as in `7z`. */
export function endsNumber(c: number): boolean {
  return endsWord(c) || NUMBER_ENDS[c] === 1 || isDash(c);
}

export function endsStatement(c: number): boolean {
  return c < 128 && STATEMENT_ENDS[c] === 1;
}

export function endsCommand(c: number): boolean {
  return c < 128 && COMMAND_ENDS[c] === 1;
}

/** No operator, member or index starts with it, so the value before it is complete. */
export function endsExpression(c: number): boolean {
  return c < 128 && EXPRESSION_ENDS[c] === 1;
}

/** It starts a variable, code or an escape, in a bare word or between double quotes. */
export function expands(c: number): boolean {
  return c === DOLLAR || c === BACKTICK;
}

function asciiSet(members: string): Uint8Array {
  return asciiWhere((c) => members.includes(String.fromCharCode(c)));
}

function asciiWhere(isMember: (c: number) => boolean): Uint8Array {
  return new Uint8Array(128).map((_, c) => Number(isMember(c)));
}
