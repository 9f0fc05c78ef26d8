<!-- @component Says what each line and mark means. Its boxes also choose which kinds of load are drawn. -->
<script lang="ts">
  import { LOAD_KINDS, type GraphRequest } from '../../contract/views/scope.ts';
  import { EDGE_LABELS } from '../../core/graph/graph.ts';
  import EdgeLine from './EdgeLine.svelte';

  let { kinds = $bindable(), showsExternal = $bindable() }: { kinds: GraphRequest['kinds']; showsExternal: boolean } =
    $props();
</script>

<div class="legend small" role="group" aria-label="Legend">
  {#each LOAD_KINDS as kind (kind)}
    <label class="row">
      <input type="checkbox" value={kind} bind:group={kinds} />
      <svg width="28" height="8" aria-hidden="true"><EdgeLine {kind} path="M1 4H27" /></svg>{EDGE_LABELS[kind]}
    </label>
  {/each}
  <label class="row"><input type="checkbox" bind:checked={showsExternal} />outside modules</label>
  <span class="marks row muted">
    <span class="row"><span class="entry"></span>entry point</span>
    <span class="row"><b>+</b>folded</span>
    <span class="row"><b class="unresolved">?</b>not followed</span>
    <span class="row"><b class="cycle">↻</b>cycle</span>
  </span>
</div>

<style>
  .legend {
    display: flex;
    flex: none;
    flex-wrap: wrap;
    gap: 0 16px;
    padding: 5px 16px;
    border-top: 1px solid var(--line);
    line-height: 24px;
  }
  label {
    cursor: pointer;
  }
  .marks {
    gap: 16px;
  }
  .entry {
    width: 20px;
    height: 12px;
    border: 1px solid var(--muted);
    border-radius: 6px;
  }
  b {
    width: 14px;
    border-radius: 7px;
    background: var(--muted);
    color: var(--page);
    font-size: 10px;
    line-height: 14px;
    text-align: center;
  }
  .unresolved {
    background: var(--warning);
  }
  .cycle {
    background: var(--error);
  }
</style>
