<!-- @component Chooses a folder or a catalogue on the machine that serves the page, which a browser's own dialog can't do. -->
<script lang="ts">
  import type { Choosable, Listing } from '../../contract/host.ts';
  import Dialog from '../components/Dialog.svelte';
  import Icon from '../components/Icon.svelte';
  import Picker from '../components/Picker.svelte';
  import { api } from '../state/connection.ts';
  import { dialogs } from '../state/dialogs.svelte.ts';
  import { Query } from '../state/query.svelte.ts';
  import { session } from '../state/session.svelte.ts';

  type Entry = Omit<Listing['entries'][number], 'kind'> & { kind: 'folder' | 'file' | 'up' };

  const MOST_SHOWN = 300;
  const SEPARATOR = session.host?.platform === 'win32' ? '\\' : '/';

  const { choosing, answer }: { choosing: Choosable; answer(path: string): void } = $props();

  /** The field holds a folder, which is listed, and after its last slash what narrows that list. */
  let text = $state('');
  /** Explorer's "Copy as path" adds quotes. */
  const typed = $derived(text.replace(/^\s*"(.*)"\s*$/, '$1'));
  const cut = $derived(Math.max(typed.lastIndexOf('/'), typed.lastIndexOf(SEPARATOR)) + 1);
  const folder = $derived(typed.slice(0, cut));
  const narrowing = $derived(typed.slice(cut).toLowerCase());

  let hasStarted = false;
  const listing = new Query(
    () => api.browse(folder || null, choosing),
    ({ path }) => {
      if (!hasStarted && !text) enter(path);
      hasStarted = true;
    },
  );
  const entries = $derived.by((): Entry[] => {
    const { parent = null, entries = [] } = listing.value ?? {};
    const up: Entry[] = parent === null || narrowing ? [] : [{ kind: 'up', name: 'Up one folder', path: parent }];
    return [...up, ...entries.filter(({ name }) => name.toLowerCase().includes(narrowing)).slice(0, MOST_SHOWN)];
  });

  function enter(path: string) {
    text = path.endsWith(SEPARATOR) ? path : path + SEPARATOR;
  }

  function finish(path: string) {
    if (!path.trim()) return;
    answer(path.trim());
    dialogs.close();
  }

  function onpick(entry: Entry | undefined) {
    if (entry && entry.kind !== 'file') enter(entry.path);
    else finish(entry?.path ?? typed);
  }
</script>

<Dialog title={choosing === 'folder' ? 'Open a folder' : 'Load a catalogue'}>
  <Picker
    label="Path"
    bind:text
    options={entries}
    initial={-1}
    {onpick}
    empty={listing.error ?? (listing.value ? 'Nothing here has that name.' : '')}
  >
    {#snippet row({ kind, name })}
      <Icon name={kind} /><span class="clip" class:muted={kind === 'up'}>{name}</span>
    {/snippet}
  </Picker>
  {#snippet footer()}
    <span class="hint muted small">Type or paste a path, or choose from the list.</span>
    <button class="button" onclick={() => dialogs.close()}>Cancel</button>
    <button class="button primary" onclick={() => finish(typed)}>{choosing === 'folder' ? 'Open' : 'Load'}</button>
  {/snippet}
</Dialog>

<style>
  .hint {
    margin-right: auto;
  }
</style>
