// Seeded damage to scripts, of the kinds that typing and saving do.
import { pick, seeded, type Random } from './random.ts';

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

/** Each mutant is one of the texts, mutated. */
export function* mutants(texts: readonly string[], seed: number, count: number, mostEdits: number): Generator<string> {
  const random = seeded(seed);
  for (let made = 0; made < count; made++) yield mutated(pick(texts, random), random, mostEdits);
}

/** The text after between one and `mostEdits` edits. */
export function mutated(original: string, random: Random, mostEdits: number): string {
  let text = original;
  for (let edits = 1 + random(mostEdits); edits > 0; edits--) text = edited(text, random);
  // Half of a surrogate pair would not survive the trip to PowerShell.
  return text.replace(/\p{Surrogate}/gu, '');
}

function edited(text: string, random: Random): string {
  const marks = [...text.matchAll(/[^\w ]|\b/g)];
  const at = random(4) === 0 ? random(text.length) : (marks[random(marks.length)]?.index ?? 0);
  const [head, tail] = [text.slice(0, at), text.slice(at)];
  const insertion = pick(INSERTIONS, random);
  const from = random(text.length);
  const edits = [
    () => head + insertion + tail,
    () => head + insertion + tail,
    () => head + insertion + tail.slice(1),
    () => head + tail.slice(1),
    () => head + tail.slice(1),
    () => head + tail.replace(/^\W*\w+/, ''),
    () => head + tail.replace(/^.*\n?/, ''),
    () => head + tail.charAt(1) + tail.charAt(0) + tail.slice(2),
    () => head + text.slice(from, from + random(30)) + tail,
    () => head,
  ];
  return pick(edits, random)();
}
