<script lang="ts" generics="Item">
  import type { Snippet } from 'svelte';
  import type { Ranking } from '../../contract/views/overview.ts';
  import { figure } from '../components/figure.ts';

  interface Props {
    title: string;
    about?: string;
    list: Ranking<Item>;
    /** Where the whole list is. */
    more?: string;
    /** What to say of an empty list. Without it, an empty card is left out. */
    none?: string;
    row: Snippet<[Item]>;
    footer?: Snippet;
  }

  const { title, about, list, more, none, row, footer }: Props = $props();
  const rest = $derived(list.total - list.first.length);
</script>

{#if list.total > 0 || none}
  <section aria-label={title}>
    <div class="head row">
      <h2>{title}</h2>
      <span class="muted small">{about}</span>
      {#if footer && list.total > 0}<span class="end small">{@render footer()}</span>{/if}
    </div>
    <ul>
      {#each list.first as item, index (index)}
        <li class="row">{@render row(item)}</li>
      {:else}
        <li class="row muted">{none}</li>
      {/each}
      {#if rest > 0}
        <li class="row muted small">
          {#if more}<a href={more}>{figure(rest)} more</a>{:else}{figure(rest)} more{/if}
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
