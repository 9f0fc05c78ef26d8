<!-- @component A drawing that is panned and zoomed with the pointer, the wheel or the keys. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import Icon from '../components/Icon.svelte';
  import type { Camera } from './camera.svelte.ts';

  const ZOOM_STEP = 1.25;
  const PAN_STEP = 80;
  /** A press that moves less is a click. */
  const DRAG_THRESHOLD = 4;

  const { camera, onfit, children }: { camera: Camera; onfit(): void; children: Snippet } = $props();

  let press = $state<{ x: number; y: number; isDrag: boolean } | null>(null);

  function onpointermove(event: PointerEvent & { currentTarget: Element }) {
    if (!press || event.buttons === 0) return (press = null);
    const [right, down] = [event.clientX - press.x, event.clientY - press.y];
    if (!press.isDrag && Math.hypot(right, down) < DRAG_THRESHOLD) return;
    event.currentTarget.setPointerCapture(event.pointerId);
    camera.pan(right, down);
    press = { x: event.clientX, y: event.clientY, isDrag: true };
  }

  /** A pinch arrives as the wheel with Ctrl. */
  function onwheel(event: WheelEvent & { currentTarget: Element }) {
    event.preventDefault();
    const { left, top } = event.currentTarget.getBoundingClientRect();
    const amount = Math.max(-30, Math.min(30, event.deltaY));
    if (event.ctrlKey || event.metaKey) camera.zoom(Math.exp(-amount / 130), event.clientX - left, event.clientY - top);
    else camera.pan(-event.deltaX, -event.deltaY);
  }

  function onkeydown(event: KeyboardEvent) {
    const action = {
      ArrowLeft: () => camera.pan(PAN_STEP, 0),
      ArrowRight: () => camera.pan(-PAN_STEP, 0),
      ArrowUp: () => camera.pan(0, PAN_STEP),
      ArrowDown: () => camera.pan(0, -PAN_STEP),
      '+': () => camera.zoom(ZOOM_STEP),
      '=': () => camera.zoom(ZOOM_STEP),
      '-': () => camera.zoom(1 / ZOOM_STEP),
      '0': onfit,
    }[event.key];
    if (!action || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    action();
  }
</script>

<div class="canvas" bind:clientWidth={camera.width} bind:clientHeight={camera.height}>
  <!-- svelte-ignore a11y_no_noninteractive_tabindex, a11y_no_noninteractive_element_interactions (it pans and zooms) -->
  <svg
    role="group"
    aria-label="Load graph. The arrow keys pan, plus and minus zoom, and Tab visits each file."
    tabindex="0"
    data-pane-focus
    class:dragging={press?.isDrag}
    onpointerdown={({ clientX, clientY }) => (press = { x: clientX, y: clientY, isDrag: false })}
    onpointerup={() => (press = null)}
    {onpointermove}
    {onwheel}
    {onkeydown}
  >
    <g transform="translate({camera.x} {camera.y}) scale({camera.scale})">{@render children()}</g>
  </svg>
  <div class="zoom row">
    <button class="icon-button" aria-label="Zoom out" onclick={() => camera.zoom(1 / ZOOM_STEP)}>
      <Icon name="minus" />
    </button>
    <span class="muted small number">{Math.round(camera.scale * 100)}%</span>
    <button
      class="icon-button"
      aria-label="Zoom in"
      title="Or Ctrl and the wheel"
      onclick={() => camera.zoom(ZOOM_STEP)}
    >
      <Icon name="plus" />
    </button>
    <button class="icon-button" aria-label="Fit the graph" title="Fit (0)" onclick={onfit}><Icon name="fit" /></button>
  </div>
</div>

<style>
  .canvas {
    position: relative;
    min-height: 0;
    flex: 1;
    overflow: clip;
    background: radial-gradient(var(--line) 1px, transparent 1px) 0 0 / 20px 20px;
  }
  .canvas > svg {
    position: absolute;
    width: 100%;
    height: 100%;
    outline-offset: -2px;
    cursor: grab;
    touch-action: none;
    user-select: none;
  }
  .canvas > svg:focus:not(:focus-visible) {
    outline: 0;
  }
  .canvas > .dragging {
    cursor: grabbing;
  }
  .zoom {
    position: absolute;
    right: 10px;
    bottom: 10px;
    gap: 0;
    border: 1px solid var(--line-strong);
    border-radius: var(--radius);
    background: var(--raised);
  }
  span {
    width: 36px;
    text-align: center;
  }
</style>
