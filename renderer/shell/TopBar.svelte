<script lang="ts">
  import { MENU_ACTIONS, type MenuAction } from '../../contract/host.ts';
  import type { Ready } from '../../contract/status.ts';
  import { figure } from '../components/figure.ts';
  import Icon from '../components/Icon.svelte';
  import { runAction } from '../state/actions.ts';
  import { spellKeys } from '../state/keys.ts';
  import { navigation } from '../state/navigation.svelte.ts';
  import { VIEWS } from '../state/routes.ts';
  import FolderMenu from './FolderMenu.svelte';

  const TABS = VIEWS.filter((view) => view !== 'settings');

  const { status }: { status: Ready } = $props();
  const findings = $derived(status.totals.errors + status.totals.warnings);

  function runs(action: MenuAction) {
    const { label, keys } = MENU_ACTIONS[action];
    return {
      title: `${label} (${spellKeys(keys)})`,
      onclick(event: MouseEvent) {
        event.preventDefault();
        runAction(action);
      },
    };
  }
</script>

<header class="row">
  <div class="folder row">
    <FolderMenu {status} />
    <button class="icon-button end" aria-label="Back" disabled={!navigation.canGoBack} {...runs('back')}>
      <Icon name="back" />
    </button>
    <button class="icon-button" aria-label="Forward" disabled={!navigation.canGoForward} {...runs('forward')}>
      <Icon name="forward" />
    </button>
  </div>
  <nav class="row" aria-label="Views">
    {#each TABS as view (view)}
      <a href={navigation.hrefOf(view)} aria-current={navigation.view === view ? 'page' : undefined} {...runs(view)}>
        {MENU_ACTIONS[view].label}
        {#if view === 'findings' && findings > 0}<span class="number small">{figure(findings)}</span>{/if}
      </a>
    {/each}
  </nav>
  <button class="button go end" {...runs('go-to-anything')}>
    <Icon name="search" size={14} />
    <span class="clip">Go to anything</span>
    <kbd class="end">{spellKeys(MENU_ACTIONS['go-to-anything'].keys)}</kbd>
  </button>
  <button class="button" {...runs('export')}>Export…</button>
  <a
    class="icon-button"
    href={navigation.hrefOf('settings')}
    aria-label="Settings"
    aria-current={navigation.view === 'settings' ? 'page' : undefined}
    {...runs('settings')}
  >
    <Icon name="settings" />
  </a>
</header>

<style>
  header {
    height: 43px;
    flex: none;
    padding: 0 8px;
    border-bottom: 1px solid var(--line);
    background: var(--panel);
  }
  .folder {
    width: calc(clamp(230px, 16vw, 360px) - 6px);
    flex: none;
    gap: 0;
    padding-right: 6px;
  }
  nav {
    flex: none;
    gap: 2px;
  }
  nav a {
    padding: 5px 11px;
    border-radius: var(--radius);
    color: var(--muted);
    text-decoration: none;
  }
  nav a:hover {
    background: var(--hover);
    color: var(--text);
  }
  header a[aria-current] {
    background: var(--accent-soft);
    color: var(--accent);
    /* Bolder without growing wider. */
    -webkit-text-stroke: 0.4px;
  }
  .go {
    width: 250px;
    min-width: 0;
    flex: 0 1 auto;
    color: var(--muted);
  }
</style>
