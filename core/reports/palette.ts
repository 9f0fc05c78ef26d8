// The colours of the reports. Every text colour has a contrast of 4.5 or more on the three grounds.

const LIGHT = {
  ground: '#ffffff',
  panel: '#f6f7f9',
  tint: '#e9edfb',
  line: '#dde1e7',
  text: '#1b1f2a',
  muted: '#5a6272',
  accent: '#2946b8',
  teal: '#0a6e60',
  violet: '#8438b0',
  error: '#bd2a20',
  warning: '#8a5a00',
};

const DARK: typeof LIGHT = {
  ground: '#14161c',
  panel: '#1c1f27',
  tint: '#232b49',
  line: '#323744',
  text: '#e4e7ee',
  muted: '#9ea6b6',
  accent: '#97acff',
  teal: '#5ccfbb',
  violet: '#d6a2f5',
  error: '#ff8f85',
  warning: '#e8b750',
};

/** For Graphviz and Mermaid, which draw on a ground of the reader's choosing. */
export const CYCLE_COLOUR = '#c62f25';

export const SANS = 'Inter,"Segoe UI",system-ui,-apple-system,Helvetica,Arial,sans-serif';
export const MONO = '"JetBrains Mono","Cascadia Mono",Consolas,Menlo,"DejaVu Sans Mono",monospace';

/** Paper is always light. */
export function themed(rules: (colours: typeof LIGHT) => string): string {
  return `${rules(LIGHT)}@media screen and (prefers-color-scheme:dark){${rules(DARK)}}`;
}
