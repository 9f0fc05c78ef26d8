<script lang="ts">
  import type { Snippet } from 'svelte';
  import Icon from '../components/Icon.svelte';

  interface Props {
    noun: string;
    placeholder: string;
    items: string[];
    /** Says whether it was saved. What was typed stays until it is. */
    save(items: string[]): Promise<boolean>;
    children?: Snippet;
  }

  const { noun, placeholder, items, save, children }: Props = $props();
  let text = $state('');

  async function onsubmit(event: SubmitEvent) {
    event.preventDefault();
    const item = text.trim();
    const isDone = !item || items.includes(item) || (await save([...items, item]));
    if (isDone && text.trim() === item) text = '';
  }
</script>

{#if items.length > 0}
  <ul>
    {#each items as item, index (index)}
      <li class="row">
        <code>{item}</code>
        <button class="icon-button" aria-label="Remove {item}" onclick={() => save(items.toSpliced(index, 1))}>
          <Icon name="close" size={12} />
        </button>
      </li>
    {/each}
  </ul>
{/if}
<form class="row" {onsubmit}>
  <input class="field mono" aria-label="New {noun}" {placeholder} spellcheck="false" bind:value={text} />
  <button class="button" aria-label="Add {noun}">Add</button>
  {@render children?.()}
</form>

<style>
  ul {
    display: flex;
    flex-wrap: wrap;
    gap: 6px;
  }
  li {
    gap: 0;
    padding-left: 10px;
    border-radius: var(--radius);
    background: var(--chip);
  }
  input {
    flex: 1;
  }
</style>
