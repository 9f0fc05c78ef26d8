<script lang="ts">
  import { cellNotes } from '../../../core/reports/cells.ts';
  import type { MatrixRow } from '../../../core/signature/matrix.ts';
  import Cell from './Cell.svelte';
  import { NOTES } from './notes.ts';

  interface Props {
    rows: MatrixRow[];
    inWords: boolean;
    /** There may be parameters that are not listed. */
    isOpen: boolean;
  }

  const { rows, inWords, isOpen }: Props = $props();

  const cells = $derived(rows.flatMap((row) => row.cells).filter((cell) => cell !== null));
  const used = $derived(new Set(cells.flatMap(cellNotes)));
  const notes = $derived([...NOTES].filter(([words]) => used.has(words)));
</script>

<ul class="muted small" aria-label="Legend">
  <li class="row"><Cell mandatory {inWords} />must be given</li>
  <li class="row"><Cell mandatory={false} {inWords} />optional</li>
  {#if cells.some(({ position }) => position !== null)}<li><strong>#0</strong> position</li>{/if}
  {#each notes as [words, { mark, meaning }] (words)}<li><strong>{inWords ? words : mark}</strong> {meaning}</li>{/each}
  {#if isOpen}<li>It may have more than are listed</li>{/if}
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
