// Electron's entry.
import * as electron from 'electron';
import { installed, unpacked } from '../system/installation.ts';
import { startDesktop } from './desktop.ts';

void startDesktop(electron, {
  argv: process.argv,
  cwd: process.cwd(),
  env: process.env,
  platform: process.platform,
  files: {
    window: installed('dist/window'),
    preload: installed('dist/preload.cjs'),
    icon: unpacked('dist/icon.png'),
    analysis: unpacked('dist/analysis.cjs'),
  },
});
