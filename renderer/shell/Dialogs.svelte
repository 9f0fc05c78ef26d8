<script lang="ts">
  import ExportDialog from '../export/ExportDialog.svelte';
  import BrowseDialog from '../start/BrowseDialog.svelte';
  import { dialogs } from '../state/dialogs.svelte.ts';
  import { session } from '../state/session.svelte.ts';
  import GoToAnything from './GoToAnything.svelte';
  import ShortcutsDialog from './ShortcutsDialog.svelte';

  const dialog = $derived(dialogs.current);

  // One that is about the folder goes with it.
  $effect(() => {
    if (!session.ready && (dialog?.kind === 'export' || dialog?.kind === 'go-to-anything')) dialogs.close();
  });
</script>

{#if dialog?.kind === 'browse'}
  {#key dialog}<BrowseDialog choosing={dialog.choosing} answer={dialog.answer} />{/key}
{:else if dialog?.kind === 'shortcuts'}
  <ShortcutsDialog />
{:else if dialog?.kind === 'export' && session.ready}
  <ExportDialog />
{:else if dialog?.kind === 'go-to-anything' && session.ready}
  <GoToAnything />
{/if}
