import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

export const LICENCES = 'dist/THIRD-PARTY-LICENSES.txt';

/** The bundles hold other people's libraries and fonts, whose licences must travel with them. */
export function writeLicences(inputs: readonly string[]): void {
  const folders = inputs.flatMap(
    (path) => /node_modules\/(?:@[^/]+\/)?[^/]+/.exec(path.replaceAll('\\', '/'))?.[0] ?? [],
  );
  const notices = [...new Set(folders)].sort().map((folder) => {
    const { name, version, license } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
    const texts = readdirSync(folder)
      .filter((file) => /^(?:licen[cs]e|copying|notice)/i.test(file))
      .map((file) => readFileSync(join(folder, file), 'utf8').trim());
    return [`${name} ${version} (${license})`, ...texts].join('\n\n');
  });
  writeFileSync(LICENCES, `${notices.join(`\n\n${'-'.repeat(80)}\n\n`)}\n`);
}
