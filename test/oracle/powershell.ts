// Finds and runs a real PowerShell, for the comparisons that need one.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { findOnPath, thisMachine } from '../../main/system/programs.ts';

export const NO_POWERSHELL = 'PowerShell 7 was not found. Put pwsh on PATH, or name it in the PWSH variable.';

/** The path in the PWSH variable, or else the first `pwsh` on PATH. */
export function findPowerShell(): string | undefined {
  return process.env.PWSH || findOnPath(process.platform === 'win32' ? 'pwsh.exe' : 'pwsh', thisMachine());
}

/** For `describe.skipIf(lacksPowerShell())`. Says why the tests are skipped. */
export function lacksPowerShell(): boolean {
  if (findPowerShell()) return false;
  console.warn(`Skipping a live comparison. ${NO_POWERSHELL}`);
  return true;
}

/** Runs a script file and returns what it printed. Throws if PowerShell is missing or the script fails. */
export function runPowerShell(scriptPath: string, args: readonly string[] = []): string {
  const program = findPowerShell();
  if (!program) throw new Error(NO_POWERSHELL);
  const { error, status, stdout, stderr } = spawnSync(
    program,
    ['-NoLogo', '-NoProfile', '-NonInteractive', '-File', scriptPath, ...args],
    {
      encoding: 'utf8',
      maxBuffer: 2 ** 30,
      env: { ...process.env, POWERSHELL_TELEMETRY_OPTOUT: '1', POWERSHELL_UPDATECHECK: 'Off', NO_COLOR: '1' },
    },
  );
  if (error) throw new Error(`Could not run ${program}: ${error.message}`);
  if (status !== 0) throw new Error(`${scriptPath} ended with exit code ${status}.\n${stderr}`);
  return stdout;
}

/**
 * Runs a script that declares `param($InputPath, $OutputPath)`, reads JSON from the first file and writes JSON to the
 * second. Files keep the data clear of console encodings and of anything else that the script prints.
 */
export function askPowerShell<Answer>(scriptPath: string, question: unknown): Answer {
  const folder = mkdtempSync(join(tmpdir(), 'bindscope-oracle-'));
  try {
    const input = join(folder, 'input.json');
    const output = join(folder, 'output.json');
    writeFileSync(input, JSON.stringify(question));
    runPowerShell(scriptPath, ['-InputPath', input, '-OutputPath', output]);
    return JSON.parse(readFileSync(output, 'utf8').replace(/^\uFEFF/, '')) as Answer;
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
