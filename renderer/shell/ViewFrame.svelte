<!-- @component A view is built once, and sleeps with its layout while another is in front, so that showing it is instant. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import { navigation } from '../state/navigation.svelte.ts';
  import { provideAwake } from '../state/query.svelte.ts';
  import type { View } from '../state/routes.ts';

  const { view, preparing, children }: { view: View; preparing: View | null; children: Snippet } = $props();

  const isInFront = $derived(navigation.view === view);
  const isAwake = $derived(isInFront || preparing === view);
  provideAwake(() => isAwake);

  let isBuilt = $state(false);
  $effect(() => {
    if (isAwake) isBuilt = true;
  });

  let lastFocused: EventTarget | null = null;

  /** The view that was left may have had the focus, which must not be lost with it. */
  function takeFocus(frame: HTMLElement) {
    if (!isInFront) return;
    const focused = document.activeElement;
    if (focused !== document.body && !focused?.closest('[data-view][aria-hidden]')) return;
    const target = lastFocused instanceof HTMLElement && lastFocused.isConnected ? lastFocused : frame;
    target.focus({ preventScroll: true });
  }
</script>

{#if isAwake || isBuilt}
  <div
    data-view={view}
    class:asleep={!isAwake}
    aria-hidden={!isInFront || undefined}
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
    contain: strict;
    inset: 0;
  }
  /* None of this is inherited. With `inert` or `visibility`, all that is in the view would be styled again. */
  [aria-hidden] {
    z-index: -1;
    opacity: 0;
  }
  .asleep {
    content-visibility: hidden;
  }
  @supports not (content-visibility: hidden) {
    .asleep {
      visibility: hidden;
    }
  }
</style>
