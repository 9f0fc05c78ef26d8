// Where the user is, as the part of the address after `#`. Each view's place is a flat record.
import type { Location } from '../../contract/location.ts';
import { SEVERITIES } from '../../core/rules/finding.ts';

/** A value for the place of Findings that shows hints too. */
export const EVERY_SEVERITY = SEVERITIES.join();

const START = {
  overview: {},
  /** Try a call holds `call` once it is `typed`, and before that the call in the source at `file`, if there is one. */
  commands: { id: '', tab: 'sets', set: '', typed: false, call: '', file: '', line: 0, column: 0 },
  /** Line 0 is the end of the file. `name` is what "why can't I see it?" asks about. */
  scope: { file: '', line: 0, focus: false, tab: 'visible', name: '' },
  findings: {
    key: '',
    search: '',
    severities: 'error,warning',
    rule: '',
    file: '',
    standing: 'open',
    grouping: 'file',
  },
  source: { file: '', line: 0, column: 0 },
  settings: { rule: '' },
};

export type Places = typeof START;
export type View = keyof Places;
export type Route = { [Name in View]: { view: Name; place: Places[Name] } }[View];

export const VIEWS = Object.keys(START) as View[];

export function startingPlaces(): Places {
  return structuredClone(START);
}

/** What is left out has its starting value. */
export function hrefOf<Name extends View>(view: Name, place: Partial<Places[Name]> = {}): string {
  const start: Record<string, unknown> = START[view];
  const changed = Object.entries(place).filter(([key, value]) => key in start && value !== start[key]);
  const search = new URLSearchParams(changed.map(([key, value]) => [key, String(value)])).toString();
  return `#/${view}${search && '?'}${search}`;
}

export function routeOf(hash: string): Route {
  const [, name = '', search] = /^#\/(\w+)\??(.*)$/.exec(hash) ?? [];
  const view = Object.hasOwn(START, name) ? (name as View) : 'overview';
  const given = new URLSearchParams(search);
  const entries = Object.entries(START[view]).map(([key, start]) => [key, readValue(given.get(key), start)]);
  return { view, place: Object.fromEntries(entries) } as Route;
}

/** Opens a call in the source in Try a call. */
export function tryHref(at: Location, id = ''): string {
  return hrefOf('commands', { ...at, id });
}

function readValue(text: string | null, start: unknown): unknown {
  if (text === null) return start;
  if (typeof start === 'number') return /^\d{1,9}$/.test(text) ? Number(text) : start;
  return typeof start === 'boolean' ? text === 'true' : text;
}
