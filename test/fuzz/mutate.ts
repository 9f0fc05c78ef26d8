// Seeded damage to scripts, of the kinds that typing and saving do.

const INSERTIONS = [
  ...'(){}[]"\'`$@#,;|&.:-=<>!?*/\\+% \n',
  ...'$( @( @{ ${ <# #> :: .. && || ?? ?. -- ++ 2>&1 > -- --% -eq -not [int] $_ 1 0x 1kb \u2013 \u201c \u2019 \u00a0 \r'.split(
    ' ',
  ),
  ...['@"\n', '\n"@', "@'\n", "\n'@", '`\n'],
  ...'if else elseif foreach in switch do while try catch finally function param begin end class enum return using'
    .split(' ')
    .map((word) => ` ${word} `),
];

/** Mulberry32. `next(n)` is a whole number below n. */
export function seeded(seed: number): (below: number) => number {
  let state = seed;
  return (below) => {
    state = (state + 0x6d2b79f5) | 0;
    let mixed = Math.imul(state ^ (state >>> 15), 1 | state);
    mixed = (mixed + Math.imul(mixed ^ (mixed >>> 7), 61 | mixed)) ^ mixed;
    return ((mixed ^ (mixed >>> 14)) >>> 0) % Math.max(1, below);
  };
}

/** Each mutant is one of the texts with between one and `mostEdits` edits. */
export function* mutants(texts: readonly string[], seed: number, count: number, mostEdits: number): Generator<string> {
  const next = seeded(seed);
  for (let made = 0; made < count; made++) {
    let text = texts[next(texts.length)] ?? '';
    for (let edits = 1 + next(mostEdits); edits > 0; edits--) text = edit(text, next);
    // Half of a surrogate pair would not survive the trip to PowerShell.
    yield text.replace(/\p{Surrogate}/gu, '');
  }
}

function edit(text: string, next: (below: number) => number): string {
  const marks = [...text.matchAll(/[^\w ]|\b/g)];
  const at = next(4) === 0 ? next(text.length) : (marks[next(marks.length)]?.index ?? 0);
  const [head, tail] = [text.slice(0, at), text.slice(at)];
  const insertion = INSERTIONS[next(INSERTIONS.length)] ?? '';
  const from = next(text.length);
  const edits = [
    () => head + insertion + tail,
    () => head + insertion + tail,
    () => head + insertion + tail.slice(1),
    () => head + tail.slice(1),
    () => head + tail.slice(1),
    () => head + tail.replace(/^\W*\w+/, ''),
    () => head + tail.replace(/^.*\n?/, ''),
    () => head + tail.charAt(1) + tail.charAt(0) + tail.slice(2),
    () => head + text.slice(from, from + next(30)) + tail,
    () => head,
  ];
  return edits[next(edits.length)]?.() ?? text;
}
