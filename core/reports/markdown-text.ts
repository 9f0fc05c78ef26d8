// Keeps users' text from being read as Markdown or HTML.
import { withoutControls } from './controls.ts';

/** One line that is safe anywhere, in a table cell too. */
export function escaped(text: string): string {
  return withoutControls(text)
    .replace(/\s+/g, ' ')
    .trim()
    .replace(/[\\`*_[\]|~$#!&]|^[-+=]|(?<=^\d{1,9})[.)]/g, '\\$&')
    .replaceAll('<', '&lt;')
    .replaceAll('>', '&gt;')
    .replace(LINKED, '$&&#8288;');
}

/** Hosts turn addresses and mentions into links whatever is escaped, unless an invisible joiner breaks them. */
const LINKED = /:(?=\/\/)|\bwww(?=\.)|@(?=\w)/gi;

/** Renderers disagree about pipes, backticks and tags within code, so text with any of those is escaped instead. */
export function code(text: string): string {
  return text === '' || /[`|<>\p{C}]/u.test(text) ? escaped(text) : `\`${text}\``;
}

export function fenced(text: string, language: string): string {
  const longest = (text.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 2);
  const fence = '`'.repeat(longest + 1);
  return `${fence}${language}\n${withoutControls(text)}\n${fence}`;
}
