<!-- @component The names that are visible at a line. The field filters them, and asks why a name is or is not among them. -->
<script lang="ts">
  import type { Location } from '../../contract/location.ts';
  import type { VisibleItem } from '../../contract/views/scope.ts';
  import Empty from '../components/Empty.svelte';
  import { figure } from '../components/figure.ts';
  import LocationLink from '../components/LocationLink.svelte';
  import PagedList from '../components/PagedList.svelte';
  import Prose from '../components/Prose.svelte';
  import RelatedLocations from '../components/RelatedLocations.svelte';
  import SearchField from '../components/SearchField.svelte';
  import { api } from '../state/connection.ts';
  import { navigation } from '../state/navigation.svelte.ts';
  import { Query } from '../state/query.svelte.ts';

  const { lines }: { lines: number } = $props();
  const place = navigation.places.scope;

  const name = $derived(place.name.trim());
  const identity = $derived(`${place.file}:${place.line}:${name}`);
  const why = new Query(() => (name ? api.visibility(place.file, place.line, name) : undefined));

  let list = $state<PagedList<VisibleItem>>();
  let selected: string | undefined = $derived.by(() => void identity);
  /** The selected row is asked for by itself, since the list holds only those in view. */
  const selection = new Query(() =>
    selected ? api.visibleAt(place.file, place.line, name, { from: null, count: 1, selected, folded: [] }) : undefined,
  );
  const chosen = $derived.by(() => {
    const [row] = selection.value?.rows ?? [];
    return row?.kind === 'item' ? row.item : undefined;
  });

  /** It says no more than the row's heading and name leave unsaid. */
  function whereIs(name: string, { file, line }: Location): string {
    const leaf = file.slice(file.lastIndexOf('/') + 1);
    return file === place.file ? `line ${line}` : leaf === `${name}.ps1` ? '' : `${leaf}:${line}`;
  }

  function moveTo(line: number | null) {
    navigation.adjust('scope', { line: Math.max(0, Math.min(lines, Math.trunc(line ?? 0))) });
  }
</script>

<div class="top stack">
  <label class="row muted">
    At line
    <input
      class="field"
      type="number"
      min="1"
      max={lines}
      placeholder="end"
      bind:value={() => place.line || null, moveTo}
    />
    of {figure(lines)}
  </label>
  <SearchField
    label="Why can't I see this name?"
    bind:value={() => place.name, (name) => navigation.adjust('scope', { name })}
    {list}
  />
  {#if why.value}
    <div class="answer" class:visible={why.value.visible} role="status">
      <p>
        {#if !why.value.visible}<strong>Not visible.</strong>{/if}
        <Prose text={why.value.message} />
      </p>
      <RelatedLocations locations={why.value.related.slice(0, 5)} />
    </div>
  {/if}
</div>
<PagedList
  bind:this={list}
  label="Visible names"
  {identity}
  load={(window) => api.visibleAt(place.file, place.line, name, window)}
  {selected}
  onopen={(key) => (selected = key)}
  onmove={(key) => (selected = key)}
>
  {#snippet row({ kind, name, declared, hides }: VisibleItem)}
    <code class="clip {kind}">{name}</code>
    {#if kind === 'alias'}<span class="chip">alias</span>{/if}
    {#if hides.length > 0}<span class="chip hides">hides {hides.length}</span>{/if}
    <span class="where end clip muted small number">{whereIs(name, declared)}</span>
  {/snippet}
  {#snippet empty()}{#if !name}<Empty title="Only PowerShell's own names are visible here" />{/if}{/snippet}
</PagedList>
{#if chosen}
  <div class="origin" role="group" aria-label="Where {chosen.name} comes from">
    <p><code>{chosen.name}</code> <span class="muted">is declared at</span> <LocationLink at={chosen.declared} /></p>
    {#each chosen.through as at, index (index)}<p>
        <span class="muted">{index === 0 ? 'Loaded by' : 'then'}</span>
        <LocationLink {at} />
      </p>{/each}
    {#each chosen.hides as { name, at }, index (index)}
      <p>
        <span class="muted">Hides</span> <code>{name}</code>
        {#if at}<span class="muted">at</span> <LocationLink {at} />{:else}<span class="muted">
            of PowerShell's own
          </span>{/if}
      </p>
    {/each}
  </div>
{/if}

<style>
  .top {
    padding: 10px 16px 4px;
  }
  input {
    width: 76px;
  }
  .answer,
  .origin {
    display: grid;
    gap: 3px;
    overflow-wrap: anywhere;
  }
  .answer {
    padding: 8px 10px;
    border-radius: 8px;
    background: var(--chip);
  }
  .visible {
    background: var(--good-soft);
  }
  .origin {
    max-height: 35%;
    flex: none;
    padding: 10px 16px;
    border-top: 1px solid var(--line);
    overflow: auto;
    background: var(--panel);
  }
  .where {
    max-width: 45%;
  }
  .variable {
    color: var(--code-variable);
  }
  .hides {
    background: var(--warning-soft);
    color: var(--warning);
  }
</style>
