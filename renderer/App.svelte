<script lang="ts">
  import Dialogs from './shell/Dialogs.svelte';
  import DropZone from './shell/DropZone.svelte';
  import Toast from './shell/Toast.svelte';
  import Workbench from './shell/Workbench.svelte';
  import Start from './start/Start.svelte';
  import { onGlobalKey } from './state/keys.ts';
  import { navigation } from './state/navigation.svelte.ts';
  import { preferences } from './state/preferences.svelte.ts';
  import { session } from './state/session.svelte.ts';

  $effect(() => {
    document.documentElement.dataset.theme = preferences.current.theme;
  });

  /** Links are real ones, so that a browser can open them in another tab. A plain click is a step in our own history. */
  function followLink(event: MouseEvent) {
    const href = event.target instanceof Element ? event.target.closest('a')?.getAttribute('href') : null;
    const isForBrowser = session.host?.kind === 'browser' && (event.ctrlKey || event.metaKey || event.shiftKey);
    if (!href?.startsWith('#/') || event.defaultPrevented || isForBrowser) return;
    event.preventDefault();
    navigation.follow(href);
  }

  /** A browser does this by itself. */
  function followMouseButton({ button }: MouseEvent) {
    if (session.host?.kind !== 'desktop') return;
    if (button === 3) navigation.back();
    if (button === 4) navigation.forward();
  }
</script>

<svelte:head><title>{session.ready ? `${session.ready.name} · Bindscope` : 'Bindscope'}</title></svelte:head>
<svelte:window onkeydowncapture={onGlobalKey} onclick={followLink} onmouseup={followMouseButton} />

{#if session.ready}
  {#key session.ready.root}<Workbench status={session.ready} />{/key}
{:else}
  <Start />
{/if}
<Dialogs />
<DropZone />
<Toast />
