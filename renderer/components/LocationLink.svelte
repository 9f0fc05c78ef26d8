<script lang="ts">
  import type { Location } from '../../contract/location.ts';
  import { hrefOf } from '../state/routes.ts';

  const { at }: { at: Location } = $props();
</script>

<a href={hrefOf('source', at)}>{at.file}:{at.line}</a>
