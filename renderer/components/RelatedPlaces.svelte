<script lang="ts">
  import type { LabelledLocation } from '../../contract/location.ts';
  import LocationLink from './LocationLink.svelte';
  import Prose from './Prose.svelte';

  const { places }: { places: LabelledLocation[] } = $props();
</script>

{#each places as place, index (index)}
  <p><span class="muted"><Prose text={place.label} /></span> <LocationLink at={place} /></p>
{/each}
