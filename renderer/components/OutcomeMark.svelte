<script lang="ts">
  import type { Binding } from '../../core/binding/binding.ts';
  import Icon from './Icon.svelte';

  const ICONS = { binds: 'check', fails: 'close', unknown: 'question' } as const;
  const WORDS = { binds: 'binds', fails: 'fails', unknown: "can't tell" };

  const { outcome }: { outcome: Binding['outcome'] } = $props();
</script>

<span class={outcome} role="img" aria-label={WORDS[outcome]}><Icon name={ICONS[outcome]} size={14} /></span>

<style>
  span {
    display: inline-flex;
    color: var(--muted);
  }
  .binds {
    color: var(--good);
  }
  .fails {
    color: var(--error);
  }
</style>
