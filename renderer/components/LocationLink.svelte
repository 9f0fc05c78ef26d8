<script lang="ts">
  import type { Location } from '../../contract/location.ts';
  import { hrefOf } from '../state/routes.ts';
  import Path from './Path.svelte';

  const { at }: { at: Location } = $props();
</script>

<a href={hrefOf('source', at)}><Path path="{at.file}:{at.line}" /></a>
