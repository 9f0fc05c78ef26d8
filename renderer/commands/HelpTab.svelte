<script lang="ts">
  import type { Help } from '../../core/signature/help.ts';
  import Empty from '../components/Empty.svelte';

  const { help }: { help: Help | null } = $props();

  /** A line that starts in lower case only carries on from the author's own margin. */
  function reflowed(text: string): string {
    return text.replace(/(?<=\S)[ \t]?\r?\n(?=\p{Ll})/gu, ' ');
  }
</script>

{#snippet part(title: string, text: string)}
  {#if text}
    <div class="stack">
      <h2>{title}</h2>
      <p class="text">{reflowed(text)}</p>
    </div>
  {/if}
{/snippet}

{#if help}
  <!-- svelte-ignore a11y_no_noninteractive_tabindex (it scrolls) -->
  <div class="sections" tabindex="0" role="document" aria-label="Help">
    {@render part('Synopsis', help.synopsis)}
    {@render part('Description', help.description)}
    {#if help.parameters.length > 0}
      <div class="stack">
        <h2>Parameters</h2>
        <dl>
          {#each help.parameters as { name, text }, index (index)}
            <dt class="mono">-{name}</dt>
            <dd class="text">{reflowed(text)}</dd>
          {/each}
        </dl>
      </div>
    {/if}
    {#if help.examples.length > 0}
      <div class="stack">
        <h2>Examples</h2>
        {#each help.examples as example, index (index)}<pre class="code-block">{example}</pre>{/each}
      </div>
    {/if}
    {@render part('Inputs', help.inputs)}
    {@render part('Outputs', help.outputs)}
    {@render part('Notes', help.notes)}
    {@render part('Links', help.links.join('\n'))}
  </div>
{:else}
  <Empty title="It has no help">
    <p>A comment with <code>.SYNOPSIS</code> at its start would show here, and in <code>Get-Help</code>.</p>
  </Empty>
{/if}

<style>
  .sections {
    padding: 16px var(--gutter) 24px;
    grid-template-columns: minmax(0, 920px);
  }
  .text {
    white-space: pre-wrap;
  }
  dl {
    display: grid;
    align-items: baseline;
    gap: 8px 20px;
    grid-template-columns: fit-content(30%) 1fr;
  }
  dt {
    font-weight: 600;
  }
</style>
