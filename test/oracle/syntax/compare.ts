// npm run compare -- FOLDER: compares our parser and signatures with PowerShell's. The folder's code is never run.
import type { SourceFile } from '../../../core/project/project.ts';
import { Lines } from '../../../core/text/lines.ts';
import { counted } from '../../../core/text/words.ts';
import { runTool } from '../tool.ts';
import { askParser, isBroken, ourAnswer, placeOf, type SyntaxAnswer } from './answers.ts';
import { scriptsIn } from './scripts.ts';
import { askSignatures, pairSignatures } from './signatures.ts';

const MOST_SHOWN = 20;

class Tally {
  total = 0;
  readonly differences: string[] = [];

  add(agrees: boolean, describe: () => string): void {
    this.total++;
    if (!agrees) this.differences.push(describe());
  }

  /** Returns whether the share that agrees reaches the goal. */
  print(what: string, goal: number): boolean {
    const { total, differences } = this;
    const share = total === 0 ? 100 : (100 * (total - differences.length)) / total;
    const verdict = share >= goal ? '' : `, below the goal of ${goal}%`;
    console.log(`${what}: ${total - differences.length} of ${total} (${share.toFixed(3)}%${verdict})`);
    for (const difference of differences.slice(0, MOST_SHOWN)) console.log(`  ${difference}`);
    if (differences.length > MOST_SHOWN) console.log(`  and ${differences.length - MOST_SHOWN} more`);
    return share >= goal;
  }
}

function compare(folder: string | undefined): boolean {
  if (!folder) throw new Error('Name a folder: npm run compare -- FOLDER');
  const files = scriptsIn(folder);
  const answers = askParser(files.map(({ text }) => text));
  const parsed = files.map((file, index) => ({ file, theirs: answers[index] ?? { errors: [], commands: [] } }));
  const broken = parsed.filter(({ theirs }) => isBroken(theirs)).length;
  console.log(`${counted(files.length, 'file')}, of which PowerShell finds syntax errors in ${broken}`);

  const syntaxAgrees = compareSyntax(parsed);
  const sound = parsed.filter(({ theirs }) => !isBroken(theirs)).map(({ file }) => file);
  return compareSignatures(sound) && syntaxAgrees;
}

function compareSyntax(parsed: readonly { file: SourceFile; theirs: SyntaxAnswer }[]): boolean {
  const [verdicts, places, parts] = [new Tally(), new Tally(), new Tally()];
  for (const { file, theirs } of parsed) {
    const ours = ourAnswer(file.text);
    verdicts.add(
      isBroken(theirs) === ours.errors.length > 0,
      () => `${file.path}: ${ours.errors[0] ?? `missed ${theirs.errors[0]}`}`,
    );
    const byPlace = new Map(ours.commands.map((command) => [placeOf(command), command]));
    for (const command of theirs.commands) {
      const where = () => `${file.path}:${placeOf(command)}`;
      const found = byPlace.get(placeOf(command));
      places.add(found !== undefined, where);
      if (theirs.errors.length === 0) parts.add(found === command, where);
    }
  }
  return [
    verdicts.print('Files with the same verdict on syntax', 100),
    places.print('Commands found at the same line and column', 99.99),
    parts.print('Commands with the same arguments, in files without errors', 99.99),
  ].every(Boolean);
}

function compareSignatures(files: readonly SourceFile[]): boolean {
  const tally = new Tally();
  const answers = askSignatures(files.map(({ text }) => text));
  for (const [index, { path, text }] of files.entries()) {
    const answer = answers[index];
    for (const { start, theirs, ours } of answer ? pairSignatures(path, text, answer) : []) {
      const at = [...theirs, ''].findIndex((line, place) => line !== (ours[place] ?? ''));
      tally.add(
        at < 0,
        () => `${path}:${new Lines(text).positionOf(start).line}: PowerShell: ${theirs[at]}; ours: ${ours[at]}`,
      );
    }
  }
  return tally.print("Signatures equal to Get-Command's", 99.9);
}

await runTool(() => compare(process.argv[2]));
