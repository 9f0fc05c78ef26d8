import type { Load } from '../../core/project/project.ts';

/** Each kind of load has a line of its own, as in the reports, so that they differ without their colours. */
export const EDGE_STYLES: Record<Load['kind'], { colour: string; dashes: string; width: number }> = {
  'dot-source': { colour: 'var(--accent)', dashes: 'none', width: 1.2 },
  call: { colour: 'var(--code-type)', dashes: '7 4', width: 1.5 },
  import: { colour: 'var(--code-keyword)', dashes: 'none', width: 2.8 },
  launch: { colour: 'var(--code-string)', dashes: '0.1 5', width: 2.4 },
};
