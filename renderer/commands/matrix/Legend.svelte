<script lang="ts">
  import type { Matrix } from '../../../core/signature/matrix.ts';
  import Cell from './Cell.svelte';

  const PLAIN = { position: null, fromPipeline: false, byPropertyName: false, remaining: false };

  const { matrix, compact }: { matrix: Matrix; compact: boolean } = $props();

  const cells = $derived(
    matrix.groups.flatMap(({ rows }) => rows.flatMap((row) => row.cells)).filter((cell) => cell !== null),
  );
  const marks = $derived(
    [
      { used: cells.some(({ position }) => position !== null), mark: '#0', meaning: 'position' },
      {
        used: cells.some(({ fromPipeline }) => fromPipeline),
        mark: compact ? 'P' : 'piped',
        meaning: 'takes piped objects',
      },
      {
        used: cells.some(({ byPropertyName }) => byPropertyName),
        mark: compact ? 'N' : 'by name',
        meaning: 'takes a piped property',
      },
      {
        used: cells.some(({ remaining }) => remaining),
        mark: compact ? '…' : 'the rest',
        meaning: 'takes what is left over',
      },
    ].filter(({ used }) => used),
  );
</script>

<ul class="muted small" aria-label="Legend">
  <li class="row"><Cell cell={{ ...PLAIN, mandatory: true }} {compact} />must be given</li>
  <li class="row"><Cell cell={{ ...PLAIN, mandatory: false }} {compact} />optional</li>
  {#each marks as { mark, meaning } (meaning)}<li><strong>{mark}</strong> {meaning}</li>{/each}
  {#if matrix.open}<li>It may add more as it runs</li>{/if}
</ul>

<style>
  ul {
    display: flex;
    flex: none;
    flex-wrap: wrap;
    align-items: center;
    gap: 4px 16px;
    padding: 10px var(--gutter);
  }
  strong {
    color: var(--text);
    font-weight: 550;
  }
</style>
