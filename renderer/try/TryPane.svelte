<script lang="ts">
  import Icon from '../components/Icon.svelte';
  import LocationLink from '../components/LocationLink.svelte';
  import OutcomeMark from '../components/OutcomeMark.svelte';
  import Unbroken from '../components/Unbroken.svelte';
  import { api } from '../state/connection.ts';
  import { navigation } from '../state/navigation.svelte.ts';
  import { Query } from '../state/query.svelte.ts';
  import CallEditor from './CallEditor.svelte';
  import { trialPane } from './pane.svelte.ts';
  import Steps from './Steps.svelte';
  import type { Trial } from './trial.svelte.ts';
  import Verdict from './Verdict.svelte';

  const { trial }: { trial: Trial } = $props();

  const call = $derived(trial.explained.value);
  const id = $derived(navigation.places.commands.id);
  const isBlank = $derived(!call?.explanation);
  const examples = new Query(() => (id && isBlank ? api.exampleCalls(id) : undefined));

  function adopt(text: string) {
    navigation.go('commands', { ...navigation.places.commands, typed: true, call: text });
    trialPane.focus();
  }
</script>

<div class="top stack">
  <div class="row">
    <h2>Try a call</h2>
    <span class="end row">
      {#if trial.isEdited || trial.origin}<button class="link small" onclick={() => trial.clear()}>Clear</button>{/if}
      <button class="icon-button" aria-label="Hide Try a call" title="Hide" onclick={() => (trialPane.isOpen = false)}>
        <Icon name="close" size={14} />
      </button>
    </span>
  </div>
  <CallEditor {trial} />
  {#if trial.origin}<p class="muted small">
      {trial.isEdited ? 'Edited, in the scope of' : 'From'}
      <LocationLink at={trial.origin} />
    </p>{/if}
</div>

<!-- svelte-ignore a11y_no_noninteractive_tabindex (it scrolls) -->
<div class="sections" tabindex="0" role="group" aria-label="Result">
  {#if trial.explained.error}
    <p role="alert">{trial.explained.error}</p>
  {:else if call?.explanation}
    {@const { explanation } = call}
    <Verdict {call} {explanation} />
    <Steps {explanation} bind:shown={trial.step} />
    {#if explanation.suggestions.length > 0}
      <div class="stack">
        <h3>These would bind</h3>
        {#each explanation.suggestions as { text, set }, index (index)}
          <button class="call" onclick={() => adopt(text)}>
            <code><Unbroken {text} /></code>
            {#if set && explanation.sets.length > 1}<span class="muted small">in {set}</span>{/if}
          </button>
        {/each}
      </div>
    {/if}
  {:else}
    <p class="muted">
      {#if call === null}That call is no longer there.{/if}
      Type a call, or tick parameters in the matrix, to see how PowerShell would bind it. Nothing is run.
    </p>
    {#if examples.value?.length}
      <div class="stack">
        <h3>Or start from a call in this folder</h3>
        {#each examples.value as { file, line, column, text, outcome, result }, index (index)}
          <button class="call" onclick={() => navigation.go('commands', { id, file, line, column })}>
            <code><Unbroken {text} /></code>
            <span class="row muted small">
              <OutcomeMark {outcome} /><span class="clip">{result && `${result} · `}{file}:{line}</span>
            </span>
          </button>
        {/each}
      </div>
    {/if}
  {/if}
</div>

<style>
  .top {
    gap: 6px;
    padding: 12px 16px 0;
    overflow-wrap: anywhere;
  }
  .icon-button {
    margin-right: -6px;
  }
  .sections {
    padding-top: 12px;
  }
  .call {
    display: grid;
    gap: 2px;
    padding: 6px 10px;
    border: 1px solid var(--line);
    border-radius: var(--radius);
    grid-template-columns: minmax(0, 1fr);
  }
  .call:hover {
    border-color: var(--accent);
  }
</style>
