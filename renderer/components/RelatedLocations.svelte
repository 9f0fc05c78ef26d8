<script lang="ts">
  import type { LabelledLocation } from '../../contract/location.ts';
  import LocationLink from './LocationLink.svelte';
  import Prose from './Prose.svelte';

  const { locations }: { locations: LabelledLocation[] } = $props();
</script>

{#each locations as at, index (index)}
  <p><span class="muted"><Prose text={at.label} /></span> <LocationLink {at} /></p>
{/each}
