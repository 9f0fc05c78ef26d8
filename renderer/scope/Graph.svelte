<script lang="ts">
  import { LOAD_KINDS, type Drawing, type DrawnEdge } from '../../contract/views/scope.ts';
  import type { PlacedNode } from '../../core/graph/layout.ts';
  import { figure } from '../components/figure.ts';
  import { EDGE_STYLES } from './edge-styles.ts';
  import EdgeLine from './EdgeLine.svelte';
  import GraphNode from './GraphNode.svelte';

  interface Props {
    drawing: Drawing;
    selected: PlacedNode | undefined;
    /** The nodes that a search found, or null without one. */
    matches: ReadonlySet<PlacedNode> | null;
    onopen(node: PlacedNode): void;
    onreach(node: PlacedNode): void;
    onedge(edge: DrawnEdge): void;
  }

  const { drawing, selected, matches, onopen, onreach, onedge }: Props = $props();

  let hovered = $state<string>();
  /** Tab then goes in reading order. */
  const nodes = $derived(drawing.nodes.toSorted((a, b) => a.y - b.y || a.x - b.x));
</script>

<defs>
  {#each LOAD_KINDS as kind (kind)}
    <marker
      id="arrow-{kind}"
      viewBox="0 0 8 8"
      refX="7.5"
      refY="4"
      markerWidth="8"
      markerHeight="8"
      markerUnits="userSpaceOnUse"
      orient="auto"
    >
      <path d="M0 0.5 8 4 0 7.5Z" style:fill={EDGE_STYLES[kind].colour} />
    </marker>
  {/each}
</defs>
<!-- The keyboard and screen readers get the same loads from each file's list. -->
<g aria-hidden="true">
  {#each drawing.edges as edge (`${edge.from} ${edge.to} ${edge.kind}`)}
    {@const label = [edge.inCycle && 'cycle', edge.loads.total > 1 && figure(edge.loads.total)]
      .filter(Boolean)
      .join(' · ')}
    <!-- svelte-ignore a11y_click_events_have_key_events, a11y_no_static_element_interactions -->
    <g class="edge" class:faint={hovered && edge.from !== hovered && edge.to !== hovered} onclick={() => onedge(edge)}>
      <path class="grip" class:cycle={edge.inCycle} d={edge.path} />
      <EdgeLine kind={edge.kind} path={edge.path} arrow />
      {#if label}<text class:cycle={edge.inCycle} x={edge.middle.x} y={edge.middle.y + 3.5}>{label}</text>{/if}
    </g>
  {/each}
</g>
{#each nodes as node (node.id)}
  <GraphNode
    {node}
    isSelected={node === selected}
    isMatch={matches?.has(node) ?? false}
    onopen={() => onopen(node)}
    onreach={() => onreach(node)}
    onhover={(isOver) => (hovered = isOver ? node.id : undefined)}
  />
{/each}

<style>
  .edge {
    cursor: pointer;
  }
  .faint {
    opacity: 0.25;
  }
  .grip {
    fill: none;
    stroke: transparent;
    stroke-width: 9;
  }
  .grip.cycle {
    stroke: var(--error-soft);
  }
  .edge:hover .grip {
    stroke: var(--accent-soft);
  }
  text {
    fill: var(--muted);
    font-size: 10.5px;
    font-weight: 600;
    paint-order: stroke;
    stroke: var(--page);
    stroke-linejoin: round;
    stroke-width: 6;
    text-anchor: middle;
  }
  text.cycle {
    fill: var(--error);
  }
</style>
