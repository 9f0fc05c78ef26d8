<script lang="ts">
  import type { Location } from '../../contract/location.ts';
  import { hrefOf } from '../state/routes.ts';
  import Unbroken from './Unbroken.svelte';

  const { at }: { at: Location } = $props();
</script>

<a href={hrefOf('source', at)}><Unbroken text="{at.file}:{at.line}" /></a>
