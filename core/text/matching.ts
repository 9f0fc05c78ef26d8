/** A test for text that holds every word of a search, in any case and with either slash. */
export function matcherFor(search: string): (text: string) => boolean {
  const words = search.toLowerCase().split(/\s+/).filter(Boolean);
  if (words.length === 0) return () => true;
  const asPaths = words.map((word) => word.replaceAll('\\', '/'));
  return (text) => {
    const lower = text.toLowerCase();
    return words.every((word, index) => lower.includes(word) || lower.includes(asPaths[index] ?? word));
  };
}
