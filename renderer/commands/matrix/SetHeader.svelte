<script lang="ts">
  import type { SetOutcome } from '../../../core/binding/explanation.ts';
  import type { MatrixSet } from '../../../core/signature/matrix.ts';
  import { counted, listOf } from '../../../core/text/words.ts';
  import { hrefOf } from '../../state/routes.ts';
  import { wordsOf, type Density } from './layout.ts';

  interface Props {
    commandId: string;
    set: MatrixSet;
    outcome: SetOutcome | undefined;
    calls: number;
    density: Density;
    isOnly: boolean;
  }

  const STATES = {
    chosen: { words: '✓ chosen', marks: 'chosen', upright: '✓' },
    possible: { words: 'possible', marks: 'possible', upright: '' },
    'ruled-out': { words: 'out', marks: 'out', upright: '✕' },
  };

  const { commandId, set, outcome, calls, density, isOnly }: Props = $props();

  const title = $derived(
    set.unique.length > 0 ? `Only ${set.label} has ${listOf(set.unique.map((name) => `-${name}`))}` : set.label,
  );
  const inWords = $derived(outcome && (outcome.reason || STATES[outcome.state].words));
</script>

<div class="header {density}">
  <div class="about">
    <div class="name" class:out={outcome?.state === 'ruled-out'} {title}>
      {#each wordsOf(set.label) as word, index (index)}{word}<wbr />{/each}
    </div>
    <div class="facts muted">
      {#if set.isDefault && !isOnly}<span class="default">default</span>{/if}
      {#if calls > 0}
        <a href={hrefOf('commands', { id: commandId, tab: 'callers', set: isOnly ? '' : set.name })}>
          {counted(calls, 'call')}
        </a>
      {:else if density !== 'upright'}
        <span>no calls</span>
      {/if}
    </div>
  </div>
  <!-- It keeps its line when empty, so that the rows stay under the pointer when a box is ticked. -->
  <div class="state clip {outcome?.state}" title={inWords}>
    {#if density === 'words'}
      {inWords}
    {:else if outcome}
      <span aria-hidden="true">{STATES[outcome.state][density]}</span><span class="unseen">{inWords}</span>
    {/if}
  </div>
</div>

<style>
  .header,
  .about {
    display: flex;
    flex-direction: column;
  }
  .header {
    height: 100%;
    font-size: 12px;
  }
  .about,
  .name {
    flex: 1;
  }
  .name {
    font-size: 13.5px;
    font-weight: 650;
    overflow-wrap: anywhere;
  }
  .out {
    color: var(--muted);
    font-weight: 500;
    text-decoration: line-through;
  }
  .facts {
    display: flex;
    flex-wrap: wrap;
    gap: 0 6px;
    white-space: nowrap;
  }
  .default {
    color: var(--text);
    font-weight: 550;
  }
  .state {
    position: relative;
    height: 1.45em;
    color: var(--muted);
  }
  .ruled-out {
    color: var(--error);
  }
  .chosen {
    color: var(--good);
    font-weight: 600;
  }
  .marks,
  .upright {
    font-size: 10.5px;
  }
  :is(.marks, .upright) .name {
    font-size: 11.5px;
    line-height: 1.25;
  }
  .marks .facts {
    flex-direction: column;
  }
  .upright {
    align-items: center;
    justify-content: end;
  }
  /* It reads upwards, and the facts stand to the right of the name. */
  .upright .about {
    max-height: 132px;
    flex: none;
    line-height: 1.1;
    rotate: 180deg;
    text-align: start;
    writing-mode: vertical-rl;
  }
  .upright .name {
    flex: none;
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  .upright wbr {
    display: none;
  }
</style>
