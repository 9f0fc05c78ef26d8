/** PowerShell's `-like`, without backtracking. A bracketed range is taken to match any one character. */
export function matchesWildcard(name: string, wildcard: string): boolean {
  const text = name.toLowerCase();
  const parts = wildcard
    .toLowerCase()
    .replace(/\[[^[\]]*\]/g, '?')
    .split('*');
  const fitsAt = (part: string, at: number) =>
    at >= 0 &&
    at + part.length <= text.length &&
    part.split('').every((each, place) => each === '?' || each === text[at + place]);
  let at = 0;
  return parts.every((part, place) => {
    const isLast = place === parts.length - 1;
    if (place > 0 && isLast) return text.length - part.length >= at && fitsAt(part, text.length - part.length);
    if (place > 0) while (at < text.length && !fitsAt(part, at)) at++;
    const fits = fitsAt(part, at);
    at += part.length;
    return fits && (!isLast || at === text.length);
  });
}
