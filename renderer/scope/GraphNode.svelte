<script lang="ts">
  import type { PlacedNode } from '../../core/graph/layout.ts';

  interface Props {
    node: PlacedNode;
    isSelected: boolean;
    isMatch: boolean;
    onopen(): void;
    /** The keyboard came to it. */
    onreach(): void;
    onhover(isOver: boolean): void;
  }

  const { node, isSelected, isMatch, onopen, onreach, onhover }: Props = $props();
  const { width, height } = $derived(node);

  const isFolded = $derived(node.kind === 'folder' || node.kind === 'group');
  const isEntry = $derived(node.role === 'entry' || node.role === 'launcher');
  const badge = $derived(node.kind === 'unresolved' ? '?' : node.inCycle ? '↻' : isFolded ? '+' : '');
  const name = $derived(
    [node.label, node.detail, isEntry && 'entry point', node.inCycle && 'in a cycle', isMatch && 'found']
      .filter(Boolean)
      .join(', '),
  );

  function onkeydown(event: KeyboardEvent) {
    if (event.key !== 'Enter' && event.key !== ' ') return;
    event.preventDefault();
    onopen();
  }
</script>

<g
  class={[node.kind, { selected: isSelected, match: isMatch, cycle: node.inCycle }]}
  transform="translate({node.x} {node.y})"
  role="button"
  tabindex="0"
  aria-label={name}
  aria-expanded={isFolded ? false : undefined}
  aria-current={isSelected || undefined}
  onclick={onopen}
  {onkeydown}
  onfocus={({ currentTarget }) => currentTarget.matches(':focus-visible') && onreach()}
  onpointerenter={() => onhover(true)}
  onpointerleave={() => onhover(false)}
>
  <title>{node.kind === 'file' ? node.files[0] : isFolded ? 'Unfold' : 'Show these loads'}</title>
  <rect class="ring" x="-4" y="-4" width={width + 8} height={height + 8} rx="9" />
  {#if isFolded}<rect class="box" x="4" y="4" {width} {height} rx="6" />{/if}
  <rect class="box" {width} {height} rx={isEntry ? 15 : 6} />
  <text class="label" x="12" y="19">{node.label}</text>
  {#if node.detail}<text class="detail" x="12" y="33">{node.detail}</text>{/if}
  {#if badge}
    <circle cx={width - 1} cy="1" r="7.5" />
    <text class="badge" x={width - 1} y="5">{badge}</text>
  {/if}
</g>

<style>
  g {
    outline: 0;
    cursor: pointer;
    --edge: var(--line-strong);
    --badge: var(--muted);
  }
  .box {
    fill: var(--raised);
    stroke: var(--edge);
    stroke-width: 1.2;
  }
  .ring {
    fill: none;
    stroke-width: 2;
  }
  text {
    fill: var(--text);
  }
  .label {
    font-family: var(--mono);
    font-size: 12px;
  }
  .detail {
    fill: var(--muted);
    font-size: 10.5px;
  }
  circle {
    fill: var(--badge);
  }
  .badge {
    fill: var(--page);
    font-size: 11px;
    font-weight: 700;
    text-anchor: middle;
  }
  :is(.folder, .group, .external) .box {
    fill: var(--panel);
  }
  :is(.external, .unresolved) .box {
    stroke-dasharray: 4 3;
  }
  .external .label {
    fill: var(--muted);
  }
  .unresolved {
    --edge: var(--warning-mark);
    --badge: var(--warning);
  }
  .cycle {
    --edge: var(--error);
    --badge: var(--error);
  }
  g:hover,
  .selected {
    --edge: var(--accent);
  }
  .selected .box {
    fill: var(--accent-soft);
    stroke-width: 2;
  }
  .match .ring {
    fill: var(--warning-soft);
    stroke: var(--warning-mark);
  }
  g:focus-visible .ring {
    stroke: var(--accent);
  }
</style>
