<script lang="ts">
  import type { CommandPage } from '../../../contract/views/commands.ts';
  import Empty from '../../components/Empty.svelte';
  import type { Trial } from '../../try/trial.svelte.ts';
  import Accepts from './Accepts.svelte';
  import Cell from './Cell.svelte';
  import Legend from './Legend.svelte';
  import ParameterHeader from './ParameterHeader.svelte';
  import SetHeader from './SetHeader.svelte';
  import { widthsOf } from './widths.ts';

  const { command, trial }: { command: CommandPage; trial: Trial } = $props();
  const { matrix } = $derived(command);

  let width = $state(0);
  let hidesRuledOut = $state(false);
  let hovered = $state(-1);

  const every = $derived(matrix.sets.map((set, index) => ({ set, index, outcome: trial.outcomeOf(set.name) })));
  const possible = $derived(every.filter(({ outcome }) => outcome?.state !== 'ruled-out'));
  const isNarrowed = $derived(hidesRuledOut && possible.length > 0);
  const columns = $derived(isNarrowed ? possible : every);
  const rows = $derived(matrix.groups.flatMap((group) => group.rows));
  const hasAccepts = $derived(rows.some((row) => row.constraints.length > 0 || row.default !== null));
  const room = $derived(width || innerWidth * 0.55);
  const { firstWidth, setWidth, compact } = $derived(widthsOf(rows, columns.length, hasAccepts, room));
  const descriptions = $derived(new Map(command.help?.parameters.map(({ name, text }) => [name.toLowerCase(), text])));
  const declarations = $derived(new Map(command.declarations));

  let focusedName = $state<string>();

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
  <Empty title="It declares no parameters">
    <p>
      {matrix.open
        ? 'It may add some as it runs.'
        : matrix.common.length > 0
          ? 'It takes only the common ones.'
          : 'Whatever it is given goes to $args.'}
    </p>
  </Empty>
{:else}
  <div class="scroller" bind:clientWidth={width}>
    <!-- svelte-ignore a11y_no_noninteractive_element_interactions (for the boxes in it) -->
    <table
      class:compact
      style:--first-width="{firstWidth}px"
      style:--set-width="{setWidth}px"
      aria-label="Parameter sets of {command.name}"
      {onkeydown}
      onpointerover={noteColumn}
      onpointerleave={() => (hovered = -1)}
    >
      <thead>
        <tr>
          <th class="first" scope="col">
            <strong>Parameter</strong>
            {#if compact}<span class="muted small">× {columns.length} sets</span>{/if}
            <div class="muted small">
              {#if trial.ticked.size > 0}
                <button class="link" onclick={() => trial.clear()}>Untick {trial.ticked.size}</button>
              {:else}
                <span title={matrix.common.join(', ')}>
                  {rows.length}{matrix.common.length > 0 ? `, and ${matrix.common.length} common` : ' in all'}
                </span>
              {/if}
            </div>
            {#if matrix.sets.length > 4}
              <label class="row muted small">
                <input type="checkbox" bind:checked={hidesRuledOut} />Hide sets that are out
              </label>
            {/if}
          </th>
          {#each columns as { set, index, outcome } (set.name)}
            <th scope="col" data-column={index} class={[outcome?.state, { hovered: compact && index === hovered }]}>
              <SetHeader
                {set}
                {outcome}
                {compact}
                calls={command.callsBySet[index] ?? 0}
                id={command.id}
                isOnly={every.length === 1}
              />
            </th>
          {/each}
          {#if hasAccepts}<th class="last" scope="col"><strong>Accepts</strong></th>{:else}<td class="last"></td>{/if}
        </tr>
      </thead>
      {#each matrix.groups as group (group.kind)}
        {@const shown = isNarrowed
          ? group.rows.filter(({ cells }) => columns.some(({ index }) => cells[index]))
          : group.rows}
        <tbody>
          {#if matrix.sets.length > 1 && shown.length > 0}
            <tr class="group"><th scope="rowgroup" colspan={columns.length + 2}><span>{group.title}</span></th></tr>
          {/if}
          {#each shown as row (row)}
            <tr class:ticked={trial.ticked.has(row.name)} class:current={trial.step?.parameter === row.name}>
              <th class="first" scope="row">
                <ParameterHeader
                  {row}
                  {trial}
                  declared={declarations.get(row.name)}
                  description={descriptions.get(row.name.toLowerCase())}
                  isTabStop={row.name === (isNarrowed ? row.name : (focusedName ?? rows[0]?.name))}
                  onfocus={() => (focusedName = row.name)}
                />
              </th>
              {#each columns as { index, outcome } (index)}
                {@const cell = row.cells[index]}
                <td data-column={index} class={outcome?.state}>
                  {#if cell}<Cell
                      {cell}
                      {compact}
                      dimmed={outcome?.state === 'ruled-out' && possible.length > 0}
                    />{/if}
                </td>
              {/each}
              <td class="last"><Accepts {row} /></td>
            </tr>
          {/each}
        </tbody>
      {/each}
    </table>
  </div>
  <Legend {matrix} {compact} />
{/if}

<style>
  .scroller {
    position: relative;
    min-height: 0;
    flex: 0 1 auto;
    margin: 0 var(--gutter);
    overflow: auto;
    scroll-padding-top: 90px;
  }
  table {
    width: 100%;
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
  strong {
    font-size: 13.5px;
    font-weight: 650;
  }
  label {
    white-space: nowrap;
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
  .last {
    width: 100%;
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
  .compact [data-column] {
    padding-inline: 5px;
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
