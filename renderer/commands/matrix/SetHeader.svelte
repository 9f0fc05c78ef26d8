<script lang="ts">
  import type { SetOutcome } from '../../../core/binding/explanation.ts';
  import type { MatrixSet } from '../../../core/signature/matrix.ts';
  import { counted, listOf } from '../../../core/text/words.ts';
  import { hrefOf } from '../../state/routes.ts';

  interface Props {
    /** The command's. */
    id: string;
    set: MatrixSet;
    outcome: SetOutcome | undefined;
    calls: number;
    compact: boolean;
    isOnly: boolean;
  }

  const { id, set, outcome, calls, compact, isOnly }: Props = $props();

  /** A long name breaks between its words. */
  const words = $derived(set.label.split(/(?<=[a-z_])(?=[A-Z])/));
  const title = $derived(
    set.unique.length > 0 ? `Only ${set.label} has ${listOf(set.unique.map((name) => `-${name}`))}` : undefined,
  );
</script>

<div class="header" class:compact>
  <div class="name" class:out={outcome?.state === 'ruled-out'} {title}>
    {#each words as word, index (index)}{#if index > 0 && (compact || set.label.length > 12)}<wbr />{/if}{word}{/each}
  </div>
  <div class="facts muted">
    {#if set.isDefault && !isOnly}<span class="default">default</span>{/if}
    {#if calls > 0}
      <a href={hrefOf('commands', { id, tab: 'callers', set: isOnly ? '' : set.name })}>{counted(calls, 'call')}</a>
    {:else}
      <span>no calls</span>
    {/if}
  </div>
  <!-- It keeps its line when empty, so that the rows stay under the pointer when a box is ticked. -->
  <div class="state {outcome?.state}" title={outcome?.reason}>
    {#if outcome?.state === 'chosen'}
      {compact ? '' : '✓ '}chosen
    {:else if outcome?.state === 'ruled-out' && compact}
      out<span class="unseen">: {outcome.reason}</span>
    {:else if outcome}
      {outcome.reason || 'possible'}
    {/if}
  </div>
</div>

<style>
  .header {
    display: flex;
    height: 100%;
    flex-direction: column;
    min-width: var(--set-width);
    font-size: 12px;
  }
  .name {
    flex: 1;
    font-size: 13.5px;
    font-weight: 650;
  }
  .out {
    color: var(--muted);
    font-weight: 500;
    text-decoration: line-through;
  }
  .facts {
    display: flex;
    gap: 0 6px;
    white-space: nowrap;
  }
  .default {
    color: var(--text);
    font-weight: 550;
  }
  .state {
    position: relative;
    width: 0;
    min-width: 100%;
    height: 1.45em;
    overflow: hidden;
    color: var(--muted);
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  .ruled-out {
    color: var(--error);
  }
  .chosen {
    color: var(--good);
    font-weight: 600;
  }
  .compact {
    font-size: 10.5px;
  }
  .compact .name {
    font-size: 11.5px;
    line-height: 1.25;
  }
  .compact .facts {
    flex-direction: column;
  }
</style>
