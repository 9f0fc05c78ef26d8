<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { Location } from '../../contract/location.ts';
  import Icon from '../components/Icon.svelte';
  import { api } from '../state/connection.ts';
  import { attempt } from '../state/toasts.svelte.ts';

  const { at, children }: { at: Location; children: Snippet } = $props();

  function openInEditor() {
    void attempt(() => api.openInEditor(at.file, Math.max(at.line, 1), Math.max(at.column, 1)));
  }
</script>

<div class="toolbar">
  {@render children()}
  <button class="button end" onclick={openInEditor}><Icon name="external" size={14} />Open in editor</button>
</div>
