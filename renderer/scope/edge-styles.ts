import type { Load } from '../../core/project/project.ts';

/** Each kind of load has a dash pattern of its own, so that they differ without their colours. */
export const EDGE_STYLES: Record<Load['kind'], { colour: string; dashes: string; width: number }> = {
  'dot-source': { colour: 'var(--accent)', dashes: 'none', width: 1.5 },
  call: { colour: 'var(--code-type)', dashes: '7 4', width: 1.5 },
  import: { colour: 'var(--code-keyword)', dashes: '0.1 4.5', width: 2.2 },
  launch: { colour: 'var(--code-string)', dashes: '10 4 0.5 4', width: 1.8 },
};
