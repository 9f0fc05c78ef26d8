<script lang="ts">
  import type { Snippet } from 'svelte';
  import { figure } from './figure.ts';

  interface Props {
    label: string;
    tabs: { id: string; label: string; count?: number }[];
    current: string;
    children: Snippet;
  }

  let { label, tabs, current = $bindable(), children }: Props = $props();
  const prefix = $props.id();

  function onkeydown(event: KeyboardEvent, index: number) {
    const next = { ArrowLeft: index - 1, ArrowRight: (index + 1) % tabs.length, Home: 0, End: -1 }[event.key];
    const tab = next === undefined ? undefined : tabs.at(next);
    if (!tab) return;
    event.preventDefault();
    current = tab.id;
    document.getElementById(`${prefix}-${tab.id}`)?.focus();
  }
</script>

<div role="tablist" aria-label={label}>
  {#each tabs as tab, index (tab.id)}
    <button
      id="{prefix}-{tab.id}"
      role="tab"
      aria-selected={tab.id === current}
      aria-controls={prefix}
      tabindex={tab.id === current ? 0 : -1}
      data-pane-focus={tab.id === current || undefined}
      onclick={() => (current = tab.id)}
      onkeydown={(event) => onkeydown(event, index)}
    >
      {tab.label}
      {#if tab.count !== undefined}<span class="number small">{figure(tab.count)}</span>{/if}
    </button>
  {/each}
</div>
<div id={prefix} class="fill" role="tabpanel" aria-labelledby="{prefix}-{current}">
  {@render children()}
</div>

<style>
  [role='tablist'] {
    display: flex;
    flex: none;
    flex-wrap: wrap;
    padding: 0 calc(var(--gutter, 16px) - 8px);
    box-shadow: inset 0 -1px var(--line);
  }
  button {
    position: relative;
    padding: 8px 8px 9px;
    margin-right: 4px;
    border-radius: 4px;
    color: var(--muted);
    white-space: nowrap;
  }
  button:hover,
  [aria-selected='true'] {
    color: var(--text);
  }
  [aria-selected='true']::after {
    position: absolute;
    border-bottom: 2px solid var(--accent);
    content: '';
    inset: auto 8px 0;
  }
  span {
    margin-left: 2px;
    color: var(--muted);
  }
</style>
