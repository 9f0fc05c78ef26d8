#!/usr/bin/env node
// The `bindscope` program.
import { runCompiled } from '../system/compiled.ts';
import { installed } from '../system/installation.ts';
import type * as CommandLine from './main.ts';

const { run } = runCompiled(installed('dist/cli.cjs')).exports as typeof CommandLine;
void run(process.argv.slice(2)).then((exitCode) => (process.exitCode = exitCode));
