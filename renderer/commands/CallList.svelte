<!-- @component A command's callers or callees. A row opens in Try a call. -->
<script lang="ts">
  import type { CallFilter, CallItem, CommandPage } from '../../contract/views/commands.ts';
  import { counted } from '../../core/text/words.ts';
  import Empty from '../components/Empty.svelte';
  import OutcomeMark from '../components/OutcomeMark.svelte';
  import PagedList from '../components/PagedList.svelte';
  import { api } from '../state/connection.ts';
  import { navigation } from '../state/navigation.svelte.ts';
  import { trialPane } from '../try/pane.svelte.ts';

  const ORIGINS = { example: 'in help', string: 'in a string', launch: 'launched' };

  const { command, direction }: { command: CommandPage; direction: CallFilter['direction'] } = $props();
  const place = navigation.places.commands;
  const id = $derived(command.id);
  let selected = $state('');

  /** A caller is explained beside the list. A callee has a page of its own. */
  function open(key: string, { file, line, column }: CallItem) {
    selected = key;
    trialPane.isOpen = true;
    if (direction === 'callers') navigation.adjust('commands', { file, line, column, typed: false, call: '' });
    else navigation.go('commands', { file, line, column });
  }
</script>

{#if direction === 'callers' && (command.matrix.sets.length > 1 || command.assumed > 0)}
  <div class="options row">
    {#if command.matrix.sets.length > 1}
      <select
        class="field"
        aria-label="Parameter set"
        bind:value={() => place.set, (set) => navigation.adjust('commands', { set })}
      >
        <option value="">In any set</option>
        {#each command.matrix.sets as { name }, index (name)}
          <option value={name}>In {name} ({command.callsBySet[index]})</option>
        {/each}
      </select>
    {/if}
    {#if command.assumed > 0}
      <span class="muted small">
        {counted(command.assumed, 'call')} assumed: loading could not be followed there, and this is the one definition that
        fits.
      </span>
    {/if}
  </div>
{/if}
<div class="list fill">
  <PagedList
    label={direction === 'callers' ? 'Callers' : 'Calls'}
    identity={place.set}
    load={(window) => api.calls({ id, direction, set: place.set }, window)}
    {selected}
    onopen={open}
    onmove={direction === 'callers' ? open : undefined}
  >
    {#snippet row({ line, text, outcome, result, assumed, origin }: CallItem)}
      <span class="line muted small number">{line}</span>
      <OutcomeMark {outcome} />
      <code class="text clip" title={text}>{text}</code>
      {#if origin}<span class="chip">{ORIGINS[origin]}</span>{/if}
      {#if assumed}<span class="chip">assumed</span>{/if}
      <span class="result clip muted small" title={result}>{result}</span>
    {/snippet}
    {#snippet empty()}
      <Empty
        title={direction === 'callees'
          ? 'It calls nothing'
          : place.set
            ? `No call binds in ${place.set}`
            : 'Nothing in this folder calls it'}
      />
    {/snippet}
  </PagedList>
</div>

<style>
  .options {
    gap: 12px;
    padding: 10px var(--gutter) 0;
  }
  .list {
    padding: 4px 8px 0 12px;
  }
  .line {
    width: 30px;
    flex: none;
    text-align: right;
  }
  .text {
    flex: 1;
  }
  .result {
    max-width: 30%;
  }
</style>
