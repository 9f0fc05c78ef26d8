import { tick, untrack } from 'svelte';
import type { VirtualizerHandle } from 'virtua/svelte';
import { MOST_ROWS, type ListPage, type ListRow, type ListWindow } from '../../contract/list.ts';
import { Query } from '../state/query.svelte.ts';

export const ROW_HEIGHT = 26;
/** The next stretch is asked for while this many loaded rows still lie beyond the view. */
const MARGIN = 15;

interface ListSource<Item> {
  /** Changes when it is another list, as after a new filter, and not the same one refreshed. */
  identity(): string;
  selected(): string;
  load(window: ListWindow): Promise<ListPage<Item>>;
  /** `ahead` is the next item in the same direction. */
  onMove(row: ListRow<Item>, ahead: ListRow<Item> | undefined): void;
}

/** The loaded stretch of a list that lives on the analysis thread, and the keyboard's place in it. */
export class ListCursor<Item> {
  readonly page: Query<ListPage<Item>>;
  scroller = $state<VirtualizerHandle>();
  index = $state(-1);
  readonly #source: ListSource<Item>;
  #key = '';
  #folded = $state.raw<string[]>([]);
  /** A new object asks again. `from` is filled in by the first answer, so that a refresh asks for the same stretch. */
  #request: { from: number | null; moveTo?: number };

  constructor(source: ListSource<Item>) {
    this.#source = source;
    const identity = $derived(source.identity());
    this.#request = $derived.by(() => {
      void identity;
      return { from: null };
    });
    this.page = new Query(
      () =>
        source.load({
          from: this.#request.from,
          count: rowsToAskFor(),
          selected: untrack(source.selected),
          folded: this.#folded,
        }),
      (page) => void this.#arrived(page),
    );
    $effect(() => {
      const selected = source.selected();
      untrack(() => this.#reveal(selected));
    });
  }

  rowAt(index: number): ListRow<Item> | undefined {
    const page = this.page.value;
    return page?.rows[index - page.from];
  }

  moveTo(wanted: number): void {
    const index = Math.max(0, Math.min(wanted, (this.page.value?.total ?? 0) - 1));
    const row = this.rowAt(index);
    this.scroller?.scrollToIndex(index, { align: 'nearest' });
    if (!row) return this.#askAround(index, index);
    const step = index < this.index ? -1 : 1;
    const ahead = [index + step, index + 2 * step]
      .map((next) => this.rowAt(next))
      .find((next) => next?.kind === 'item');
    this.placeAt(index);
    this.#source.onMove(row, ahead);
  }

  placeAt(index: number): void {
    this.index = index;
    this.#key = this.rowAt(index)?.key ?? '';
  }

  toggleFold(key: string): void {
    this.#folded = this.#folded.includes(key) ? this.#folded.filter((other) => other !== key) : [...this.#folded, key];
  }

  loadWhatIsInView(): void {
    const { scroller } = this;
    const page = this.page.value;
    if (!scroller || !page || this.#request.from === null || this.#request.moveTo !== undefined) return;
    const first = scroller.findItemIndex(scroller.getScrollOffset());
    const last = scroller.findItemIndex(scroller.getScrollOffset() + scroller.getViewportSize());
    const { from } = this.#request;
    const isCovered =
      from <= Math.max(0, first - MARGIN) && from + rowsToAskFor() >= Math.min(page.total, last + MARGIN);
    if (!isCovered) this.#askAround((first + last) >> 1);
  }

  #askAround(index: number, moveTo?: number): void {
    this.#request = { from: Math.max(0, index - rowsToAskFor() / 2), moveTo };
  }

  #indexOf(key: string): number {
    const page = this.page.value;
    const position = page?.rows.findIndex((row) => row.key === key) ?? -1;
    return page && position >= 0 ? page.from + position : -1;
  }

  #reveal(key: string): void {
    if (key === this.#key) return;
    this.#key = key;
    this.index = this.#indexOf(key);
    if (this.index >= 0) this.scroller?.scrollToIndex(this.index, { align: 'nearest' });
    else if (key && this.page.value) this.#request = { from: null };
  }

  async #arrived(page: ListPage<Item>): Promise<void> {
    const request = this.#request;
    const { from, moveTo } = request;
    Object.assign(request, { from: page.from, moveTo: undefined });
    if (from === null) this.#key = this.#source.selected();
    const found = this.#indexOf(this.#key);
    this.index = found >= 0 || from === null ? found : Math.min(this.index, page.total - 1);
    await tick();
    if (moveTo !== undefined && page.total > 0) this.moveTo(moveTo);
    else if (from !== null) this.loadWhatIsInView();
    else if (page.selectedIndex === null) this.scroller?.scrollTo(0);
    else this.scroller?.scrollToIndex(page.selectedIndex, { align: 'center' });
  }
}

/** Twice what the screen could show, with both margins. */
function rowsToAskFor(): number {
  return Math.min(MOST_ROWS, 2 * (Math.ceil(Math.max(screen.height, innerHeight) / ROW_HEIGHT) + MARGIN));
}
