// Installs the packages that the lock file names, unless they are there. It runs before any is, so it is plain JavaScript.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';

const read = (path) => JSON.parse(readFileSync(path, 'utf8'));
const { devDependencies, engines } = read('package.json');
const { packages } = read('package-lock.json');

const [major, minor] = process.versions.node.split('.').map(Number);
const [leastMajor, leastMinor] = engines.node.replace('>=', '').split('.').map(Number);
if (major < leastMajor || (major === leastMajor && minor < leastMinor)) {
  console.error(`Bindscope needs Node ${leastMajor}.${leastMinor} or later, and this is ${process.versions.node}.`);
  process.exit(1);
}

const isInstalled = (name) => {
  const manifest = `node_modules/${name}/package.json`;
  return existsSync(manifest) && read(manifest).version === packages[`node_modules/${name}`]?.version;
};

if (!Object.keys(devDependencies).every(isInstalled)) {
  console.error('Installing packages…');
  // No package's install script is needed, and this package's own would build twice. On Windows, npm needs a shell.
  const command = 'npm install --no-save --include=dev --ignore-scripts --no-dry-run --no-global --loglevel=error';
  process.exit(spawnSync(command, { shell: true, stdio: ['ignore', 2, 2] }).status ?? 1);
}
