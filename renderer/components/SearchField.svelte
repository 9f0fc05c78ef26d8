<script lang="ts">
  import Icon from './Icon.svelte';

  interface Props {
    label: string;
    value: string;
    /** The list that it filters, which Down and Enter lead into. */
    list?: { enter(): void };
  }

  let { label, value = $bindable(), list }: Props = $props();

  function onkeydown(event: KeyboardEvent) {
    if (event.key !== 'ArrowDown' && event.key !== 'Enter') return;
    event.preventDefault();
    list?.enter();
  }
</script>

<!-- On each key, a browser's autofill reads every field of the same form: without one, all those of the page. -->
<form>
  <label class="row field">
    <Icon name="search" size={14} />
    <input
      type="search"
      aria-label={label}
      placeholder={label}
      spellcheck="false"
      autocomplete="off"
      bind:value
      {onkeydown}
    />
  </label>
</form>

<style>
  form {
    display: contents;
  }
  label {
    padding: 0 6px 0 8px;
    color: var(--muted);
    cursor: text;
  }
  label:focus-within {
    outline: 2px solid var(--accent);
    outline-offset: -1px;
  }
  input {
    width: 100%;
    padding: 0;
    border: 0;
    outline: 0;
    background: none;
    color: var(--text);
  }
</style>
