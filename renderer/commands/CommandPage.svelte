<script lang="ts">
  import type { CommandPage } from '../../contract/views/commands.ts';
  import { EVERY_OPEN_FINDING } from '../../contract/views/findings.ts';
  import { abridge } from '../../core/text/words.ts';
  import Empty from '../components/Empty.svelte';
  import LocationLink from '../components/LocationLink.svelte';
  import Prose from '../components/Prose.svelte';
  import SeverityMark from '../components/SeverityMark.svelte';
  import Tabs from '../components/Tabs.svelte';
  import FindingList from '../findings/FindingList.svelte';
  import { navigation } from '../state/navigation.svelte.ts';
  import { EVERY_SEVERITY } from '../state/routes.ts';
  import { trialPane } from '../try/pane.svelte.ts';
  import type { Trial } from '../try/trial.svelte.ts';
  import CallList from './CallList.svelte';
  import HelpTab from './HelpTab.svelte';
  import Matrix from './matrix/Matrix.svelte';
  import SyntaxTab from './SyntaxTab.svelte';

  /** More than its two lines can show. */
  const LONGEST_SYNOPSIS = 1000;

  const { command, trial }: { command: CommandPage; trial: Trial } = $props();

  const tabs = $derived([
    { id: 'sets', label: 'Parameter sets' },
    { id: 'syntax', label: 'Syntax' },
    { id: 'callers', label: 'Callers', count: command.counts.callers },
    ...(command.declared
      ? [
          { id: 'callees', label: 'Calls', count: command.counts.callees },
          { id: 'help', label: 'Help' },
        ]
      : []),
    { id: 'findings', label: 'Findings', count: command.counts.findings },
  ]);
  const tab = $derived(tabs.find(({ id }) => id === navigation.places.commands.tab)?.id ?? 'sets');
</script>

<div class="page fill">
  <div class="head">
    <div class="row">
      <h1 class="clip">{command.name}</h1>
      {#if !trialPane.isOpen}<button class="button end" onclick={() => trialPane.focus()}>Try a call</button>{/if}
    </div>
    {#if command.help?.synopsis}<p class="synopsis">{abridge(command.help.synopsis, LONGEST_SYNOPSIS)}</p>{/if}
    <p class="muted">
      {#if command.declared}<LocationLink at={command.declared} /> ·{/if}
      <Prose text={command.traits.join(' · ')} />
    </p>
    {#each command.defects.slice(0, 2) as defect, index (index)}
      <p class="defect"><SeverityMark severity="error" /> <strong>Every call fails.</strong> <Prose text={defect} /></p>
    {/each}
  </div>
  <Tabs
    label="About {command.name}"
    {tabs}
    bind:current={() => tab, (tab) => navigation.adjust('commands', { tab, set: '' })}
  >
    {#if tab === 'sets'}
      <Matrix {command} {trial} />
    {:else}
      {#key `${tab} ${command.id}`}
        {#if tab === 'syntax'}
          <SyntaxTab {command} />
        {:else if tab === 'callers' || tab === 'callees'}
          <CallList {command} direction={tab} />
        {:else if tab === 'help'}
          <HelpTab help={command.help} />
        {:else}
          <div class="findings fill">
            <FindingList
              filter={{ ...EVERY_OPEN_FINDING, command: command.id }}
              grouping="file"
              onopen={(key) => navigation.go('findings', { key, severities: EVERY_SEVERITY })}
            >
              {#snippet empty()}<Empty title="No findings">
                  <p>Nothing was found in it, or at the calls to it.</p>
                </Empty>{/snippet}
            </FindingList>
          </div>
        {/if}
      {/key}
    {/if}
  </Tabs>
</div>

<style>
  .page {
    --gutter: 24px;
  }
  .head {
    display: grid;
    flex: none;
    gap: 3px;
    padding: 16px var(--gutter) 6px;
    overflow-wrap: anywhere;
    grid-template-columns: minmax(0, 1fr);
  }
  h1 {
    font: 500 19px/28px var(--mono);
    font-variant-ligatures: none;
  }
  .synopsis {
    display: -webkit-box;
    overflow: hidden;
    -webkit-box-orient: vertical;
    -webkit-line-clamp: 2;
    line-clamp: 2;
  }
  .defect {
    padding: 6px 10px;
    border-radius: var(--radius);
    margin-top: 4px;
    background: var(--error-soft);
  }
  .findings {
    padding: 4px 8px 0;
  }
</style>
