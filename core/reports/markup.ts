// HTML and SVG are built only with this template, which escapes whatever is not already markup.
import { cached } from '../text/groups.ts';
import { withoutControls } from './controls.ts';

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

const trimmed = new WeakMap<TemplateStringsArray, string[]>();
const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

function render(content: Content): string {
  if (content instanceof Markup) return content.text;
  if (typeof content === 'string')
    return withoutControls(content).replace(/[&<>"]/g, (found) => ENTITIES[found] as string);
  if (typeof content === 'number') return String(content);
  return content ? content.map(render).join('') : '';
}
