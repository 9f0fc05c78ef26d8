<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { FindingFilter, FindingItem, Grouping } from '../../contract/views/findings.ts';
  import PagedList from '../components/PagedList.svelte';
  import Prose from '../components/Prose.svelte';
  import SeverityMark from '../components/SeverityMark.svelte';
  import { api } from '../state/connection.ts';

  interface Props {
    filter: FindingFilter;
    grouping: Grouping;
    selected?: string;
    onopen(key: string): void;
    onmove?(key: string): void;
    onapproach?(key: string): void;
    empty: Snippet;
  }

  const { filter, grouping, ...rest }: Props = $props();
  let list = $state<PagedList<FindingItem>>();

  export function enter() {
    list?.enter();
  }
</script>

<PagedList
  bind:this={list}
  label="Findings"
  identity={JSON.stringify([filter, grouping])}
  load={(window) => api.findings(filter, grouping, window)}
  rowHeight={46}
  {...rest}
>
  {#snippet row({ severity, message, rule, file, line }: FindingItem)}
    <div class="finding">
      <SeverityMark {severity} />
      <span class="message"><Prose text={message} /></span>
      <span class="where clip muted small">
        {grouping === 'file' ? `Line ${line}` : `${file}:${line}`}{grouping === 'rule' ? '' : ` · ${rule}`}
      </span>
    </div>
  {/snippet}
</PagedList>

<style>
  .finding {
    display: grid;
    gap: 0 8px;
    padding: 5px 0;
    grid-template-columns: 10px minmax(0, 1fr);
  }
  .finding > :global(svg) {
    margin-top: 4px;
  }
  .message {
    display: -webkit-box;
    overflow: hidden;
    -webkit-box-orient: vertical;
    -webkit-line-clamp: 2;
    line-clamp: 2;
    overflow-wrap: anywhere;
  }
  .where {
    grid-column: 2;
  }
</style>
