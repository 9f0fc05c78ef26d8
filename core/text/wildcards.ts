/** As `*.ps1` and `*\tests\*` are, which are asked of every file in a listing. */
const ANY_START = /^\*[^*?[]*$/;
const ANY_ENDS = /^\*[^*?[]*\*$/;

export function hasWildcard(text: string): boolean {
  const open = text.indexOf('[');
  return /[*?]/.test(text) || (open >= 0 && text.includes(']', open + 2));
}

/** PowerShell's `-like`: `*`, `?` and `[a-z]`, ignoring case. It never backtracks past the last `*`. */
export function matchesWildcard(text: string, wildcard: string): boolean {
  const subject = text.toLowerCase();
  const pattern = wildcard.toLowerCase();
  if (ANY_START.test(pattern)) return subject.endsWith(pattern.slice(1));
  if (ANY_ENDS.test(pattern)) return subject.includes(pattern.slice(1, -1));
  let at = 0;
  let star = -1;
  let resume = 0;
  for (let index = 0; index < subject.length;) {
    const length = pattern[at] === '*' ? 0 : lengthMatching(pattern, at, subject[index] as string);
    if (pattern[at] === '*') {
      star = ++at;
      resume = index;
    } else if (length > 0) {
      at += length;
      index++;
    } else if (star >= 0) {
      at = star;
      index = ++resume;
    } else {
      return false;
    }
  }
  return /^\**$/.test(pattern.slice(at));
}

/** How much of the pattern one character uses up, or 0. */
function lengthMatching(pattern: string, at: number, character: string): number {
  const close = pattern[at] === '[' ? pattern.indexOf(']', at + 2) : -1;
  if (close < 0) return pattern[at] === '?' || pattern[at] === character ? 1 : 0;
  for (let index = at + 1; index < close; index++) {
    const first = pattern[index] as string;
    const last = pattern[index + 1] === '-' && index + 2 < close ? (pattern[(index += 2)] as string) : first;
    if (first <= character && character <= last) return close - at + 1;
  }
  return 0;
}
