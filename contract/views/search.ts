import type { Location } from '../location.ts';

export type SearchHit = { label: string; detail: string } & (
  { kind: 'command' | 'catalog'; id: string } | { kind: 'file'; at: Location } | { kind: 'rule'; id: string }
);
