import { chromium } from '@playwright/test';
import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join, resolve } from 'node:path';
import { findOnPath, thisMachine } from '../../main/system/programs.ts';
import { runNpm, runProgram } from './commands.ts';

/** It has the browser inside it, so it needs only the npm registry. Its newest releases need Node 22. */
const PACKAGED_CHROMIUM = '@sparticuz/chromium@141.0.0';
const CACHE = resolve('.cache/browser');

/** The one in the BINDSCOPE_BROWSER variable, or an installed Chrome, Edge or Chromium. */
export function findBrowser(): string | undefined {
  const { env } = process;
  const commands = ['chromium', 'google-chrome', 'google-chrome-stable', 'microsoft-edge', 'chromium-browser'];
  const windows = ['Google/Chrome/Application/chrome.exe', 'Microsoft/Edge/Application/msedge.exe'];
  const candidates = [
    ...commands.map((command) => findOnPath(command, thisMachine())),
    ...['Google Chrome', 'Microsoft Edge', 'Chromium'].map(
      (name) => `/Applications/${name}.app/Contents/MacOS/${name}`,
    ),
    ...[env.ProgramFiles, env['ProgramFiles(x86)'], env.LOCALAPPDATA].flatMap((folder) =>
      folder ? windows.map((path) => join(folder, path)) : [],
    ),
    chromium.executablePath(),
  ];
  return env.BINDSCOPE_BROWSER || candidates.find((path) => path && existsSync(path));
}

/** Gets a browser for a machine that has none. Returns the variables that the tests need to use it. */
export function getBrowser(): NodeJS.ProcessEnv {
  console.error('No Chrome, Edge or Chromium was found. Getting one for the tests…');
  if (process.platform === 'linux' && process.arch === 'x64') return unpackChromium();
  runPlaywright(['install', 'chromium', '--no-shell']);
  return { BINDSCOPE_BROWSER: chromium.executablePath() };
}

export function runPlaywright(args: readonly string[], env: NodeJS.ProcessEnv = {}): void {
  const cli = createRequire(import.meta.url).resolve('@playwright/test/cli');
  runProgram(process.execPath, [cli, ...args], { stdio: 'inherit', env: { ...process.env, ...env } });
}

function unpackChromium(): NodeJS.ProcessEnv {
  const unpacked = join(CACHE, 'unpacked');
  mkdirSync(unpacked, { recursive: true });
  if (!existsSync(join(CACHE, 'node_modules/@sparticuz/chromium'))) {
    runNpm(['install', '--prefix', CACHE, '--no-save', '--ignore-scripts', PACKAGED_CHROMIUM], { stdio: 'inherit' });
  }
  // It unpacks into the temporary folder. Told that it is on AWS, it adds the libraries that a bare Linux lacks.
  const script = "console.log(await (await import('@sparticuz/chromium')).default.executablePath())";
  const env = { ...process.env, TMPDIR: unpacked, AWS_EXECUTION_ENV: 'AWS_Lambda_nodejs20.x' };
  const program = runProgram(process.execPath, ['--input-type=module', '--eval', script], { cwd: CACHE, env }).trim();
  const libraries = [
    join(unpacked, 'al2023/lib'),
    ...(process.env.LD_LIBRARY_PATH ? [process.env.LD_LIBRARY_PATH] : []),
  ];
  return {
    BINDSCOPE_BROWSER: program,
    LD_LIBRARY_PATH: libraries.join(':'),
    ...(!existsSync('/etc/fonts/fonts.conf') && { FONTCONFIG_FILE: fontSettings(unpacked) }),
  };
}

/** Without any font, Chromium stops at the first text that it draws. */
function fontSettings(unpacked: string): string {
  const path = join(unpacked, 'fonts.conf');
  writeFileSync(path, `<fontconfig><dir>${unpacked}/fonts</dir><cachedir>${unpacked}/cache</cachedir></fontconfig>\n`);
  return path;
}
