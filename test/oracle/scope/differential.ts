// npm run differential:scope -- [--seed N] [--folders N] [--show N] [--no-private] [--assumed] [--record]
import { writeFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { compare, runFolders } from './compare.ts';
import { generateFolders } from './generate.ts';

const { values } = parseArgs({
  options: {
    seed: { type: 'string', default: String(Date.now() % 1e9) },
    folders: { type: 'string', default: '1000' },
    show: { type: 'string', default: '3' },
    assumed: { type: 'boolean' },
    'no-private': { type: 'boolean' },
    record: { type: 'boolean' },
  },
});
const folders = generateFolders(Number(values.seed), Number(values.folders), !values['no-private']);
const answers = runFolders(folders);
if (values.record) {
  writeFileSync(
    new URL('recorded.json', import.meta.url),
    `${JSON.stringify({ seed: Number(values.seed), answers })}\n`,
  );
}

const compared = folders.map((folder, index) => ({
  folder,
  answer: answers[index],
  calls: compare(folder, answers[index]),
}));
const size = ({ folder }) => Object.values(folder).join().length;
const failing = compared
  .filter(({ calls }) => calls.some(({ result }) => result === (values.assumed ? 'assumed' : 'different')))
  .sort((a, b) => size(a) - size(b));
for (const { folder, answer, calls } of failing.slice(0, Number(values.show))) {
  for (const [path, text] of Object.entries(folder)) {
    const brief = text.replace(/try \{ (.*) '.*' \} catch.*/g, '$1').replace(/\(\$Site\).*/g, ' {');
    console.log(
      `--- ${path}\n${brief
        .split('\n')
        .map((line, index) => `${index + 1} ${line}`)
        .join('\n')}`,
    );
  }
  console.log(
    ...calls.filter(({ result }) => result !== 'same').map((call) => JSON.stringify(call)),
    answer.errors,
    '\n',
  );
}

const calls = compared.flatMap((one) => one.calls);
const count = (result) => calls.filter((call) => call.result === result).length;
const notFound = calls.filter(({ expected }) => expected.join() === 'none').length;
console.log(
  `Seed ${values.seed}: ${folders.length} folders, ${calls.length} calls ran, of which PowerShell did not find ${notFound}.`,
);
console.log(
  `Same: ${count('same')}. Not found, and shown as assumed: ${count('assumed')}. Different: ${count('different')}.`,
);
process.exitCode = count('different') ? 1 : 0;
