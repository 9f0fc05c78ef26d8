<script lang="ts">
  import { counted } from '../../core/text/words.ts';
  import Answer from '../components/Answer.svelte';
  import Empty from '../components/Empty.svelte';
  import Pane from '../components/Pane.svelte';
  import { api } from '../state/connection.ts';
  import { navigation } from '../state/navigation.svelte.ts';
  import { Query } from '../state/query.svelte.ts';
  import { EVERY_SEVERITY } from '../state/routes.ts';
  import { currentFilter, currentGrouping } from './filter.ts';
  import Filters from './Filters.svelte';
  import FindingList from './FindingList.svelte';
  import FindingPage from './FindingPage.svelte';
  import { shownFinding } from './shown.ts';

  const NONE = {
    open: 'No errors or warnings',
    suppressed: 'Nothing is suppressed',
    baselined: 'The baseline holds nothing',
  };

  const place = navigation.places.findings;
  const filter = $derived(currentFilter());
  const grouping = $derived(currentGrouping());
  const isNarrowed = $derived(
    Boolean(filter.search || filter.rule || filter.file) || !place.severities.startsWith('error,warning'),
  );

  const { shown, fetchAhead } = shownFinding();
  const counts = new Query(() => api.findingCounts(filter));
  let list = $state<FindingList>();
</script>

<Pane name="findings" label="Finding list" side="left" initial="clamp(360px, 27vw, 620px)">
  <h1 class="unseen">Findings</h1>
  <Filters {filter} counts={counts.value} {list} />
  <FindingList
    bind:this={list}
    {filter}
    {grouping}
    selected={place.key || shown.value?.finding.key}
    onopen={(key) => navigation.go('findings', { ...place, key })}
    onmove={(key) => navigation.adjust('findings', { key })}
    onapproach={fetchAhead}
  >
    {#snippet empty()}
      {@const hints = filter.severities.includes('hint') ? 0 : (counts.value?.severities.hint ?? 0)}
      <Empty title={isNarrowed ? 'No finding matches' : NONE[filter.standing]}>
        {#if isNarrowed}<button class="link" onclick={() => navigation.go('findings', { standing: place.standing })}>
            Clear the filter
          </button>{/if}
        {#if hints > 0}
          <button class="link" onclick={() => navigation.adjust('findings', { severities: EVERY_SEVERITY })}>
            Show {counted(hints, 'hint')}
          </button>
        {/if}
      </Empty>
    {/snippet}
  </FindingList>
</Pane>
<Answer query={shown}>
  {#snippet children(answer)}
    {#if answer}
      <FindingPage {...answer} />
    {:else}
      <div class="fill">
        {#if place.key}
          <Empty title="That finding is gone">
            <p>The code that it marked has changed.</p>
            <button class="button" onclick={() => navigation.adjust('findings', { key: '' })}>
              Show the first one left
            </button>
          </Empty>
        {:else}
          <Empty title="Nothing to show"><p>A finding appears here with its source and its explanation.</p></Empty>
        {/if}
      </div>
    {/if}
  {/snippet}
</Answer>
