<!-- @component How a call binds. The step under the pointer or the focus is `shown`, for a matrix to follow. -->
<script lang="ts">
  import type { Explanation, Step } from '../../core/binding/explanation.ts';
  import OutcomeMark from '../components/OutcomeMark.svelte';
  import Prose from '../components/Prose.svelte';

  /** With more, a step names only the sets that it leaves and those that it rules out. */
  const FEW_SETS = 5;

  let { explanation, shown = $bindable() }: { explanation: Explanation; shown?: Step } = $props();
  const { sets, steps } = $derived(explanation);

  function setsAt(step: Step): string[] {
    const names = sets.map(({ name }) => name);
    if (names.length <= FEW_SETS) return names.length > 1 ? names : [];
    return step.ruledOut.length > 0 ? step.alive : [];
  }
</script>

{#if steps.length > 0}
  <div class="stack">
    <h3>How it binds</h3>
    <ol>
      {#each steps as step, index (index)}
        <li>
          <button
            onpointerenter={() => (shown = step)}
            onpointerleave={() => (shown = undefined)}
            onfocus={() => (shown = step)}
            onblur={() => (shown = undefined)}
          >
            <span class="muted number">{index + 1}</span>
            <span>
              {#if step.fails}<span class="fails"><OutcomeMark outcome="fails" /></span>{/if}
              <Prose text={step.text} />
              <span class="sets">
                {#each setsAt(step) as name (name)}
                  {#if step.alive.includes(name)}
                    <span class="chip alive">{name}</span>
                  {:else}
                    <s class="chip" title={step.ruledOut.find(({ set }) => set === name)?.reason}>
                      <span class="unseen">not</span>
                      {name}
                    </s>
                  {/if}
                {/each}
                {#if sets.length > FEW_SETS && step.ruledOut.length > 0}
                  <span class="chip" title={step.ruledOut.map(({ set, reason }) => `${set} ${reason}`).join('\n')}>
                    {step.ruledOut.length} ruled out
                  </span>
                {/if}
              </span>
            </span>
          </button>
        </li>
      {/each}
    </ol>
  </div>
{/if}

<style>
  li {
    border-top: 1px solid var(--line);
  }
  button {
    display: grid;
    width: calc(100% + 12px);
    padding: 7px 6px;
    margin: 0 -6px;
    cursor: default;
    grid-template-columns: 20px minmax(0, 1fr);
    user-select: text;
  }
  button:hover {
    background: var(--accent-faint);
  }
  .fails {
    display: inline-flex;
    vertical-align: -2px;
  }
  .sets {
    display: flex;
    flex-wrap: wrap;
    gap: 3px;
  }
  .sets:has(.chip) {
    margin-top: 4px;
  }
  .alive {
    background: var(--accent-soft);
    color: var(--accent);
  }
</style>
