<!-- @component The folder's files. While none is selected, it moves to the one that is best to start from. -->
<script lang="ts">
  import type { FileItem } from '../../contract/views/source.ts';
  import Empty from '../components/Empty.svelte';
  import PagedList from '../components/PagedList.svelte';
  import SearchField from '../components/SearchField.svelte';
  import SeverityMark from '../components/SeverityMark.svelte';
  import { api } from '../state/connection.ts';
  import { Query } from '../state/query.svelte.ts';

  interface Props {
    selected: string;
    search?: string;
    onopen(file: string): void;
    onmove(file: string): void;
  }

  const ENDING = /(?:\.tests?)?\.[^.]*$/i;

  let { selected, search = $bindable(''), onopen, onmove }: Props = $props();
  let list = $state<PagedList<FileItem>>();

  new Query(
    () => (selected ? undefined : api.firstFile()),
    (file) => file && onmove(file),
  );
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
    {@const ending = ENDING.exec(name)?.[0] ?? ''}
    {@const stem = name.slice(0, name.length - ending.length)}
    <!-- A long name loses its middle, since a module's files, or a script and its test, may differ only in their ending. -->
    <code class="name row" title={name}><span class="clip">{stem}</span>{ending}</code>
    {#if worst}<SeverityMark severity={worst} />{/if}
    {#if skipped}<span class="chip end">skipped</span>{/if}
  {/snippet}
  {#snippet empty()}<Empty title={search ? 'No file matches' : 'No files'} />{/snippet}
</PagedList>

<style>
  .name {
    gap: 0;
  }
</style>
