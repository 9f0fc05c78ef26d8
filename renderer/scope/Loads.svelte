<script lang="ts">
  import type { Ranking } from '../../contract/list.ts';
  import type { Location } from '../../contract/location.ts';
  import type { LoadItem } from '../../contract/views/source.ts';
  import { EDGE_LABELS } from '../../core/graph/graph.ts';
  import { figure } from '../components/figure.ts';
  import LocationLink from '../components/LocationLink.svelte';
  import Path from '../components/Path.svelte';
  import Prose from '../components/Prose.svelte';
  import Unbroken from '../components/Unbroken.svelte';
  import { navigation } from '../state/navigation.svelte.ts';
  import { hrefOf } from '../state/routes.ts';

  const FEW = 8;

  /** `out` lists what is loaded, and `in` what loads. */
  const { loads, direction }: { loads: Ranking<LoadItem>; direction: 'in' | 'out' } = $props();

  let showsAll = $state(false);
  const shown = $derived(showsAll ? loads.first : loads.first.slice(0, FEW));

  function hrefTo(file: string): string {
    return navigation.view === 'scope'
      ? hrefOf('scope', { file, focus: navigation.places.scope.focus })
      : hrefOf('source', { file });
  }
</script>

{#snippet lineLink(at: Location)}<a href={hrefOf('source', at)} title={at.file}>Line {at.line}</a>{/snippet}

<ul class="stack">
  {#each shown as { at, to, kind, text, reason, external, inCycle }, index (index)}
    <li>
      {#if direction === 'in'}
        <LocationLink {at} /> <span class="muted">{EDGE_LABELS[kind]} it</span>
      {:else if to}
        {@const before = shown[index - 1]}
        <!-- A loop loads many files from one line, which is named once. -->
        {#if !before?.to || before.at.line !== at.line || before.at.file !== at.file}
          {@render lineLink(at)} <span class="muted">{EDGE_LABELS[kind]}</span>
        {/if}
        <a class="mono" href={hrefTo(to)}><Path path={to} /></a>
      {:else}
        {@render lineLink(at)} <code><Unbroken {text} /></code>
      {/if}
      {#if inCycle}<span class="chip cycle">cycle</span>{/if}
      {#if !to}
        <div class="muted small">
          {#if external}Outside the folder.{:else}<strong>Not followed.</strong> <Prose text={reason ?? ''} />{/if}
        </div>
      {/if}
    </li>
  {/each}
  {#if loads.total > shown.length}
    <li class="muted small">
      {#if showsAll}And {figure(loads.total - shown.length)} more.{:else}
        <button class="link" onclick={() => (showsAll = true)}>{figure(loads.total - shown.length)} more</button>
      {/if}
    </li>
  {/if}
</ul>

<style>
  ul {
    gap: 6px;
  }
  .cycle {
    background: var(--error-soft);
    color: var(--error);
  }
  strong {
    color: var(--warning);
  }
</style>
