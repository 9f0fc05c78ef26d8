// A few thousand names make up most of any folder's calls. One copy of each keeps summaries small, and is quick to look up.

const SLOTS = 2 ** 13;
/** A longer word is seldom written twice. */
const LONGEST = 48;

/** By hash. A newcomer takes the place of whatever was there. */
const recent = new Array<string>(SLOTS).fill('');

/** What `text.slice(start, end)` gives. */
export function wordAt(text: string, start: number, end: number): string {
  if (end - start > LONGEST) return text.slice(start, end);
  let hash = 0;
  for (let at = start; at < end; at++) hash = (hash * 31 + text.charCodeAt(at)) & 0xffffff;
  const slot = (hash ^ (hash >> 13)) % SLOTS;
  const known = recent[slot] as string;
  if (known.length === end - start && text.startsWith(known, start)) return known;
  return (recent[slot] = copyOf(text.slice(start, end)));
}

/** A slice would keep its whole file alive. */
function copyOf(word: string): string {
  return [word.charAt(0), word.slice(1)].join('');
}
