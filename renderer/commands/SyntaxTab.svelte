<script lang="ts">
  import type { CommandPage } from '../../contract/views/commands.ts';
  import { abridge } from '../../core/text/words.ts';
  import Icon from '../components/Icon.svelte';
  import { attempt, toasts } from '../state/toasts.svelte.ts';

  /** In characters: several hundred parameters. Copying gives the whole. */
  const LONGEST_SHOWN = 20_000;

  const { command }: { command: CommandPage } = $props();

  async function copy(text: string) {
    await navigator.clipboard.writeText(text);
    toasts.say('Copied the syntax.');
  }

  /** A parameter stays on one line with its type. What is not in brackets is required. */
  function partsOf(text: string): string[] {
    return abridge(text, LONGEST_SHOWN).split(/ (?!<)/);
  }

  function isRequired(part: string): boolean {
    return part.startsWith('-') || part.endsWith('>');
  }
</script>

<div class="sections">
  {#each command.syntax as { set, isDefault, text }, index (set)}
    {@const label = command.matrix.sets[index]?.label ?? set}
    <div>
      <div class="row">
        <h2>{label}</h2>
        {#if isDefault}<span class="chip">default</span>{/if}
        <button
          class="icon-button end"
          aria-label="Copy the syntax of {label}"
          title="Copy"
          onclick={() => attempt(() => copy(text))}
        >
          <Icon name="copy" size={14} />
        </button>
      </div>
      <p class="code-block mono">
        {#each partsOf(text) as part, index (index)}<span class:required={index === 0 || isRequired(part)}>
            {part}
          </span><wbr />{/each}
      </p>
    </div>
  {/each}
  {#if command.outputTypes.length > 0}
    <div class="stack">
      <h2>Declared output</h2>
      <p class="mono">{command.outputTypes.join(', ')}</p>
    </div>
  {/if}
</div>

<style>
  .sections {
    gap: 14px;
    padding: 12px var(--gutter) 24px;
  }
  .code-block {
    color: var(--muted);
    line-height: 1.7;
    white-space: normal;
  }
  .code-block span {
    display: inline-block;
    margin-right: 1ch;
  }
  .required {
    color: var(--text);
    font-weight: 600;
  }
</style>
