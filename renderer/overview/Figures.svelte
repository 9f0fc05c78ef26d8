<!-- @component The three answers at a glance: what is wrong, how much was checked, and how much loading was followed. -->
<script lang="ts">
  import type { Totals } from '../../contract/status.ts';
  import type { Overview } from '../../contract/views/overview.ts';
  import { counted } from '../../core/text/words.ts';
  import { figure } from '../components/figure.ts';
  import SeverityMark from '../components/SeverityMark.svelte';
  import { hrefOf } from '../state/routes.ts';

  const { totals, calls, loads }: { totals: Totals } & Pick<Overview, 'calls' | 'loads'> = $props();

  const counts = $derived([
    ['error', totals.errors],
    ['warning', totals.warnings],
    ['hint', totals.hints],
  ] as const);
  const ownLoads = $derived(loads.followed + loads.unresolved);

  function notes(...parts: [count: number, words: string][]): string {
    return parts.flatMap(([count, words]) => (count > 0 ? `${figure(count)} ${words}` : [])).join(' · ');
  }
</script>

{#snippet share(done: number, total: number, noun: string, verb: string)}
  <p>
    {#if total > 0}
      <strong class="number">{Math.floor((100 * done) / total)}%</strong> of {counted(total, noun)} {verb}
    {:else}
      <strong>No</strong> {noun}s
    {/if}
  </p>
  <div class="bar"><div style:width="{total && (100 * done) / total}%"></div></div>
{/snippet}

<div class="figures">
  <div class="stack">
    <div class="counts row">
      {#each counts as [severity, count] (severity)}
        <a href={hrefOf('findings', { severities: severity })}>
          <SeverityMark {severity} spoken={false} />
          <strong class="number">{figure(count)}</strong>
          {count === 1 ? severity : `${severity}s`}
        </a>
      {/each}
    </div>
    <p class="muted small">
      An error fails whenever its line is reached. A warning is almost surely not what was meant.
    </p>
  </div>
  <div class="stack">
    {@render share(totals.checked, totals.calls, 'call', 'checked')}
    <p class="muted small">
      {notes(
        [calls.binds, 'bind'],
        [calls.fails, 'fail'],
        [calls.unknown, "can't be told"],
        [calls.assumed, 'to an assumed definition'],
        [calls.programs, 'more to programs'],
      )}
    </p>
  </div>
  <div class="stack">
    {@render share(loads.followed, ownLoads, 'load', 'followed')}
    <p class="muted small">
      {notes(
        [loads.followed, 'followed'],
        [loads.unresolved, 'not followed'],
        [loads.inCycles, 'in a cycle'],
        [loads.external, 'more from outside the folder'],
      )}
    </p>
  </div>
</div>

<style>
  .figures {
    display: grid;
    gap: 16px;
    grid-template-columns: repeat(auto-fit, minmax(300px, 1fr));
  }
  .stack {
    gap: 6px;
    padding: 10px 14px 12px;
    border: 1px solid var(--line);
    border-radius: 8px;
    background: var(--panel);
  }
  strong {
    margin-right: 2px;
    font-size: 22px;
    font-weight: 600;
    letter-spacing: -0.02em;
  }
  .counts {
    flex-wrap: wrap;
    gap: 0 22px;
  }
  a {
    color: inherit;
    text-decoration: none;
  }
  a:hover {
    color: var(--accent);
  }
  .bar {
    height: 5px;
    border-radius: 3px;
    overflow: hidden;
    background: var(--line);
  }
  .bar > div {
    height: 100%;
    background: var(--accent);
  }
</style>
