import { run } from '../../../main/cli/main.ts';

/** Runs a command line in a folder. `columns` makes its output a screen. */
export async function cli(folder, args, { env = {}, columns = undefined } = {}) {
  const printed = { out: '', err: '' };
  const output = (name) => ({ write: (text) => void (printed[name] += text), columns });
  const before = process.cwd();
  process.chdir(folder);
  try {
    const code = await run(typeof args === 'string' ? args.split(' ') : args, {
      out: output('out'),
      err: output('err'),
      env,
    });
    return { code, ...printed };
  } finally {
    process.chdir(before);
  }
}
