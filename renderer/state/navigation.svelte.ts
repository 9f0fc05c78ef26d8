import type { Moves } from '../../contract/status.ts';
import { hrefOf, routeOf, startingPlaces, type Places, type View } from './routes.ts';

/** Browsers limit how often a page may rewrite its address. */
const REWRITE_DELAY_MILLISECONDS = 150;

/** The view in front, each view's place, and back and forward, which ride on the browser's own history. */
class Navigation {
  view = $state<View>('overview');
  readonly places = $state(startingPlaces());
  /** A view's count rises on each jump to it, and not on `adjust`, so that it knows when to scroll. */
  readonly jumps = $state<Partial<Record<View, number>>>({});
  #index = $state(indexOf(history.state));
  #first = $state(0);
  #last = $state(indexOf(history.state));
  readonly #seen = new Set<View>();
  #rewrite: ReturnType<typeof setTimeout> | undefined;

  constructor() {
    this.#show(location.hash);
    addEventListener('popstate', ({ state }) => {
      clearTimeout(this.#rewrite);
      // An address that the user edits makes a new entry, which has no state.
      if (state === null) history.replaceState((this.#last = this.#index + 1), '');
      this.#index = indexOf(history.state);
      this.#last = Math.max(this.#last, this.#index);
      this.#show(location.hash);
    });
  }

  get canGoBack(): boolean {
    return this.#index > this.#first;
  }

  get canGoForward(): boolean {
    return this.#index < this.#last;
  }

  wasSeen(view: View): boolean {
    return this.#seen.has(view);
  }

  back(): void {
    this.#write();
    if (this.canGoBack) history.back();
  }

  forward(): void {
    this.#write();
    if (this.canGoForward) history.forward();
  }

  go<Name extends View>(view: Name, place?: Partial<Places[Name]>): void {
    this.follow(hrefOf(view, place));
  }

  follow(href: string): void {
    this.#push(href);
    this.#show(href);
  }

  /** Brings a view to the front as it was left. */
  switchTo(view: View): void {
    this.#push(this.hrefOf(view));
    this.#bringToFront(view);
  }

  /** Changes a view's place without making a step in the history. */
  adjust<Name extends View>(view: Name, changes: Partial<Places[Name]>): void {
    Object.assign(this.places[view], changes);
    clearTimeout(this.#rewrite);
    this.#rewrite = setTimeout(() => this.#write(), REWRITE_DELAY_MILLISECONDS);
  }

  /** Keeps each view on what it shows, wherever that has gone. The source's editor follows its own cursor. */
  followMoves(moves: Moves): void {
    this.#restartUnseenViews();
    for (const place of [this.places.commands, this.places.scope]) {
      place.line += moves.shifts.find(({ file, line }) => file === place.file && line <= place.line)?.by ?? 0;
    }
    const renames = new Map(moves.renames);
    for (const place of Object.values<Record<string, unknown>>(this.places)) {
      for (const key of ['file', 'id', 'key']) {
        const renamed = renames.get(place[key] as string);
        if (renamed) place[key] = renamed;
      }
    }
    this.#write();
  }

  /** Forgets the places in the folder that was open before. */
  reset(): void {
    this.#seen.clear();
    this.#restartUnseenViews();
    this.#bringToFront('overview');
    this.#first = this.#last = this.#index;
    this.#write();
  }

  hrefOf(view: View): string {
    return hrefOf(view, this.places[view]);
  }

  #push(href: string): void {
    this.#write();
    if (href !== location.hash) history.pushState((this.#last = ++this.#index), '', href);
  }

  #write(): void {
    clearTimeout(this.#rewrite);
    const href = this.hrefOf(this.view);
    if (href !== location.hash) history.replaceState(this.#index, '', href);
  }

  #show(hash: string): void {
    const { view, place } = routeOf(hash);
    Object.assign(this.places[view], place);
    this.#bringToFront(view);
    this.jumps[view] = (this.jumps[view] ?? 0) + 1;
  }

  #bringToFront(view: View): void {
    this.view = view;
    this.#seen.add(view);
  }

  /** A view that was only prepared has chosen what to show by itself, and that may be gone after a change. */
  #restartUnseenViews(): void {
    for (const [view, place] of Object.entries(startingPlaces()) as [View, object][]) {
      if (!this.#seen.has(view)) Object.assign(this.places[view], place);
    }
  }
}

function indexOf(state: unknown): number {
  return typeof state === 'number' ? state : 0;
}

export const navigation = new Navigation();
