<!-- @component Shows a query's answer, or else its failure, or that it is on its way. -->
<script lang="ts" generics="Value">
  import type { Snippet } from 'svelte';
  import type { Query } from '../state/query.svelte.ts';
  import Empty from './Empty.svelte';

  const { query, children }: { query: Query<Value>; children: Snippet<[Value]> } = $props();
</script>

{#if query.error !== null}
  <Empty title="This could not be shown"><p role="alert">{query.error}</p></Empty>
{:else if query.value === undefined}
  <p class="waiting muted" aria-busy="true">Working…</p>
{:else}
  {@render children(query.value)}
{/if}

<style>
  /* Most answers come before it would be seen. */
  .waiting {
    margin: auto;
    padding: 24px;
    animation: appear 0s 300ms backwards;
  }
  @keyframes appear {
    from {
      visibility: hidden;
    }
  }
</style>
