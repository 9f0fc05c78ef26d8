<script lang="ts">
  import { untrack } from 'svelte';
  import { LOAD_KINDS, type DrawnEdge, type GraphRequest } from '../../contract/views/scope.ts';
  import type { PlacedNode } from '../../core/graph/layout.ts';
  import { matcherFor } from '../../core/text/matching.ts';
  import { counted } from '../../core/text/words.ts';
  import Answer from '../components/Answer.svelte';
  import Empty from '../components/Empty.svelte';
  import Icon from '../components/Icon.svelte';
  import Segments from '../components/Segments.svelte';
  import { api } from '../state/connection.ts';
  import { navigation } from '../state/navigation.svelte.ts';
  import { Query } from '../state/query.svelte.ts';
  import { Camera } from './camera.svelte.ts';
  import Canvas from './Canvas.svelte';
  import Graph from './Graph.svelte';
  import GraphLegend from './GraphLegend.svelte';
  import Loads from './Loads.svelte';

  const EXTENTS = [
    { value: 'folder', label: 'Whole folder' },
    { value: 'file', label: 'Around this file' },
  ] as const;

  const { search }: { search: string } = $props();
  const place = navigation.places.scope;

  const camera = new Camera();
  const focus = $derived(place.focus && place.file ? place.file : null);
  let expanded = $state.raw<string[]>([]);
  let kinds = $state.raw<GraphRequest['kinds']>([...LOAD_KINDS]);
  let showsExternal = $state(false);

  const request = $derived({ expanded, focus, kinds, hideExternal: !showsExternal });
  const answer = new Query(async () => ({ request, drawing: await api.graph(request) }));
  const drawing = $derived(answer.value?.drawing);
  const selected = $derived(drawing?.nodes.find(({ files }) => files.includes(place.file)));
  const matches = $derived.by(() => {
    const isMatch = matcherFor(search);
    return search.trim() ? new Set(drawing?.nodes.filter(({ files }) => files.some(isMatch))) : null;
  });

  /** The edges whose loads are listed over the graph, until it is drawn again. */
  let listed: DrawnEdge[] = $derived.by(() => {
    void drawing;
    return [];
  });
  /** A file of the node that was last unfolded, which should stay in view. */
  let unfolded: string | undefined;

  function open(node: PlacedNode) {
    const [file] = node.files;
    listed = file ? [] : (drawing?.edges.filter(({ to }) => to === node.id) ?? []);
    if (node.kind === 'file') return navigation.go('scope', { file, focus: place.focus });
    if (!file) return;
    unfolded = file;
    expanded = [...expanded, node.id];
  }

  // A refresh answers the same request, and leaves the camera where the user put it.
  const framed = $derived(camera.width > 0 ? answer.value?.request : undefined);
  $effect(() => {
    if (!framed) return;
    untrack(() => {
      if (!drawing) return;
      camera.fitLegibly(drawing);
      const subject = unfolded ? drawing.nodes.find(({ files }) => files.includes(unfolded ?? '')) : selected;
      unfolded = undefined;
      if (subject) camera.reveal(subject);
    });
  });

  $effect(() => {
    void [camera.width, camera.height];
    untrack(() => drawing && !camera.wasMoved && camera.fitLegibly(drawing));
  });

  $effect(() => {
    void place.file;
    untrack(() => selected && camera.reveal(selected));
  });

  $effect(() => {
    void search;
    untrack(() => [...(matches ?? [])].slice(0, 1).forEach((node) => camera.reveal(node)));
  });
</script>

<section class="fill" aria-label="Loads" data-pane tabindex="-1">
  <div class="toolbar">
    <h1 class="unseen">Scope</h1>
    <Segments
      label="What to draw"
      options={EXTENTS}
      bind:value={
        () => (focus ? 'file' : 'folder'), (extent) => navigation.go('scope', { ...place, focus: extent === 'file' })
      }
    />
    {#if expanded.length > 0}<button class="button" onclick={() => (expanded = [])}>Fold again</button>{/if}
    <span class="note clip muted small" role="status">
      {#if matches}
        Found in {counted(matches.size, 'box', 'boxes')}
      {:else if drawing?.unconnected}
        Not drawn: {counted(drawing.unconnected, 'file')} with no such loads
      {/if}
    </span>
  </div>
  <div class="stage fill">
    <Answer query={answer}>
      {#snippet children({ drawing })}
        {#if drawing.nodes.length === 0}
          <Empty title="There is nothing to draw">
            <p>
              {kinds.length < LOAD_KINDS.length
                ? 'No load is of the kinds that are ticked below.'
                : 'No file here dot-sources, runs, imports or launches another.'}
            </p>
          </Empty>
        {:else}
          <Canvas {camera} onfit={() => camera.fit(drawing)}>
            <Graph
              {drawing}
              {selected}
              {matches}
              onopen={open}
              onreach={(node) => camera.reveal(node)}
              onedge={(edge) => (listed = [edge])}
            />
          </Canvas>
        {/if}
      {/snippet}
    </Answer>
    {#if listed.length > 0}
      <div class="card" role="group" aria-label="Loads of this line">
        <button class="icon-button" aria-label="Close" onclick={() => (listed = [])}>
          <Icon name="close" size={14} />
        </button>
        {#each listed as { kind, loads } (kind)}<Loads {loads} direction="out" />{/each}
      </div>
    {/if}
  </div>
  <GraphLegend bind:kinds bind:showsExternal />
</section>

<style>
  .note {
    margin: 0 8px 0 auto;
  }
  .stage {
    position: relative;
  }
  .card {
    position: absolute;
    top: 10px;
    left: 10px;
    width: min(420px, 80%);
    max-height: 60%;
    padding: 10px 36px 10px 14px;
    border: 1px solid var(--line-strong);
    border-radius: 8px;
    overflow: auto;
    background: var(--raised);
    box-shadow: var(--shadow);
    overflow-wrap: anywhere;
  }
  .card button {
    position: absolute;
    top: 4px;
    right: 4px;
  }
</style>
