<script lang="ts">
  import type { Snippet } from 'svelte';

  const { title, about, children }: { title: string; about: string; children: Snippet } = $props();
</script>

<div class="setting" role="group" aria-label={title}>
  <div>
    <h3>{title}</h3>
    <p class="muted small">{about}</p>
  </div>
  <div class="stack">{@render children()}</div>
</div>

<style>
  .setting {
    display: grid;
    gap: 32px;
    padding: 14px 0;
    border-top: 1px solid var(--line);
    grid-template-columns: 2fr 3fr;
  }
</style>
