import { takesEscapes, type Output } from '../terminal.ts';

const CODES = { error: '1;31', warning: '1;33', hint: '1;36', good: '1;32', strong: '1', faint: '2' };

export type Style = Record<keyof typeof CODES, (text: string) => string>;

/** Colours for a screen, and none for a file or a pipe. NO_COLOR and FORCE_COLOR say otherwise. */
export function styleFor(output: Output, env: NodeJS.ProcessEnv): Style {
  const isScreen = takesEscapes(output, env);
  const hasColour = !env.NO_COLOR && (env.FORCE_COLOR ? env.FORCE_COLOR !== '0' : isScreen);
  const paint = (code: string) => (text: string) => (hasColour && text ? `\x1b[${code}m${text}\x1b[0m` : text);
  return Object.fromEntries(Object.entries(CODES).map(([name, code]) => [name, paint(code)])) as Style;
}
