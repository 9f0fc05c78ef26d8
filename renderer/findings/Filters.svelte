<script lang="ts">
  import {
    GROUPINGS,
    SEVERITY_LABELS,
    STANDINGS,
    type FindingCounts,
    type FindingFilter,
  } from '../../contract/views/findings.ts';
  import { SEVERITIES, type Severity } from '../../core/rules/finding.ts';
  import { figure } from '../components/figure.ts';
  import Icon from '../components/Icon.svelte';
  import SearchField from '../components/SearchField.svelte';
  import SeverityMark from '../components/SeverityMark.svelte';
  import { navigation } from '../state/navigation.svelte.ts';
  import type { Places } from '../state/routes.ts';

  const STANDING_LABELS = { open: 'Open', suppressed: 'Suppressed', baselined: 'Baselined' };

  interface Props {
    filter: FindingFilter;
    counts: FindingCounts | undefined;
    list: { enter(): void } | undefined;
  }

  const { filter, counts, list }: Props = $props();
  const place = navigation.places.findings;

  /** The chosen rule stays on offer when the rest of the filter leaves it nothing. */
  const rules = $derived.by(() => {
    const rules = counts?.rules ?? [];
    return !place.rule || rules.some(({ id }) => id === place.rule) ? rules : [{ id: place.rule, count: 0 }, ...rules];
  });

  /** The choice is made again, so that what is shown beside the list is always in it. */
  function narrow(changes: Partial<Places['findings']>) {
    navigation.adjust('findings', { ...changes, key: '' });
  }

  function toggle(toggled: Severity) {
    narrow({
      severities: SEVERITIES.filter(
        (severity) => filter.severities.includes(severity) !== (severity === toggled),
      ).join(),
    });
  }
</script>

<div class="filters stack">
  <SearchField label="Search findings" bind:value={() => place.search, (search) => narrow({ search })} {list} />
  <div class="severities row" role="group" aria-label="Severities">
    {#each SEVERITIES as severity (severity)}
      <label class="row">
        <input type="checkbox" checked={filter.severities.includes(severity)} onchange={() => toggle(severity)} />
        <SeverityMark {severity} spoken={false} />{SEVERITY_LABELS[severity]}
        <span class="muted small number">{counts && figure(counts.severities[severity])}</span>
      </label>
    {/each}
  </div>
  <div class="choices row">
    <select class="field" aria-label="Rule" bind:value={() => place.rule, (rule) => narrow({ rule })}>
      <option value="">Every rule</option>
      {#each rules as { id, count } (id)}<option value={id}>{id} ({figure(count)})</option>{/each}
    </select>
    <select class="field" aria-label="Standing" bind:value={() => place.standing, (standing) => narrow({ standing })}>
      {#each STANDINGS as standing (standing)}
        <option value={standing}>
          {STANDING_LABELS[standing]}{counts && ` (${figure(counts.standings[standing])})`}
        </option>
      {/each}
    </select>
    <select
      class="field"
      aria-label="Grouping"
      bind:value={() => place.grouping, (grouping) => navigation.adjust('findings', { grouping })}
    >
      {#each GROUPINGS as grouping (grouping)}<option value={grouping}>By {grouping}</option>{/each}
    </select>
  </div>
  {#if place.file}
    <button class="only row small" title="Show every file" onclick={() => narrow({ file: '' })}>
      <span class="clip">Only {place.file}</span><Icon name="close" size={12} />
    </button>
  {/if}
</div>

<style>
  .filters {
    border-bottom: 1px solid var(--line);
  }
  .severities {
    flex-wrap: wrap;
    gap: 0 14px;
    padding: 0 2px;
  }
  label {
    height: 24px;
    gap: 5px;
    font-size: 12px;
    cursor: pointer;
  }
  select {
    width: 0;
    flex: 1;
    font-size: 12px;
  }
  select:first-child {
    flex: 1.2;
  }
  .only {
    max-width: 100%;
    justify-self: start;
    padding: 3px 8px;
    border-radius: 12px;
    background: var(--accent-soft);
    color: var(--accent);
  }
</style>
