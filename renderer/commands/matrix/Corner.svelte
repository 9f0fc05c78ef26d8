<!-- @component The head of the parameters' column: how many there are, and what can be done with the ticks. -->
<script lang="ts">
  import { figure } from '../../components/figure.ts';
  import type { Trial } from '../../try/trial.svelte.ts';

  interface Props {
    parameters: number;
    common: string[];
    trial: Trial;
    offersHiding: boolean;
    hidesRuledOut: boolean;
  }

  let { parameters, common, trial, offersHiding, hidesRuledOut = $bindable() }: Props = $props();
</script>

<strong>Parameter</strong>
<div class="muted small">
  {#if trial.ticked.size > 0}
    <button class="link" onclick={() => trial.clear()}>Untick {trial.ticked.size}</button>
  {:else}
    {@const others = common.length > 0 ? `, and ${common.length} common` : ' in all'}
    <span title={common.join(', ')}>{figure(parameters)}{others}</span>
  {/if}
</div>
{#if offersHiding}
  <label class="row muted small"><input type="checkbox" bind:checked={hidesRuledOut} />Hide sets that are out</label>
{/if}

<style>
  strong {
    font-size: 13.5px;
    font-weight: 650;
  }
</style>
