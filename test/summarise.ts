import { summariseTogether } from '../core/summary/summarise.ts';

export function summarise(path, text) {
  return summariseTogether([{ path, text }])[0];
}
