<script lang="ts">
  import { MENU_ACTIONS } from '../../contract/host.ts';
  import logo from '../../packaging/icon.svg';
  import Icon from '../components/Icon.svelte';
  import SeverityMark from '../components/SeverityMark.svelte';
  import { runAction } from '../state/actions.ts';
  import { spellKeys } from '../state/keys.ts';
  import { session } from '../state/session.svelte.ts';
  import Opening from './Opening.svelte';
  import Recents from './Recents.svelte';

  const { status } = $derived(session);
</script>

<main>
  {#if status || session.disconnected}
    <div class="column">
      <div class="stack">
        <h1 class="row"><img src={logo} width="42" height="42" alt="" />Bindscope</h1>
        <p class="pitch muted">
          See what PowerShell would do with every call in a folder of scripts. Nothing in the folder is run.
        </p>
      </div>

      {#if session.disconnected}
        <div class="failure stack" role="alert">
          <h2 class="row"><SeverityMark severity="error" spoken={false} />This page is not connected</h2>
          <p>Start <code>bindscope serve</code>, and open the whole address that it prints, with its token.</p>
        </div>
      {:else if status?.phase === 'opening'}
        <Opening root={status.root} progress={status.progress} />
      {:else}
        {#if status?.phase === 'failed'}
          {@const { root, message } = status}
          <div class="failure stack" role="alert">
            <h2 class="row"><SeverityMark severity="error" spoken={false} />Could not analyse {root}</h2>
            <p>{message}</p>
            <p><button class="button" onclick={() => session.open(root)}>Try again</button></p>
          </div>
        {/if}
        <div class="stack">
          <div class="actions row">
            <button class="button primary" onclick={() => runAction('open-folder')}>
              <Icon name="folder" />Open a folder…
            </button>
            <button class="button" onclick={() => runAction('open-sample')}>Open the sample</button>
          </div>
          <p class="muted small">
            {#if session.host?.kind === 'desktop'}Or drop a folder on this window.{/if}
            {spellKeys(MENU_ACTIONS['open-folder'].keys)} opens a folder at any time, and F1 lists the keys.
          </p>
        </div>
        <Recents />
      {/if}
    </div>
    {#if session.host}<p class="version muted small">Version {session.host.version}</p>{/if}
  {/if}
</main>

<style>
  main {
    display: flex;
    height: 100%;
    flex-direction: column;
    align-items: center;
    padding: 22vh 24px 12px;
    overflow: auto;
    background: var(--panel);
  }
  .column {
    display: grid;
    width: min(520px, 100%);
    gap: 28px;
    grid-template-columns: minmax(0, 1fr);
  }
  h1 {
    gap: 8px;
    margin-left: -3px;
    font-size: 26px;
    letter-spacing: -0.02em;
  }
  .pitch {
    font-size: 15px;
  }
  .actions {
    gap: 8px;
  }
  .actions .button {
    height: 36px;
    padding: 0 16px;
  }
  .failure {
    padding: 12px 14px;
    border-radius: 8px;
    background: var(--error-soft);
    overflow-wrap: anywhere;
  }
  .version {
    padding-top: 24px;
    margin-top: auto;
  }
</style>
