<!-- @component A path whose lines break after a slash. -->
<script lang="ts">
  import Unbroken from './Unbroken.svelte';

  const { path }: { path: string } = $props();
</script>

{#each path.split(/(?<=\/)/) as part, index (index)}{#if index > 0}<wbr />{/if}<Unbroken text={part} />{/each}
