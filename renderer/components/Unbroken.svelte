<!-- @component Text whose lines do not break at the dash of `-Name` or `Get-Item`. -->
<script lang="ts">
  const { text }: { text: string } = $props();
</script>

{#each text.split(/(\w{0,12}-\w{1,24})/) as part, index (index)}{#if index % 2 === 1}<span>
      {part}
    </span>{:else}{part}{/if}{/each}

<style>
  span {
    white-space: nowrap;
  }
</style>
