<script lang="ts">
  import type { FileFacts } from '../../contract/views/source.ts';
  import Loads from './Loads.svelte';

  const { facts }: { facts: FileFacts } = $props();
</script>

<div class="stack">
  <h2>Loads</h2>
  {#if facts.loads.total > 0}<Loads loads={facts.loads} direction="out" />{:else}<p class="muted">
      It loads nothing.
    </p>{/if}
</div>
<div class="stack">
  <h2>Loaded by</h2>
  {#if facts.loadedBy.total > 0}<Loads loads={facts.loadedBy} direction="in" />{:else}<p class="muted">
      Nothing here loads it.
    </p>{/if}
</div>
