// Makes one syntax error at a time in a folder's scripts, and lists the other errors and warnings that this brings.
//   npm run mistype -- FOLDER… [--seed N] [--cases N] [--show N]
import { parseArgs } from 'node:util';
import { scriptsIn } from '../oracle/syntax/scripts.ts';
import { runTool, SEED_OPTION, wholeNumber } from '../oracle/tool.ts';
import { slipsIn, type Slip } from './slips.ts';

function main(): boolean {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      seed: SEED_OPTION,
      cases: { type: 'string', default: '500' },
      show: { type: 'string', default: '10' },
    },
  });
  if (positionals.length === 0) throw new Error('Name a folder of scripts.');
  const seed = wholeNumber('--seed', values.seed);
  const tries = wholeNumber('--cases', values.cases, 1);
  const slips = positionals.flatMap((root) =>
    [...slipsIn(scriptsIn(root), seed, tries)].map((slip) => ({ ...slip, file: `${root}/${slip.file}` })),
  );

  const echoing = slips.filter(({ echoes }) => echoes.length > 0);
  for (const { name, file, line, echoes } of echoing.slice(0, wholeNumber('--show', values.show)))
    console.log(`${file}:${line}: ${name} brings ${echoes.length}\n    ${echoes[0].file}: ${echoes[0].message}`);
  const count = (test: (slip: Slip) => boolean) => slips.filter(test).length;
  const echoes = echoing.flatMap((slip) => slip.echoes);
  const errors = echoes.filter(({ severity }) => severity === 'error').length;
  console.log(
    `Seed ${seed}: of ${slips.length} slips, ${echoing.length} bring other findings (${errors} errors and ` +
      `${echoes.length - errors} warnings), ${count(({ syntaxErrors }) => syntaxErrors > 1)} bring several syntax ` +
      `errors, and ${count(({ lostCommands }) => lostCommands.length > 0)} lose a command.`,
  );
  return true;
}

await runTool(main);
