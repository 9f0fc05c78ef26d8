<script lang="ts" generics="Item">
  import type { Snippet } from 'svelte';
  import type { Ranking } from '../../contract/list.ts';
  import { figure } from '../components/figure.ts';

  interface Props {
    title: string;
    about?: string;
    list: Ranking<Item>;
    /** What to say of an empty list. Without it, an empty card is left out. */
    none?: string;
    row: Snippet<[Item]>;
    footer?: Snippet;
  }

  const FEW = 10;

  const { title, about, list, none, row, footer }: Props = $props();
  let isUnfolded = $state(false);
  const shown = $derived(isUnfolded ? list.first : list.first.slice(0, FEW));
  const rest = $derived(list.total - shown.length);
</script>

{#if list.total > 0 || none}
  <section aria-label={title}>
    <div class="head row">
      <h2>{title}</h2>
      <span class="muted small">{about}</span>
      {#if footer && list.total > 0}<span class="end small">{@render footer()}</span>{/if}
    </div>
    <ul>
      {#each shown as item, index (index)}
        <li class="row">{@render row(item)}</li>
      {:else}
        <li class="row muted">{none}</li>
      {/each}
      {#if list.total > FEW}
        <li class="row muted small">
          {#if isUnfolded && rest > 0}{figure(rest)} more are not listed.{/if}
          <button class="link" aria-expanded={isUnfolded} onclick={() => (isUnfolded = !isUnfolded)}>
            {isUnfolded ? 'Show fewer' : `${figure(rest)} more`}
          </button>
        </li>
      {/if}
    </ul>
  </section>
{/if}

<style>
  section {
    min-width: 0;
    border: 1px solid var(--line);
    border-radius: 8px;
  }
  .head {
    height: 36px;
    gap: 10px;
    padding: 0 14px;
    border-bottom: 1px solid var(--line);
  }
  ul {
    padding: 5px 0;
  }
  li {
    height: 26px;
    gap: 10px;
    padding: 0 14px;
    white-space: nowrap;
  }
</style>
