<!-- @component Its rows and columns go by their place, so that the next command only changes what they say. -->
<script lang="ts">
  import type { CommandPage } from '../../../contract/views/commands.ts';
  import { counted } from '../../../core/text/words.ts';
  import Empty from '../../components/Empty.svelte';
  import type { Trial } from '../../try/trial.svelte.ts';
  import Accepts from './Accepts.svelte';
  import Cell from './Cell.svelte';
  import Corner from './Corner.svelte';
  import { FEW_SETS, firstRows, layoutOf, saysWhatItAccepts } from './layout.ts';
  import Legend from './Legend.svelte';
  import { spellNotes } from './notes.ts';
  import ParameterHeader from './ParameterHeader.svelte';
  import SetHeader from './SetHeader.svelte';

  /** Drawn at a time. The largest real commands have fewer, and thousands would hold the window up for seconds. */
  const PAGE_ROWS = 500;

  const { command, trial }: { command: CommandPage; trial: Trial } = $props();
  const { id, matrix } = $derived(command);

  let room = $state(innerWidth * 0.55);
  let hidesRuledOut = $state(false);
  let hovered = $state(-1);
  let unfolded = $state.raw({ id: '', rows: 0 });

  const every = $derived(matrix.sets.map((set, index) => ({ set, index })));
  const outcomes = $derived(matrix.sets.map(({ name }) => trial.outcomeOf(name)));
  const possible = $derived(every.filter(({ index }) => outcomes[index]?.state !== 'ruled-out'));
  const isAnyPossible = $derived(possible.length > 0);
  const isNarrowed = $derived(hidesRuledOut && every.length > FEW_SETS && isAnyPossible);
  const columns = $derived(isNarrowed ? possible : every);
  const count = $derived(matrix.groups.reduce((sum, group) => sum + group.rows.length, 0));
  const groups = $derived(firstRows(matrix.groups, unfolded.id === id ? unfolded.rows : PAGE_ROWS));
  const rows = $derived(groups.flatMap((group) => group.rows));
  const { density, hasAcceptsColumn, parameterWidth, setWidth, leastWidth } = $derived(
    layoutOf(
      rows,
      columns.map(({ set }) => set),
      room,
    ),
  );
  const inWords = $derived(density === 'words');
  const descriptions = $derived(new Map(command.help?.parameters.map(({ name, text }) => [name.toLowerCase(), text])));
  const declarations = $derived(new Map(command.declarations));

  let focusedName = $state<string>();
  const tabStop = $derived((rows.find(({ name }) => name === focusedName) ?? rows[0])?.name);

  let isScrolled = false;
  function startAtTheTop(scroller: HTMLElement) {
    void id;
    if (isScrolled) scroller.scrollTo(0, 0);
  }

  /** The boxes are one stop for Tab. The arrow keys move among them. */
  function onkeydown(event: KeyboardEvent & { currentTarget: HTMLElement }) {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    const boxes = [...event.currentTarget.querySelectorAll<HTMLElement>('tbody input')];
    const index = boxes.indexOf(event.target as HTMLElement);
    if (!step || index < 0) return;
    event.preventDefault();
    boxes[index + step]?.focus();
  }

  function noteColumn({ target }: PointerEvent) {
    hovered = Number((target as Element).closest<HTMLElement>('[data-column]')?.dataset.column ?? -1);
  }
</script>

{#if rows.length === 0}
  <Empty title={matrix.open ? 'Its parameters are not known' : 'It declares no parameters'}>
    <p>
      {matrix.open
        ? 'They are added as it runs, or a syntax error hides them.'
        : matrix.common.length > 0
          ? 'It takes only the common ones.'
          : 'Whatever it is given goes to $args.'}
    </p>
  </Empty>
{:else}
  <div
    class="scroller"
    onscroll={({ currentTarget }) => (isScrolled = currentTarget.scrollTop + currentTarget.scrollLeft > 0)}
    bind:clientWidth={room}
    {@attach startAtTheTop}
  >
    <!-- svelte-ignore a11y_no_noninteractive_element_interactions (for the boxes in it) -->
    <table
      class={density}
      style:min-width="{Math.floor(leastWidth)}px"
      aria-label="Parameter sets of {command.name}"
      {onkeydown}
      onpointerover={noteColumn}
      onpointerleave={() => (hovered = -1)}
    >
      <thead>
        <tr>
          <th class="first" scope="col" style:width="{parameterWidth}px">
            <Corner
              parameters={count}
              common={matrix.common}
              {trial}
              offersHiding={every.length > FEW_SETS}
              bind:hidesRuledOut
            />
          </th>
          {#each columns as { set, index }, place (place)}
            {@const outcome = outcomes[index]}
            <th
              scope="col"
              data-column={index}
              class:chosen={outcome?.state === 'chosen'}
              class:hovered={!inWords && index === hovered}
              style:width="{setWidth}px"
            >
              <SetHeader
                commandId={id}
                {set}
                {outcome}
                {density}
                calls={command.callsBySet[index] ?? 0}
                isOnly={every.length === 1}
              />
            </th>
          {/each}
          {#if hasAcceptsColumn}<th class="accepts" scope="col">Accepts</th>{:else}<td class="filler"></td>{/if}
        </tr>
      </thead>
      <!-- The last group is the one that every command has. -->
      {#each groups as group, place (groups.length - place)}
        {@const shown = isNarrowed
          ? group.rows.filter(({ cells }) => columns.some(({ index }) => cells[index]))
          : group.rows}
        <tbody>
          {#if every.length > 1 && shown.length > 0}
            <tr class="group"><th scope="rowgroup" colspan={columns.length + 2}><span>{group.title}</span></th></tr>
          {/if}
          {#each shown as row, place (place)}
            {@const hasAccepts = saysWhatItAccepts(row)}
            <tr class:ticked={trial.ticked.has(row.name)} class:current={trial.step?.parameter === row.name}>
              <th class="first" scope="row">
                <ParameterHeader
                  {row}
                  {trial}
                  declared={declarations.get(row.name)}
                  description={descriptions.get(row.name.toLowerCase())}
                  isTabStop={isNarrowed || row.name === tabStop}
                  onfocus={() => (focusedName = row.name)}
                />
                {#if hasAccepts && !hasAcceptsColumn}<div class="under"><Accepts {row} /></div>{/if}
              </th>
              {#each columns as { index }, place (place)}
                {@const cell = row.cells[index]}
                {@const state = outcomes[index]?.state}
                <td data-column={index} class:chosen={state === 'chosen'}>
                  {#if cell}
                    <Cell
                      mandatory={cell.mandatory}
                      notes={spellNotes(cell, inWords)}
                      {inWords}
                      dimmed={state === 'ruled-out' && isAnyPossible}
                    />
                  {/if}
                </td>
              {/each}
              <td class:filler={!hasAcceptsColumn}>
                {#if hasAccepts && hasAcceptsColumn}<Accepts {row} />{/if}
              </td>
            </tr>
          {/each}
        </tbody>
      {/each}
    </table>
    {#if count > rows.length}
      <p class="more muted small">
        {counted(count - rows.length, 'more parameter')} ·
        <button class="link" onclick={() => (unfolded = { id, rows: rows.length + PAGE_ROWS })}>
          Show {Math.min(PAGE_ROWS, count - rows.length)}
        </button>
      </p>
    {/if}
  </div>
  <Legend {rows} {inWords} isOpen={matrix.open} />
{/if}

<style>
  .scroller {
    position: relative;
    min-height: 0;
    flex: 0 1 auto;
    margin: 0 var(--gutter);
    overflow: auto;
    scroll-padding-top: 170px;
    scrollbar-gutter: stable;
  }
  .more {
    position: sticky;
    left: 0;
    padding: 8px 9px;
  }
  table {
    width: 100%;
    table-layout: fixed;
  }
  th,
  td {
    padding: 5px 9px;
    border-bottom: 1px solid var(--line-soft);
    border-left: 1px solid var(--line-soft);
    background: var(--page);
  }
  thead :is(th, td) {
    position: sticky;
    z-index: 2;
    top: 0;
    padding-block: 10px 7px;
    border-bottom-color: var(--line-strong);
    height: 0;
    vertical-align: top;
  }
  .accepts {
    font-size: 13.5px;
    font-weight: 650;
  }
  .first {
    position: sticky;
    z-index: 1;
    left: 0;
    border-left: 0;
    box-shadow: 1px 0 var(--line-soft);
  }
  thead .first {
    z-index: 3;
  }
  .filler {
    padding: 0;
  }
  .under {
    padding-left: 21px;
  }
  .group th {
    padding: 12px 0 3px;
    border-left: 0;
    color: var(--muted);
    font-size: 11px;
    font-weight: 600;
  }
  .group span {
    position: sticky;
    left: 0;
    padding-left: 9px;
  }
  .marks [data-column] {
    padding-inline: 5px;
  }
  .upright [data-column] {
    padding-inline: 1px;
    text-align: center;
    --cell-direction: column;
    --cell-font-size: 10px;
  }
  .upright thead .first {
    vertical-align: bottom;
  }
  tbody tr:not(.group):hover > *,
  .hovered {
    background: var(--panel);
  }
  .chosen,
  tbody tr.ticked > * {
    background: var(--accent-faint);
  }
  thead .chosen {
    box-shadow: inset 0 -2px var(--accent);
  }
  tbody tr.ticked > .chosen,
  tbody tr.current > * {
    background: var(--accent-soft);
  }
</style>
