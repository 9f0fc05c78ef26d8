// Long lists stay on the analysis thread. The window asks for the stretch that is in view.
import * as v from 'valibot';
import { count, text } from './methods.ts';

export const MOST_ROWS = 500;

export const listWindow = v.object({
  /** The index of the first row. When null, the stretch lies around the selected row, or else at the top. */
  from: v.nullable(count),
  count: v.pipe(count, v.maxValue(MOST_ROWS)),
  /** The key of the selected row, or empty. */
  selected: text,
  /** The keys of the groups whose rows are hidden. */
  folded: v.array(text),
});
export type ListWindow = v.InferOutput<typeof listWindow>;

export interface ListPage<Item> {
  /** The number of rows in the whole list, headings included. */
  total: number;
  /** The number of items in the whole list, folded ones included. */
  items: number;
  from: number;
  rows: ListRow<Item>[];
  selectedIndex: number | null;
}

export type ListRow<Item> = Heading | { kind: 'item'; key: string; item: Item };

export interface Heading {
  kind: 'heading';
  key: string;
  label: string;
  count: number;
  folded: boolean;
}

/** The first few of a list that may be long. */
export interface Ranking<Item> {
  first: Item[];
  total: number;
}
