// A few thousand names make up most of any folder. One copy of each spares cutting it out, lowering and hashing it
// again, and keeps summaries small.

export interface Spelling {
  text: string;
  /** In lower case. */
  key: string;
}

const SLOTS = 2 ** 13;
/** A longer word is seldom written twice. */
const LONGEST = 48;

/** By hash. A newcomer takes the place of whatever was there. */
const recent = new Array<Spelling>(SLOTS).fill({ text: '', key: '' });

export function spellingAt(source: string, start: number, end: number): Spelling {
  if (end - start > LONGEST) return spellingOf(source.slice(start, end));
  let hash = 0;
  for (let at = start; at < end; at++) hash = (hash * 31 + source.charCodeAt(at)) & 0xffffff;
  const slot = (hash ^ (hash >> 13)) & (SLOTS - 1);
  const known = recent[slot] as Spelling;
  const { text } = known;
  let at = text.length === end - start ? start : -1;
  while (at >= 0 && at < end && source.charCodeAt(at) === text.charCodeAt(at - start)) at++;
  return at === end ? known : (recent[slot] = spellingOf(copyOf(source.slice(start, end))));
}

export function spellingOf(text: string): Spelling {
  return { text, key: text.toLowerCase() };
}

/** A slice would keep its whole file alive, and is slow to compare. */
function copyOf(text: string): string {
  return text.length < 13 ? text : [text.charAt(0), text.slice(1)].join('');
}
