<!-- @component A choice of one among a few, as radio buttons that look like one control. -->
<script lang="ts" generics="Value extends string">
  interface Props {
    label: string;
    options: readonly { value: Value; label: string }[];
    value: Value;
  }

  let { label, options, value = $bindable() }: Props = $props();
  const name = $props.id();
</script>

<div role="radiogroup" aria-label={label}>
  {#each options as option (option.value)}
    <label>
      <input type="radio" {name} checked={option.value === value} onchange={() => (value = option.value)} />
      {option.label}
    </label>
  {/each}
</div>

<style>
  div {
    display: flex;
    padding: 2px;
    border-radius: var(--radius);
    background: var(--chip);
  }
  label {
    position: relative;
    flex: auto;
    padding: 2px 10px;
    border: 1px solid transparent;
    border-radius: 4px;
    color: var(--muted);
    font-size: 12px;
    text-align: center;
    white-space: nowrap;
  }
  label:has(:checked) {
    border-color: var(--line-strong);
    background: light-dark(var(--raised), var(--line-strong));
    color: var(--text);
  }
  label:has(:focus-visible) {
    outline: 2px solid var(--accent);
  }
  input {
    position: absolute;
    width: 100%;
    height: 100%;
    cursor: pointer;
    inset: 0;
    opacity: 0;
  }
</style>
