<script lang="ts">
  import type { MatrixRow } from '../../../core/signature/matrix.ts';
  import { abridge } from '../../../core/text/words.ts';
  import Unbroken from '../../components/Unbroken.svelte';

  const FEW = 6;

  const { row }: { row: MatrixRow } = $props();
  let unfolded = $state.raw<MatrixRow>();
</script>

<div>
  {#each row.constraints as { text, choices, detail }, index (index)}
    {#if choices}
      {@const shown = unfolded === row || choices.length <= FEW + 1 ? choices : choices.slice(0, FEW)}
      <span class="unseen">One of</span>
      {#each shown as choice, index (index)}<code class="chip">{choice || "''"}</code>{/each}
      {#if shown.length < choices.length}
        <button class="link" onclick={() => (unfolded = row)}>{choices.length - FEW} more</button>
      {/if}
    {:else}
      <span class="words" title={detail}>{text}</span>
    {/if}
  {/each}
  {#if row.default !== null}<code class="default" title="Default: {row.default}">
      =&nbsp;<Unbroken text={abridge(row.default, 44)} />
    </code>{/if}
</div>

<style>
  div {
    display: flex;
    flex-wrap: wrap;
    align-items: baseline;
    gap: 2px 4px;
    color: var(--muted);
    font-size: 12px;
    overflow-wrap: anywhere;
  }
  .chip {
    white-space: normal;
  }
  .words {
    margin-right: 4px;
  }
  .default {
    color: var(--code-string);
    font-size: 11px;
  }
</style>
