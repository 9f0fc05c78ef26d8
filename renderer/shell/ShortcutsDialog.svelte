<script lang="ts">
  import { MENU_ACTIONS } from '../../contract/host.ts';
  import Dialog from '../components/Dialog.svelte';
  import { spellKeys } from '../state/keys.ts';

  const GROUPS = {
    Everywhere: Object.values(MENU_ACTIONS).flatMap(({ label, keys }) =>
      keys ? [[label.replace('…', ''), keys]] : [],
    ),
    'In a view': [
      ['Filter the list', '/'],
      ['Next pane, previous pane', 'F6, Shift+F6'],
      ['Fold, unfold a group', 'Left, Right'],
      ['Complete a call', 'Ctrl+Space'],
      ['Pan the graph', 'Arrows'],
      ['Zoom the graph, fit it', '+, −, 0'],
      ['Find in the source', 'CmdOrCtrl+F'],
      ['Next finding, previous', 'F8, Shift+F8'],
      ['Go to the definition', 'F12'],
      ['Try the call at the cursor', 'Enter'],
    ],
  };
</script>

<Dialog title="Keyboard shortcuts">
  <div class="columns">
    {#each Object.entries(GROUPS) as [title, shortcuts] (title)}
      <div class="stack">
        <h3>{title}</h3>
        <dl>
          {#each shortcuts as [what, keys = ''] (what)}
            <div class="row">
              <dt>{what}</dt>
              <dd class="end"><kbd class="chip">{spellKeys(keys)}</kbd></dd>
            </div>
          {/each}
        </dl>
      </div>
    {/each}
  </div>
</Dialog>

<style>
  .columns {
    display: grid;
    gap: 32px;
    padding: 16px;
    grid-template-columns: 1fr 1fr;
  }
  .row {
    height: 26px;
  }
</style>
