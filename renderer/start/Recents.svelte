<script lang="ts">
  import Icon from '../components/Icon.svelte';
  import { api } from '../state/connection.ts';
  import { Query } from '../state/query.svelte.ts';
  import { session } from '../state/session.svelte.ts';
  import { attempt } from '../state/toasts.svelte.ts';

  const recents = new Query(() => api.recents());

  function forget(path: string) {
    return attempt(async () => (recents.value = await api.forgetRecent(path)));
  }
</script>

{#if recents.value?.length}
  <section class="stack" aria-label="Recent folders">
    <h2 class="muted small">Recent</h2>
    <ul>
      {#each recents.value as { name, path } (path)}
        <li class="row">
          <button class="open row" onclick={() => session.open(path)}>
            <strong>{name}</strong><span class="clip muted small">{path}</span>
          </button>
          <button
            class="icon-button"
            aria-label="Forget {name}"
            title="Remove from this list"
            onclick={() => forget(path)}
          >
            <Icon name="close" size={14} />
          </button>
        </li>
      {/each}
    </ul>
  </section>
{/if}

<style>
  ul {
    border: 1px solid var(--line);
    border-radius: 8px;
    overflow: hidden;
    background: var(--page);
  }
  li {
    padding-right: 4px;
  }
  li + li {
    border-top: 1px solid var(--line-soft);
  }
  li:hover {
    background: var(--accent-faint);
  }
  .open {
    height: 36px;
    flex: 1;
    gap: 10px;
    padding: 0 12px;
    outline-offset: -2px;
    white-space: nowrap;
  }
  strong {
    font-weight: 550;
  }
</style>
