// Text that a template engine, a build or a deployment replaces before the script runs.
import type { Span } from './span.ts';

/** Plaster's and ERB's `<%= … %>`, `{{ name }}`, and PSModuleDevelopment's `þnameþ`. No other text looks like these. */
const TAG = /<%[= ][^\r\n]{0,200}?%>|<%=|\{\{ ?[a-z_.][^{}\r\n]{0,200}\}\}|þ!?\w{1,60}!?þ/gi;
/** These may as well be a slip or a blank to fill in by hand, unless the file is named as a template. */
const LOOSE_TAG = /<\w{1,60}>|\[\[\w{1,60}\]\]/g;
const WHOLE = /^(?:<#?[\w .-]+#?>|\{\{.+\}\}|[#$]\{.+\}#?|\{\$\w+\}|\$\([\w.]+\)|([%@!]|##|@@)[\w.]+\1|__\w+__)$/;
/** How far from an offset a tag is sought. */
const REACH = 250;

/** It holds a template's tag, or is all one of `<Name>`, `#{Name}`, `{$Name}`, `$(name)`, `%name%`, `@name@`, `!name!`, `##name##` and `__NAME__`. */
export function hasPlaceholder(text: string): boolean {
  return WHOLE.test(text) || text.search(TAG) >= 0;
}

/** The template's tag that overlaps or adjoins a stretch of a text. */
export function tagTouching({ path, text }: { path: string; text: string }, { start, end }: Span): string | undefined {
  const from = Math.max(0, start - REACH);
  const around = text.slice(from, Math.min(end, start + REACH) + REACH);
  const tags = [...around.matchAll(TAG), ...(/\btemplates?\b/i.test(path) ? around.matchAll(LOOSE_TAG) : [])];
  return tags.find(({ index, 0: tag }) => from + index <= end && start <= from + index + tag.length + 1)?.[0];
}
