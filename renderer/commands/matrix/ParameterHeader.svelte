<script lang="ts">
  import type { Location } from '../../../contract/location.ts';
  import type { MatrixRow } from '../../../core/signature/matrix.ts';
  import { hrefOf } from '../../state/routes.ts';
  import type { Trial } from '../../try/trial.svelte.ts';
  import { wordsOf } from './layout.ts';

  interface Props {
    row: MatrixRow;
    trial: Trial;
    declared: Location | undefined;
    /** From the command's help. */
    description: string | undefined;
    isTabStop: boolean;
    onfocus(): void;
  }

  /** The narrowest column has room for so many letters. */
  const LONGEST_UNBROKEN = 16;

  const { row, trial, declared, description, isTabStop, onfocus }: Props = $props();

  const words = $derived(row.name.length > LONGEST_UNBROKEN ? wordsOf(row.name) : [row.name]);
  const step = $derived(trial.stepNumberOf(row.name));
  const notes = $derived(
    [
      row.aliases.length > 0 && `alias ${row.aliases.join(', ')}`,
      row.dynamic && (row.dynamic.condition ? `dynamic: ${row.dynamic.condition}` : 'dynamic'),
    ]
      .filter(Boolean)
      .join(' · '),
  );
</script>

<div class="declaration row">
  <label class="row">
    <input
      type="checkbox"
      checked={trial.ticked.has(row.name)}
      tabindex={isTabStop ? 0 : -1}
      onchange={() => trial.toggle(row)}
      {onfocus}
    />
    <code class="name" title={description}>
      {#each words as word, index (index)}{#if index > 0}<wbr />{/if}{word}{/each}
    </code>
  </label>
  <a
    class="type mono clip"
    href={declared && hrefOf('source', declared)}
    tabindex="-1"
    title={row.type}
    hidden={!row.shortType}
  >
    {row.shortType}
  </a>
  {#if step}<span class="step"><span class="unseen">step</span>{step}</span>{/if}
</div>
{#if notes}<div class="notes clip muted" title={notes}>{notes}</div>{/if}

<style>
  .declaration {
    position: relative;
    flex-wrap: wrap;
    gap: 0 6px;
    padding: 0 18px 0 21px;
  }
  label {
    margin-left: -21px;
    overflow-wrap: anywhere;
    gap: 8px;
    cursor: pointer;
  }
  .name {
    font-weight: 650;
  }
  .type {
    color: var(--code-type);
  }
  .type:not([href]) {
    text-decoration: none;
  }
  .step {
    position: absolute;
    top: 1px;
    right: -3px;
    width: 16px;
    border-radius: 8px;
    font-size: 10px;
    font-weight: 600;
    line-height: 16px;
    text-align: center;
    box-shadow: inset 0 0 0 1px var(--accent);
    color: var(--accent);
  }
  .notes {
    padding-left: 21px;
    font-size: 11px;
    line-height: 1.3;
  }
</style>
