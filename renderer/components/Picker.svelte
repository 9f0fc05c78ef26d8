<!-- @component A field above a short list. The arrow keys move in the list while the cursor stays in the field. -->
<script lang="ts" generics="Option">
  import type { Snippet } from 'svelte';

  interface Props {
    label: string;
    placeholder?: string;
    text: string;
    options: readonly Option[];
    /** The option that Enter picks until the user moves, or -1 for none. */
    initial?: number;
    /** The option is undefined when Enter is pressed with none chosen. */
    onpick(option: Option | undefined): void;
    row: Snippet<[Option]>;
    empty: string;
  }

  let { label, placeholder, text = $bindable(), options, initial = 0, onpick, row, empty }: Props = $props();
  const id = $props.id();

  let current = $derived(options.length > 0 ? initial : -1);

  function onkeydown(event: KeyboardEvent) {
    const step = { ArrowDown: 1, ArrowUp: -1, PageDown: 10, PageUp: -10, Enter: 0 }[event.key];
    if (step === undefined) return;
    event.preventDefault();
    if (step === 0) return onpick(options[current]);
    current = Math.min(options.length - 1, Math.max(initial, current + step));
    document.getElementById(`${id}-${current}`)?.scrollIntoView({ block: 'nearest' });
  }
</script>

<input
  role="combobox"
  aria-label={label}
  aria-expanded={options.length > 0}
  aria-controls={id}
  aria-activedescendant={current >= 0 ? `${id}-${current}` : undefined}
  autocomplete="off"
  spellcheck="false"
  data-first-focus
  {placeholder}
  bind:value={text}
  {onkeydown}
/>
<ul {id} role="listbox" aria-label="Choices" tabindex="-1" hidden={options.length === 0}>
  {#each options as option, index (index)}
    <!-- svelte-ignore a11y_click_events_have_key_events (the field has the keys) -->
    <li
      id="{id}-{index}"
      class="row"
      role="option"
      aria-selected={index === current}
      onmousedown={(event) => event.preventDefault()}
      onclick={() => onpick(option)}
    >
      {@render row(option)}
    </li>
  {/each}
</ul>
{#if options.length === 0}<p class="muted" role="status">{empty}</p>{/if}

<style>
  input {
    height: 44px;
    flex: none;
    padding: 0 16px;
    border: 0;
    border-bottom: 1px solid var(--line);
    outline: 0;
    background: none;
    font-size: 14px;
  }
  ul,
  p {
    height: 372px;
    padding: 6px;
    overflow: auto;
    scroll-padding: 6px;
  }
  p {
    padding: 48px 24px;
    text-align: center;
  }
  li {
    height: 30px;
    gap: 8px;
    padding: 0 10px;
    border-radius: var(--radius);
    cursor: pointer;
    white-space: nowrap;
  }
  li > :global(svg) {
    color: var(--muted);
  }
  li:hover {
    background: var(--hover);
  }
  li[aria-selected='true'] {
    background: var(--bar) var(--accent-soft);
  }
</style>
