<!-- @component What went wrong without stopping the analysis. It shows again when the problems change. -->
<script lang="ts">
  import Icon from '../components/Icon.svelte';
  import SeverityMark from '../components/SeverityMark.svelte';
  import { session } from '../state/session.svelte.ts';

  const LOST = 'The connection to Bindscope was lost. Start it again, and open the address that it prints.';

  const { problems }: { problems: string[] } = $props();
  const shown = $derived(session.disconnected ? [LOST] : problems);
  let dismissed = $state('');
</script>

{#if shown.length > 0 && shown.join() !== dismissed}
  <section class="row" aria-label="Problems">
    <SeverityMark severity="warning" />
    <div role="alert">
      {#each shown.slice(0, 3) as problem, index (index)}<p>{problem}</p>{/each}
      {#if shown.length > 3}<p>And {shown.length - 3} more.</p>{/if}
    </div>
    <button class="icon-button end" aria-label="Dismiss" onclick={() => (dismissed = shown.join())}>
      <Icon name="close" />
    </button>
  </section>
{/if}

<style>
  section {
    gap: 10px;
    padding: 4px 8px 4px 16px;
    border-bottom: 1px solid var(--line);
    background: var(--warning-soft);
    overflow-wrap: anywhere;
  }
</style>
