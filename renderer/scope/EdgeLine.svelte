<script lang="ts">
  import type { Load } from '../../core/project/project.ts';
  import { EDGE_STYLES } from './edge-styles.ts';

  const { kind, path, arrow = false }: { kind: Load['kind']; path: string; arrow?: boolean } = $props();
  const { colour, dashes, width } = $derived(EDGE_STYLES[kind]);
</script>

<path
  d={path}
  fill="none"
  style:stroke={colour}
  stroke-dasharray={dashes}
  stroke-width={width}
  stroke-linecap="round"
  marker-end={arrow ? `url(#arrow-${kind})` : undefined}
/>
