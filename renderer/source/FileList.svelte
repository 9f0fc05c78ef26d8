<script lang="ts">
  import type { FileItem } from '../../contract/views/source.ts';
  import Empty from '../components/Empty.svelte';
  import PagedList from '../components/PagedList.svelte';
  import SearchField from '../components/SearchField.svelte';
  import SeverityMark from '../components/SeverityMark.svelte';
  import { api } from '../state/connection.ts';

  interface Props {
    selected: string;
    search?: string;
    onopen(file: string): void;
    onmove(file: string): void;
  }

  let { selected, search = $bindable(''), onopen, onmove }: Props = $props();
  let list = $state<PagedList<FileItem>>();
</script>

<div class="filters"><SearchField label="Filter files" bind:value={search} {list} /></div>
<PagedList
  bind:this={list}
  label="Files"
  identity={search}
  load={(window) => api.files(search, window)}
  {selected}
  {onopen}
  {onmove}
>
  {#snippet row({ name, worst, skipped }: FileItem)}
    <code class="clip" title={name}>{name}</code>
    {#if worst}<SeverityMark severity={worst} />{/if}
    {#if skipped}<span class="chip end">skipped</span>{/if}
  {/snippet}
  {#snippet empty()}<Empty title={search ? 'No file matches' : 'No files'} />{/snippet}
</PagedList>
