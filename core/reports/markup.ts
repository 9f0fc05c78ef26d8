// HTML and SVG are built only with this template, which escapes whatever is not already markup.
import { cached } from '../text/groups.ts';

export class Markup {
  readonly text: string;

  /** Only for text that Bindscope itself wrote. */
  constructor(text: string) {
    this.text = text;
  }
}

type Content = Markup | string | number | false | null | undefined | readonly Content[];

/** A line break in the template and the indent after it are dropped. `false` and nothing leave no trace. */
export function markup(parts: TemplateStringsArray, ...values: Content[]): Markup {
  const fixed = cached(trimmed, parts, () => parts.map((part) => part.replace(/\n\s*/g, '')));
  let text = fixed[0] as string;
  for (const [index, value] of values.entries()) text += render(value) + (fixed[index + 1] as string);
  return new Markup(text);
}

/** Replaces what XML forbids, what a terminal would obey, and what would reorder the text around it. */
export function printable(text: string): string {
  return text.replace(/(?![\t\n\r])[\p{Cc}\p{Cs}\u202A-\u202E\u2066-\u2069\uFFFE\uFFFF]/gu, '\uFFFD');
}

const trimmed = new WeakMap<TemplateStringsArray, string[]>();
const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

function render(content: Content): string {
  if (content instanceof Markup) return content.text;
  if (typeof content === 'string') return printable(content).replace(/[&<>"]/g, (found) => ENTITIES[found] as string);
  if (typeof content === 'number') return String(content);
  return content ? content.map(render).join('') : '';
}
