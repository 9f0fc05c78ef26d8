<script lang="ts">
  import type { MatrixCell } from '../../../core/signature/matrix.ts';

  const { cell, compact, dimmed = false }: { cell: MatrixCell; compact: boolean; dimmed?: boolean } = $props();

  const notes = $derived(
    [
      cell.position !== null && `#${cell.position}`,
      cell.fromPipeline && (compact ? 'P' : 'piped'),
      cell.byPropertyName && (compact ? 'N' : 'by name'),
      cell.remaining && (compact ? '…' : 'the rest'),
    ]
      .filter(Boolean)
      .join(' '),
  );
</script>

<span class="cell" class:dimmed>
  {#if cell.mandatory && !compact}
    <span class="pill">required</span>
  {:else}
    <span class={cell.mandatory ? 'square' : 'ring'} role="img" aria-label={cell.mandatory ? 'required' : 'optional'}
    ></span>
  {/if}
  {notes}
</span>

<style>
  .cell {
    display: flex;
    align-items: center;
    gap: 5px;
    color: var(--muted);
    font-size: 11px;
    white-space: nowrap;
    --mark: var(--accent);
  }
  .dimmed {
    --mark: var(--line-strong);
  }
  .pill {
    padding: 1px 6px;
    border: 1px solid transparent;
    border-radius: 4px;
    background: var(--mark);
    color: var(--on-accent);
    font-weight: 550;
    line-height: 14px;
  }
  .dimmed .pill {
    border: 1px dashed var(--line-strong);
    background: none;
    color: var(--muted);
  }
  .ring,
  .square {
    width: 11px;
    height: 11px;
    flex: none;
    border: 2px solid var(--mark);
    border-radius: 50%;
  }
  .square {
    border-width: 5.5px;
    border-radius: 2px;
    background: var(--mark);
  }
</style>
