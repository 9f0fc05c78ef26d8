import { fstatSync, writeSync } from 'node:fs';
import { causeOf, codeOf, InputError } from '../system/errors.ts';
import { sleep } from '../system/sleep.ts';

/** Where the command line prints. Tests give their own. */
export interface Terminal {
  out: Output;
  err: Output;
  env: NodeJS.ProcessEnv;
}

export interface Output {
  write(text: string): void;
  /** Its width, when it is a screen and not a file or a pipe. */
  columns: number | undefined;
}

export function processTerminal(): Terminal {
  return { out: output(1, () => process.stdout), err: output(2, () => process.stderr), env: process.env };
}

/** It is a screen that can colour text and redraw a line. */
export function takesEscapes({ columns }: Output, env: NodeJS.ProcessEnv): boolean {
  return columns !== undefined && env.TERM !== 'dumb';
}

/** Node's streams take milliseconds to set up, and only a screen needs them. */
function output(descriptor: number, stream: () => NodeJS.WriteStream): Output {
  if (!isDevice(descriptor) || !stream().isTTY)
    return { write: (text) => writeAll(descriptor, text), columns: undefined };
  return { write: (text) => void stream().write(text), columns: stream().columns || 80 };
}

function isDevice(descriptor: number): boolean {
  try {
    return fstatSync(descriptor).isCharacterDevice();
  } catch {
    return false;
  }
}

function writeAll(descriptor: number, text: string): void {
  const bytes = Buffer.from(text);
  for (let written = 0; written < bytes.length;) {
    try {
      written += writeSync(descriptor, bytes, written);
    } catch (error) {
      const code = codeOf(error);
      // A reader such as `head` has seen all that it wants. The exit code still tells the result.
      if (code === 'EPIPE' || code === 'EOF' || code === 'ECONNRESET') return;
      // Waiting here keeps the output in order while a full pipe drains.
      if (code === 'EAGAIN') sleep(1);
      else if (descriptor === 2) return;
      else throw new InputError(`Can't write the output: ${causeOf(error)}.`);
    }
  }
}
