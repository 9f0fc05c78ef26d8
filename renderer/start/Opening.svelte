<script lang="ts">
  import type { Progress } from '../../contract/status.ts';
  import { counted } from '../../core/text/words.ts';
  import { figure } from '../components/figure.ts';
  import { dialogs } from '../state/dialogs.svelte.ts';
  import { session } from '../state/session.svelte.ts';

  const { root, progress }: { root: string; progress: Progress } = $props();
  const { step, done, total } = $derived(progress);

  const words = $derived(
    {
      finding: done > 0 ? `Found ${counted(done, 'file')} so far` : 'Looking for scripts',
      reading: `Read ${figure(done)} of ${counted(total, 'file')}`,
      linking: 'Following loads and binding calls',
    }[step],
  );
  const share = $derived({ finding: 0.03, reading: 0.05 + (0.7 * done) / Math.max(1, total), linking: 0.9 }[step]);
</script>

<svelte:window onkeydown={({ key }) => key === 'Escape' && !dialogs.current && session.close()} />

<div class="stack">
  <h2 class="clip">Opening {root}</h2>
  <div
    class="track"
    role="progressbar"
    aria-label="Opening"
    aria-valuenow={Math.round(share * 100)}
    aria-valuetext={words}
  >
    <div style:scale="{share} 1"></div>
  </div>
  <div class="row">
    <span class="muted number">{words}</span>
    <button class="button end" onclick={() => session.close()}>Cancel</button>
  </div>
</div>

<style>
  .track {
    height: 6px;
    border-radius: 3px;
    overflow: hidden;
    background: var(--line);
  }
  .track > div {
    height: 100%;
    background: var(--accent);
    transform-origin: left;
    transition: scale 150ms;
  }
</style>
