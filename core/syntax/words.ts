// Scripts use the same few names again and again. Each is cut from the text and put in lower case once, and then shared.

export interface Word {
  text: string;
  /** In lower case. */
  key: string;
}

/** A power of two. A word that is pushed out of its slot is simply made again. */
const SLOTS = 16_384;
const NO_WORD: Word = { text: '', key: '' };
const recent = new Array<Word>(SLOTS).fill(NO_WORD);

export function wordIn(source: string, start: number, end: number): Word {
  let hash = 0;
  for (let at = start; at < end; at++) hash = (hash * 31 + source.charCodeAt(at)) & 0xffffff;
  const slot = (hash ^ (hash >> 10)) & (SLOTS - 1);
  const known = recent[slot] as Word;
  const { text } = known;
  if (text.length === end - start) {
    let at = start;
    while (at < end && text.charCodeAt(at - start) === source.charCodeAt(at)) at++;
    if (at === end) return known;
  }
  return (recent[slot] = wordOf(source.slice(start, end)));
}

export function wordOf(text: string): Word {
  return { text: interned(text), key: interned(text.toLowerCase()) };
}

/** The engine keeps one copy of each property's name. Such a copy compares at once, and holds on to no file's text. */
function interned(text: string): string {
  const holder: Record<string, null> = Object.create(null);
  holder[text] = null;
  return Object.keys(holder)[0] ?? text;
}
