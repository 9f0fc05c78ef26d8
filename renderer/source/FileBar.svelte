<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { Location } from '../../contract/location.ts';
  import Icon from '../components/Icon.svelte';
  import { openInEditor } from '../state/commands.ts';

  const { at, children }: { at: Location; children: Snippet } = $props();
</script>

<div class="toolbar">
  {@render children()}
  <button class="button end" onclick={() => openInEditor(at)}><Icon name="external" size={14} />Open in editor</button>
</div>
