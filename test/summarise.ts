import { summariseTogether } from '../core/summary/summarise.ts';

export function summarise(path, text) {
  return summariseTogether([{ path, text }])[0];
}

export function sourceOf(path, text) {
  return { path, encoding: 'utf-8', text, skipped: null, summary: summarise(path, text) };
}
