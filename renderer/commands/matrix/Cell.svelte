<script lang="ts">
  interface Props {
    mandatory: boolean;
    inWords: boolean;
    notes?: string;
    dimmed?: boolean;
  }

  const { mandatory, inWords, notes = '', dimmed = false }: Props = $props();

  const shape = $derived(mandatory ? (inWords ? 'pill' : 'square') : 'ring');
</script>

<span class="cell" class:dimmed>
  <span class={shape} role="img" aria-label={mandatory ? 'required' : 'optional'}>
    {shape === 'pill' ? 'required' : ''}
  </span>
  {notes}
</span>

<style>
  .cell {
    display: flex;
    flex-flow: var(--cell-direction, row) wrap;
    align-items: center;
    gap: 1px 5px;
    color: var(--muted);
    font-size: var(--cell-font-size, 11px);
    line-height: 1.15;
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
