<script lang="ts">
  import { invocationOf } from '../../contract/views/commands.ts';
  import type { SettingsChanges } from '../../contract/views/settings.ts';
  import { counted } from '../../core/text/words.ts';
  import Answer from '../components/Answer.svelte';
  import { api } from '../state/connection.ts';
  import { dialogs } from '../state/dialogs.svelte.ts';
  import { Query } from '../state/query.svelte.ts';
  import { attempt, toasts } from '../state/toasts.svelte.ts';
  import Appearance from './Appearance.svelte';
  import RuleLevels from './RuleLevels.svelte';
  import Setting from './Setting.svelte';
  import TextList from './TextList.svelte';

  const page = new Query(() => api.settings());

  /** Shows the change at once, so that a second one builds on it, and takes it back if it can't be saved. */
  async function save(changes: SettingsChanges): Promise<boolean> {
    const before = page.value;
    if (before) page.value = { ...before, settings: { ...before.settings, ...changes } };
    try {
      await api.saveSettings(changes);
      return true;
    } catch (error) {
      page.value = before;
      toasts.fail(error);
      return false;
    }
  }

  async function chooseCatalogue(catalogs: string[]) {
    const path = await dialogs.choose('catalogue');
    if (path) await save({ catalogs: [...catalogs, path] });
  }

  async function saveBaseline() {
    await api.saveBaseline();
    toasts.say('Saved the baseline. Only new findings are open now.');
  }

  function exampleExport(script: string): string {
    return `${invocationOf(script)} ActiveDirectory, Az.* -Path modules.catalog.json`;
  }
</script>

<section class="page" aria-label="Settings" data-pane tabindex="-1">
  <h1>Settings</h1>
  <h2>This window</h2>
  <Appearance />
  <h2>This folder</h2>
  <Answer query={page}>
    {#snippet children({ settings, file, baseline, rules, exportScript })}
      <p class="muted">
        {file.exists ? 'Changes are saved at once to' : 'The first change creates'} <code>{file.path}</code>, which the
        command line reads too.
      </p>
      <Setting
        title="PowerShell versions"
        about="With none, each file's #requires or manifest decides, and otherwise an error must hold on both 5.1 and 7."
      >
        <TextList
          noun="version"
          placeholder="5.1 or 7.4"
          items={settings.targets}
          save={(targets) => save({ targets })}
        />
      </Setting>
      <Setting
        title="Catalogues"
        about="The signatures of other modules, such as ActiveDirectory or Az, so that calls to them are checked."
      >
        <TextList
          noun="catalogue"
          placeholder="catalogues/az.json"
          items={settings.catalogs}
          save={(catalogs) => save({ catalogs })}
        >
          <button class="button" type="button" onclick={() => attempt(() => chooseCatalogue(settings.catalogs))}>
            Choose…
          </button>
        </TextList>
        <p class="muted small">To make one, run this in a PowerShell that has the modules:</p>
        <pre class="code-block">{exampleExport(exportScript)}</pre>
      </Setting>
      <Setting title="Left out" about="Paths that are not analysed, as patterns in the style of .gitignore.">
        <TextList
          noun="pattern"
          placeholder="archive/ or *.old.ps1"
          items={settings.exclude}
          save={(exclude) => save({ exclude })}
        />
      </Setting>
      <Setting title="Entry scripts" about="Scripts that you start yourself, besides those that nothing loads.">
        <TextList
          noun="entry script"
          placeholder="tools/deploy.ps1"
          items={settings.entries}
          save={(entries) => save({ entries })}
        />
      </Setting>
      <Setting title="Baseline" about="Sets today's findings aside, so that only new ones show and fail a build.">
        <p class="muted">
          {baseline.exists ? `${counted(baseline.findings, 'finding')} set aside in` : 'It would be saved as'}
          <code>{baseline.path}</code>
        </p>
        <p>
          <button class="button" onclick={() => attempt(saveBaseline)}>
            {baseline.exists ? 'Replace it with' : 'Set aside'} today's findings
          </button>
        </p>
      </Setting>
      <RuleLevels {rules} levels={settings.rules} save={(rules) => save({ rules })} />
    {/snippet}
  </Answer>
</section>

<style>
  .page {
    position: relative;
    flex: 1;
    padding: 20px max(24px, 50% - 460px) 64px;
    overflow: auto;
    overflow-wrap: anywhere;
  }
  h1 {
    font-size: 20px;
  }
  .page :global(h2) {
    margin: 28px 0 6px;
    font-size: 15px;
  }
  .page > p {
    margin-bottom: 12px;
  }
</style>
