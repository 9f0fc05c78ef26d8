<script lang="ts">
  import { CATALOG_PREFIX, type CommandFilter, type CommandItem } from '../../contract/views/commands.ts';
  import Empty from '../components/Empty.svelte';
  import PagedList from '../components/PagedList.svelte';
  import SearchField from '../components/SearchField.svelte';
  import Segments from '../components/Segments.svelte';
  import SeverityMark from '../components/SeverityMark.svelte';
  import { api } from '../state/connection.ts';
  import { navigation } from '../state/navigation.svelte.ts';
  import { startingPlaces } from '../state/routes.ts';

  const SOURCES = [
    { value: 'project', label: 'This folder' },
    { value: 'catalog', label: 'Built-in' },
  ] as const;

  const place = navigation.places.commands;
  let search = $state('');
  let source: CommandFilter['source'] = $derived(place.id.startsWith(CATALOG_PREFIX) ? 'catalog' : 'project');
  let list = $state<PagedList<CommandItem>>();

  /** The tab stays, so that one thing can be compared across commands. */
  function placeOf(id: string) {
    return { ...startingPlaces().commands, id, tab: place.tab };
  }
</script>

<div class="filters stack">
  <SearchField label="Filter commands" bind:value={search} {list} />
  <Segments label="Which commands" options={SOURCES} bind:value={source} />
</div>
<PagedList
  bind:this={list}
  label="Commands"
  identity="{source} {search}"
  load={(window) => api.commands({ search, source }, window)}
  selected={place.id}
  onopen={(id) => navigation.go('commands', placeOf(id))}
  onmove={(id) => navigation.adjust('commands', placeOf(id))}
>
  {#snippet row({ name, sets, worst, file }: CommandItem)}
    <code class="clip" title={file ? `${name} in ${file}` : name}>{name}</code>
    {#if worst}<SeverityMark severity={worst} />{/if}
    {#if sets > 1}<span class="end muted small">{sets} sets</span>{/if}
  {/snippet}
  {#snippet empty()}
    <Empty title={search ? 'No command matches' : 'No commands'}>
      {#if source === 'project'}<button class="link" onclick={() => (source = 'catalog')}>
          Look among the built-in ones
        </button>{/if}
    </Empty>
  {/snippet}
</PagedList>
