<!-- @component A pane at one side of a view. Its edge is dragged, or moved with the arrow keys, and its width is remembered. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import { preferences } from '../state/preferences.svelte.ts';

  interface Props {
    /** What its width is remembered by. */
    name: string;
    label: string;
    side: 'left' | 'right';
    /** Any CSS width, until the user chooses one. */
    initial?: string;
    children: Snippet;
  }

  const NARROWEST = 180;
  const WIDEST = 900;
  const STEP = 24;
  const INITIAL = { left: 'clamp(230px, 16vw, 360px)', right: 'clamp(310px, 23vw, 520px)' };

  const { name, label, side, initial, children }: Props = $props();

  let actual = $state(NARROWEST);
  let chosen = $derived(preferences.current.panes[name]);
  let drag = $state<{ x: number; width: number } | null>(null);

  function resize(from: number, rightwards: number) {
    chosen = Math.round(Math.min(WIDEST, Math.max(NARROWEST, from + (side === 'left' ? rightwards : -rightwards))));
  }

  function remember(width: number | undefined) {
    drag = null;
    const others = Object.entries(preferences.current.panes).filter(([other]) => other !== name);
    preferences.change({ panes: Object.fromEntries(width ? [...others, [name, width]] : others) });
  }

  function onpointerdown(event: PointerEvent & { currentTarget: HTMLElement }) {
    event.preventDefault();
    event.currentTarget.setPointerCapture(event.pointerId);
    drag = { x: event.clientX, width: actual };
  }

  function onkeydown({ key }: KeyboardEvent) {
    if (key === 'Enter') return remember(undefined);
    if (key !== 'ArrowLeft' && key !== 'ArrowRight') return;
    resize(actual, key === 'ArrowLeft' ? -STEP : STEP);
    remember(chosen);
  }
</script>

<section
  class={side}
  aria-label={label}
  data-pane
  tabindex="-1"
  style:width={chosen ? `${chosen}px` : (initial ?? INITIAL[side])}
  bind:offsetWidth={actual}
>
  {@render children()}
  <!-- svelte-ignore a11y_no_noninteractive_tabindex, a11y_no_noninteractive_element_interactions (a separator with a value is a widget) -->
  <div
    role="separator"
    class:dragging={drag}
    tabindex="0"
    aria-label="Width of {label}"
    aria-orientation="vertical"
    aria-valuemin={NARROWEST}
    aria-valuemax={WIDEST}
    aria-valuenow={actual}
    {onpointerdown}
    {onkeydown}
    onpointermove={({ clientX }) => drag && resize(drag.width, clientX - drag.x)}
    onlostpointercapture={() => remember(chosen)}
    ondblclick={() => remember(undefined)}
  ></div>
</section>

<style>
  section {
    position: relative;
    display: flex;
    max-width: 38vw;
    flex: none;
    flex-direction: column;
  }
  .left {
    border-right: 1px solid var(--line);
    background: var(--panel);
  }
  .right {
    border-left: 1px solid var(--line);
  }
  div {
    position: absolute;
    z-index: 5;
    width: 7px;
    border-inline: 2px solid transparent;
    outline: 0;
    background-clip: padding-box;
    cursor: col-resize;
    inset-block: 0;
    touch-action: none;
  }
  .left > div {
    right: -5px;
  }
  .right > div {
    left: -4px;
  }
  div:hover,
  div:focus-visible,
  .dragging {
    background-color: var(--accent);
  }
</style>
