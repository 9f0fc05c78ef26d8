<!-- @component Opens what is dropped anywhere on the window. -->
<script lang="ts">
  import { runAction } from '../state/actions.ts';
  import { bridge } from '../state/connection.ts';
  import { session } from '../state/session.svelte.ts';
  import { toasts } from '../state/toasts.svelte.ts';

  let isOver = $state(false);

  function ondragover(event: DragEvent) {
    if (!event.dataTransfer?.types.includes('Files')) return;
    event.preventDefault();
    isOver = true;
  }

  function ondrop(event: DragEvent) {
    const file = event.dataTransfer?.files[0];
    isOver = false;
    if (!file) return;
    event.preventDefault();
    const path = bridge?.pathOf(file);
    if (path) return void session.open(path);
    toasts.say('A browser does not tell where a dropped folder is, so choose it here.');
    runAction('open-folder');
  }
</script>

<svelte:window {ondragover} {ondrop} ondragleave={({ relatedTarget }) => (isOver &&= relatedTarget !== null)} />

{#if isOver}<div role="status">Drop a folder or a script to open it</div>{/if}

<style>
  div {
    position: fixed;
    z-index: 30;
    display: grid;
    border: 2px dashed var(--accent);
    border-radius: 12px;
    background: color-mix(in srgb, var(--accent-faint) 94%, transparent);
    color: var(--accent);
    font-size: 16px;
    inset: 12px;
    place-content: center;
    pointer-events: none;
  }
</style>
