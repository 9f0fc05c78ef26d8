<script lang="ts">
  import type { ExplainedCall } from '../../contract/views/calls.ts';
  import type { Explanation } from '../../core/binding/explanation.ts';
  import OutcomeMark from '../components/OutcomeMark.svelte';
  import Prose from '../components/Prose.svelte';
  import Unbroken from '../components/Unbroken.svelte';

  const { call, explanation }: { call: ExplainedCall; explanation: Explanation } = $props();

  /** PowerShell would never get as far as binding. */
  const [mistake] = $derived(call.syntaxProblems);
  const outcome = $derived(mistake ? 'unknown' : explanation.outcome);
</script>

<div class="verdict {outcome}" role="status">
  <p class="headline">
    <OutcomeMark {outcome} /><strong>
      <Unbroken text={mistake ? 'Not valid PowerShell yet' : explanation.headline} />
    </strong>
  </p>
  {#if mistake}
    <p>{mistake.message}</p>
  {:else}
    {#if explanation.detail}<p><Prose text={explanation.detail} /></p>{/if}
    {#if explanation.errorId}<p class="muted">PowerShell reports <code>{explanation.errorId}</code></p>{/if}
    {#each explanation.notes as note, index (index)}<p class="muted"><Prose text={note} /></p>{/each}
  {/if}
</div>

<style>
  .verdict {
    display: grid;
    gap: 3px;
    padding: 10px 12px;
    border-radius: 8px;
    background: var(--chip);
  }
  .headline {
    display: flex;
    gap: 6px;
  }
  .headline > :global(span) {
    margin-top: 2px;
  }
  strong {
    font-weight: 650;
  }
  .binds {
    background: var(--good-soft);
  }
  .binds strong {
    color: var(--good);
  }
  .fails {
    background: var(--error-soft);
  }
  .fails strong {
    color: var(--error);
  }
</style>
