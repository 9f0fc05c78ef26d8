<script lang="ts">
  import Answer from '../components/Answer.svelte';
  import Empty from '../components/Empty.svelte';
  import Pane from '../components/Pane.svelte';
  import Path from '../components/Path.svelte';
  import Tabs from '../components/Tabs.svelte';
  import FileList from '../source/FileList.svelte';
  import { api } from '../state/connection.ts';
  import { navigation } from '../state/navigation.svelte.ts';
  import { Query } from '../state/query.svelte.ts';
  import { hrefOf } from '../state/routes.ts';
  import FileLoads from './FileLoads.svelte';
  import GraphPane from './GraphPane.svelte';
  import VisibleNames from './VisibleNames.svelte';

  const place = navigation.places.scope;

  const facts = new Query(() => (place.file ? api.fileFacts(place.file) : undefined));
  let search = $state('');
</script>

<Pane name="files" label="File list" side="left">
  <FileList
    bind:search
    selected={place.file}
    onopen={(file) => navigation.go('scope', { ...place, file, line: 0 })}
    onmove={(file) => navigation.adjust('scope', { file, line: 0 })}
  />
</Pane>
<GraphPane {search} />
{#if place.file}
  <Pane name="visible" label="This file's scope" side="right">
    <h2>
      <a class="mono" href={hrefOf('source', { file: place.file, line: place.line })} title="Show its source">
        <Path path={place.file} />
      </a>
    </h2>
    <Answer query={facts}>
      {#snippet children(facts)}
        {#if facts}
          <Tabs
            label="About this file"
            tabs={[
              { id: 'visible', label: 'Visible here' },
              { id: 'loads', label: 'Loads', count: facts.loads.total + facts.loadedBy.total },
            ]}
            bind:current={
              () => (place.tab === 'loads' ? 'loads' : 'visible'), (tab) => navigation.adjust('scope', { tab })
            }
          >
            {#if place.tab === 'loads'}
              <div class="sections"><FileLoads {facts} /></div>
            {:else}
              <VisibleNames lines={facts.lines} />
            {/if}
          </Tabs>
        {:else}
          <Empty title="This file is gone" />
        {/if}
      {/snippet}
    </Answer>
  </Pane>
{/if}

<style>
  h2 {
    padding: 12px 16px 0;
    overflow-wrap: anywhere;
  }
</style>
