<!-- @component A list of any length, in groups that fold. Only the rows in view are asked for and drawn. -->
<script lang="ts" generics="Item">
  import type { Snippet } from 'svelte';
  import { Virtualizer } from 'virtua/svelte';
  import type { ListPage, ListWindow } from '../../contract/list.ts';
  import Answer from './Answer.svelte';
  import { figure } from './figure.ts';
  import Icon from './Icon.svelte';
  import { ListCursor, ROW_HEIGHT } from './list-cursor.svelte.ts';

  interface Props {
    label: string;
    /** Changes when it is another list, as after a new filter. */
    identity: string;
    load(window: ListWindow): Promise<ListPage<Item>>;
    selected?: string;
    /** A row was clicked, or Enter pressed on it. */
    onopen(key: string, item: Item): void;
    /** The arrow keys reached a row. */
    onmove?(key: string, item: Item): void;
    /** The arrow keys are likely to reach this row next. */
    onapproach?(key: string): void;
    rowHeight?: number;
    row: Snippet<[Item]>;
    empty: Snippet;
  }

  const PAGE_STEP = 15;

  const {
    label,
    identity,
    load,
    selected = '',
    onopen,
    onmove,
    onapproach,
    rowHeight = ROW_HEIGHT,
    row,
    empty,
  }: Props = $props();
  const id = $props.id();

  const cursor = new ListCursor<Item>({
    identity: () => identity,
    selected: () => selected,
    load: (window) => load(window),
    onMove(reached, ahead) {
      if (reached.kind === 'item') onmove?.(reached.key, reached.item);
      if (ahead) onapproach?.(ahead.key);
    },
  });
  const total = $derived(cursor.page.value?.total ?? 0);
  const slots = $derived(Array.from({ length: total }, (_, index) => index));
  let tree = $state<HTMLElement>();

  /** Takes the focus from the field above, at the first item. */
  export function enter() {
    tree?.focus();
    cursor.moveTo(1);
  }

  function activate(index: number) {
    const target = cursor.rowAt(index);
    cursor.placeAt(index);
    if (target?.kind === 'item') onopen(target.key, target.item);
    else if (target) cursor.toggleFold(target.key);
  }

  function foldOrLeave(unfold: boolean) {
    let index = cursor.index;
    const current = cursor.rowAt(index);
    if (current?.kind === 'heading') return current.folded === unfold ? activate(index) : undefined;
    if (unfold) return;
    while (cursor.rowAt(index)?.kind === 'item') index--;
    cursor.moveTo(index);
  }

  function onkeydown(event: KeyboardEvent) {
    const { index } = cursor;
    const action = {
      ArrowDown: () => cursor.moveTo(index < 0 ? 1 : index + 1),
      ArrowUp: () => cursor.moveTo(index - 1),
      PageDown: () => cursor.moveTo(index + PAGE_STEP),
      PageUp: () => cursor.moveTo(index - PAGE_STEP),
      Home: () => cursor.moveTo(0),
      End: () => cursor.moveTo(total),
      ArrowLeft: () => foldOrLeave(false),
      ArrowRight: () => foldOrLeave(true),
      Enter: () => activate(index),
      ' ': () => activate(index),
    }[event.key];
    if (!action) return;
    event.preventDefault();
    action();
  }
</script>

<Answer query={cursor.page}>
  {#if total === 0}
    {@render empty()}
  {:else}
    <div
      role="tree"
      tabindex="0"
      aria-label={label}
      aria-activedescendant={cursor.rowAt(cursor.index) && `${id}-${cursor.index}`}
      data-pane-focus
      bind:this={tree}
      {onkeydown}
    >
      <Virtualizer
        bind:this={cursor.scroller}
        data={slots}
        itemSize={rowHeight}
        bufferSize={2 * ROW_HEIGHT}
        keepMounted={cursor.index >= 0 && cursor.index < total ? [cursor.index] : []}
        onscroll={() => cursor.loadWhatIsInView()}
      >
        {#snippet children(index)}
          {@const entry = cursor.rowAt(index)}
          {#if entry}
            <!-- svelte-ignore a11y_click_events_have_key_events, a11y_interactive_supports_focus (the tree has the keys) -->
            <div
              id="{id}-{index}"
              class="row {entry.kind}"
              class:cursor={index === cursor.index}
              role="treeitem"
              aria-level={entry.kind === 'heading' ? 1 : 2}
              aria-expanded={entry.kind === 'heading' ? !entry.folded : undefined}
              aria-selected={entry.kind === 'item' && entry.key === selected}
              style:min-height={entry.kind === 'item' ? `${rowHeight}px` : undefined}
              onclick={() => activate(index)}
            >
              {#if entry.kind === 'item'}
                {@render row(entry.item)}
              {:else}
                <Icon name="chevron" size={12} />
                <span class="clip clip-start" title={entry.label}><bdi>{entry.label}</bdi></span>
                <span class="end number">{figure(entry.count)}</span>
              {/if}
            </div>
          {:else}
            <div style:height="{rowHeight}px"></div>
          {/if}
        {/snippet}
      </Virtualizer>
    </div>
  {/if}
</Answer>

<style>
  [role='tree'] {
    min-height: 0;
    flex: 1;
    padding: 0 8px;
    outline: 0;
    overflow: hidden auto;
    contain: strict;
  }
  [role='treeitem'] {
    padding: 0 8px;
    border-radius: var(--radius);
    cursor: pointer;
    user-select: none;
  }
  .item:hover {
    background: var(--hover);
  }
  .item[aria-selected='true'] {
    background: var(--bar) var(--accent-soft);
  }
  [role='tree']:focus-visible .cursor,
  [role='tree']:focus-visible:not([aria-activedescendant]) {
    outline: 2px solid var(--accent);
    outline-offset: -2px;
  }
  .heading {
    height: 26px;
    gap: 3px;
    padding: 4px 8px 0 3px;
    color: var(--muted);
    font-size: 11px;
    font-weight: 600;
  }
  .heading:hover {
    color: var(--text);
  }
  .heading .end {
    padding-left: 6px;
    font-weight: 400;
  }
  [aria-expanded='false'] > :global(svg) {
    rotate: -90deg;
  }
</style>
