<script lang="ts">
  import Answer from '../components/Answer.svelte';
  import Empty from '../components/Empty.svelte';
  import Pane from '../components/Pane.svelte';
  import { api } from '../state/connection.ts';
  import { navigation } from '../state/navigation.svelte.ts';
  import { Query } from '../state/query.svelte.ts';
  import { trialPane } from '../try/pane.svelte.ts';
  import { Trial } from '../try/trial.svelte.ts';
  import TryPane from '../try/TryPane.svelte';
  import CommandList from './CommandList.svelte';
  import CommandPage from './CommandPage.svelte';

  const place = navigation.places.commands;

  const first = new Query(
    () => (place.id || place.file ? undefined : api.firstCommand()),
    (id) => id && navigation.adjust('commands', { id }),
  );
  const page = new Query(() => (place.id ? api.command(place.id) : undefined));
  const trial = new Trial(() => page.value ?? null);
</script>

<Pane name="commands" label="Command list" side="left"><CommandList /></Pane>
<section class="fill" aria-label="Command" data-pane tabindex="-1">
  {#if place.id}
    <Answer query={page}>
      {#snippet children(command)}
        {#if command}
          <CommandPage {command} {trial} />
        {:else}
          <h1 class="unseen">Commands</h1>
          <Empty title="This command is gone"><p>It was renamed or deleted, or its file was.</p></Empty>
        {/if}
      {/snippet}
    </Answer>
  {:else}
    <h1 class="unseen">Commands</h1>
    {#if first.value === null}
      <Empty title="This folder defines no commands"><p>PowerShell's own are under Built-in.</p></Empty>
    {:else if trial.explained.value && !trial.explained.value.target}
      <Empty title="There is no matrix for this call">
        <p>Its command is neither in the folder nor in a catalogue.</p>
      </Empty>
    {/if}
  {/if}
</section>
{#if trialPane.isOpen}
  <Pane name="try" label="Try a call" side="right"><TryPane {trial} /></Pane>
{/if}
