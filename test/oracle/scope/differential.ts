// Compares which definition each call means with what a live PowerShell runs, on random folders.
//   npm run differential:scope -- [--seed N] [--folders N] [--show N] [--no-private] [--assumed] [--record]
import { writeFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { runTool, SEED_OPTION, wholeNumber } from '../tool.ts';
import { compare, runFolders } from './compare.ts';
import { generateFolders } from './generate.ts';

function main(): boolean {
  const { values } = parseArgs({
    options: {
      seed: SEED_OPTION,
      folders: { type: 'string', default: '1000' },
      show: { type: 'string', default: '3' },
      assumed: { type: 'boolean' },
      'no-private': { type: 'boolean' },
      record: { type: 'boolean' },
    },
  });
  const seed = wholeNumber('--seed', values.seed);
  const shown = wholeNumber('--show', values.show);
  const folders = generateFolders(seed, wholeNumber('--folders', values.folders, 1), !values['no-private']);
  const answers = runFolders(folders);
  if (values.record) {
    // The errors name temporary folders, and only help to read a difference.
    const recording = { seed, answers: answers.map(({ seen }) => ({ seen })) };
    writeFileSync(new URL('recorded.json', import.meta.url), `${JSON.stringify(recording)}\n`);
  }

  const compared = folders.map((folder, index) => ({
    folder,
    answer: answers[index],
    calls: compare(folder, answers[index]),
  }));
  const size = ({ folder }) => Object.values(folder).join().length;
  const smallestFirst = compared
    .filter(({ calls }) => calls.some(({ result }) => result === (values.assumed ? 'assumed' : 'different')))
    .sort((a, b) => size(a) - size(b));
  smallestFirst.slice(0, shown).forEach(printFolder);

  const calls = compared.flatMap((one) => one.calls);
  const count = (result) => calls.filter((call) => call.result === result).length;
  const notFound = calls.filter(({ expected }) => expected.join() === 'none').length;
  console.log(
    `Seed ${seed}: ${folders.length} folders, ${calls.length} calls ran, of which PowerShell did not find ${notFound}.`,
  );
  console.log(
    `Same: ${count('same')}. Not found, and shown as assumed: ${count('assumed')}. Different: ${count('different')}.`,
  );
  return calls.length > 0 && count('different') === 0;
}

function printFolder({ folder, answer, calls }): void {
  for (const [path, text] of Object.entries<string>(folder)) {
    const withoutProbes = text.replace(/try \{ (.*) '.*' \} catch.*/g, '$1').replace(/\(\$Site\).*/g, ' {');
    const numbered = withoutProbes.split('\n').map((line, index) => `${index + 1} ${line}`);
    console.log(`--- ${path}\n${numbered.join('\n')}`);
  }
  const differences = calls.filter(({ result }) => result !== 'same').map((call) => JSON.stringify(call));
  console.log(...differences, answer.errors, '\n');
}

await runTool(main);
