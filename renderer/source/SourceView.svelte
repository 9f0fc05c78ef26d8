<script lang="ts">
  import { untrack } from 'svelte';
  import Answer from '../components/Answer.svelte';
  import Empty from '../components/Empty.svelte';
  import Pane from '../components/Pane.svelte';
  import { api } from '../state/connection.ts';
  import { navigation } from '../state/navigation.svelte.ts';
  import { Query } from '../state/query.svelte.ts';
  import FileBar from './FileBar.svelte';
  import FileList from './FileList.svelte';
  import Inspector from './Inspector.svelte';
  import SourceText from './SourceText.svelte';

  const place = navigation.places.source;

  const source = new Query(() => (place.file ? api.source(place.file) : undefined));
  const call = new Query(() => (place.file && place.line ? api.explainAt({ ...place }) : undefined));

  /** Moving the cursor changes the place too, and must not scroll. */
  const target = $derived.by(() => {
    void navigation.jumps.source;
    return { file: place.file, ...untrack(() => ({ line: place.line, column: place.column })) };
  });
</script>

<Pane name="files" label="File list" side="left">
  <FileList
    selected={place.file}
    onopen={(file) => navigation.go('source', { file })}
    onmove={(file) => navigation.adjust('source', { file, line: 0, column: 0 })}
  />
</Pane>
<section class="fill" aria-label="Source" data-pane tabindex="-1">
  {#if place.file}
    <FileBar at={place}><h1 class="mono clip" title={place.file}>{place.file}</h1></FileBar>
    <Answer query={source}>
      {#snippet children(page)}
        {#if !page}
          <Empty title="This file is gone"><p>It was renamed or deleted, or is now left out.</p></Empty>
        {:else if page.skipped !== null}
          <Empty title="This file was skipped"><p>{page.skipped}</p></Empty>
        {:else}
          <SourceText {page} {target} oncursor={(at) => at.file === place.file && navigation.adjust('source', at)} />
        {/if}
      {/snippet}
    </Answer>
  {:else}
    <h1 class="unseen">Source</h1>
    <Empty title="No file is open" />
  {/if}
</section>
{#if source.value && source.value.skipped === null}
  <Pane name="inspector" label="About this file" side="right">
    <Inspector page={source.value} call={call.value} line={place.line} />
  </Pane>
{/if}
