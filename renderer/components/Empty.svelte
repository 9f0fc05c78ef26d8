<!-- @component What stands in a pane that has nothing to show: why, and what to do about it. -->
<script lang="ts">
  import type { Snippet } from 'svelte';

  const { title, children }: { title: string; children?: Snippet } = $props();
</script>

<div>
  <strong>{title}</strong>
  {@render children?.()}
</div>

<style>
  div {
    display: grid;
    max-width: 460px;
    flex: 1;
    align-self: center;
    gap: 8px;
    padding: 24px 20px 48px;
    color: var(--muted);
    overflow-wrap: anywhere;
    place-content: center;
    place-items: center;
    text-align: center;
  }
  strong {
    color: var(--text);
    font-weight: 600;
  }
</style>
