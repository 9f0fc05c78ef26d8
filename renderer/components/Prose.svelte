<!-- @component Plain text in which `backticks` mark code. -->
<script lang="ts">
  import Unbroken from './Unbroken.svelte';

  const { text }: { text: string } = $props();

  // PowerShell's own escape character can leave one unpaired, and then none of them is markup.
  const pieces = $derived(text.split('`'));
  const parts = $derived(pieces.length % 2 === 1 ? pieces : [text]);
</script>

{#each parts as part, index (index)}{#if index % 2 === 1}<code><Unbroken text={part} /></code>{:else}<Unbroken
      text={part}
    />{/if}{/each}
