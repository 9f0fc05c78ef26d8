<!-- @component A view is built when it is first shown, and then kept with its layout, so that coming back is instant. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import { navigation } from '../state/navigation.svelte.ts';
  import { provideInFront } from '../state/query.svelte.ts';
  import type { View } from '../state/routes.ts';

  const { view, children }: { view: View; children: Snippet } = $props();

  const isInFront = $derived(navigation.view === view);
  provideInFront(() => isInFront);

  let wasShown = $state(false);
  $effect(() => {
    if (isInFront) wasShown = true;
  });

  let lastFocused: EventTarget | null = null;

  /** The view that was left may have had the focus, which must not be lost with it. */
  function takeFocus(frame: HTMLElement) {
    if (!isInFront) return;
    const focused = document.activeElement;
    if (focused !== document.body && !focused?.closest('[inert]')) return;
    (lastFocused instanceof HTMLElement && lastFocused.isConnected ? lastFocused : frame).focus({
      preventScroll: true,
    });
  }
</script>

{#if isInFront || wasShown}
  <div
    data-view={view}
    inert={!isInFront}
    tabindex="-1"
    onfocusin={({ target }) => (lastFocused = target)}
    {@attach takeFocus}
  >
    {@render children()}
  </div>
{/if}

<style>
  div {
    position: absolute;
    display: flex;
    inset: 0;
  }
  [inert] {
    content-visibility: hidden;
    visibility: hidden;
  }
</style>
