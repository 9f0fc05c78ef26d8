// Runs the Playwright tests, with a browser from somewhere. Arguments are passed on.
import { findBrowser, getBrowser, runPlaywright } from './browser.ts';

const env = findBrowser() ? {} : getBrowser();
try {
  runPlaywright(['test', ...process.argv.slice(2)], env);
} catch {
  // Playwright has said what failed.
  process.exitCode = 1;
}
