<script lang="ts">
  import { MENU_ACTIONS, type MenuAction, type Recent } from '../../contract/host.ts';
  import type { Ready } from '../../contract/status.ts';
  import Icon from '../components/Icon.svelte';
  import { runAction } from '../state/actions.ts';
  import { api } from '../state/connection.ts';
  import { spellKeys } from '../state/keys.ts';
  import { session } from '../state/session.svelte.ts';
  import { attempt } from '../state/toasts.svelte.ts';

  const { status }: { status: Ready } = $props();
  const id = $props.id();
  let recents = $state.raw<Recent[]>([]);

  async function loadRecents() {
    recents = (await api.recents()).filter(({ path }) => path !== status.root).slice(0, 6);
  }
</script>

{#snippet entry(action: MenuAction)}
  <button class="row" popovertarget={id} onclick={() => runAction(action)}>
    {MENU_ACTIONS[action].label}
    <kbd class="end">{spellKeys(MENU_ACTIONS[action].keys)}</kbd>
  </button>
{/snippet}

<button class="name row" popovertarget={id} title={status.root} onclick={() => attempt(loadRecents)}>
  <span class="clip">{status.name}</span>
  <Icon name="chevron" size={12} />
</button>
<div {id} popover="auto" role="group" aria-label="Folder">
  {@render entry('open-folder')}
  {@render entry('open-sample')}
  {#if recents.length > 0}<hr />{/if}
  {#each recents as { name, path } (path)}
    <button class="row" popovertarget={id} onclick={() => session.open(path)}>
      {name}<span class="clip muted small">{path}</span>
    </button>
  {/each}
  <hr />
  {@render entry('settings')}
  {@render entry('shortcuts')}
  {@render entry('close-folder')}
</div>

<style>
  button {
    height: 28px;
    padding: 0 8px;
    border-radius: var(--radius);
    white-space: nowrap;
  }
  button:hover {
    background: var(--hover);
  }
  .name {
    gap: 4px;
    font-weight: 650;
  }
  [popover] {
    width: 320px;
    padding: 4px;
    border: 1px solid var(--line-strong);
    border-radius: 8px;
    margin: 40px auto auto 8px;
    background: var(--raised);
    box-shadow: var(--shadow);
    color: inherit;
  }
  [popover] button {
    width: 100%;
  }
  hr {
    border: 0;
    border-top: 1px solid var(--line);
    margin: 4px 0;
  }
</style>
