<script lang="ts">
  import type { ReportRequest } from '../../contract/report.ts';
  import { counted } from '../../core/text/words.ts';
  import Dialog from '../components/Dialog.svelte';
  import Segments from '../components/Segments.svelte';
  import { currentFilter } from '../findings/filter.ts';
  import { api } from '../state/connection.ts';
  import { dialogs } from '../state/dialogs.svelte.ts';
  import { navigation } from '../state/navigation.svelte.ts';
  import { Query } from '../state/query.svelte.ts';
  import { messageOf } from '../state/toasts.svelte.ts';
  import { saveReport } from './save.ts';

  type Kind = ReportRequest['of']['kind'];

  const id = navigation.wasSeen('commands') ? navigation.places.commands.id : '';
  const filter = currentFilter();
  const form = $props.id();
  const subjects: Record<Kind, ReportRequest['of']> = {
    project: { kind: 'project' },
    command: { kind: 'command', id },
    findings: { kind: 'findings', filter },
  };

  const choices = new Query(() => api.reportChoices());
  const command = new Query(() => (id ? api.command(id) : undefined));
  const counts = new Query(() => api.findingCounts(filter));

  let kind = $state<Kind>(
    navigation.view === 'findings' ? 'findings' : navigation.view === 'commands' && id ? 'command' : 'project',
  );
  let preferred = $state('');
  let isSaving = $state(false);
  let failure = $state('');

  const kinds = $derived([
    { value: 'project' as const, label: 'The whole folder' },
    ...(id ? [{ value: 'command' as const, label: command.value?.name ?? 'The command' }] : []),
    {
      value: 'findings' as const,
      label: `${counted(counts.value?.standings[filter.standing] ?? 0, 'finding')}, as filtered`,
    },
  ]);
  const formats = $derived(choices.value?.filter(({ of }) => of.includes(kind)) ?? []);
  const format = $derived((formats.find((choice) => choice.format === preferred) ?? formats[0])?.format);

  async function onsubmit(event: SubmitEvent) {
    event.preventDefault();
    if (!format || isSaving) return;
    [isSaving, failure] = [true, ''];
    try {
      if (await saveReport({ format, of: subjects[kind] })) dialogs.close();
    } catch (error) {
      failure = messageOf(error);
    } finally {
      isSaving = false;
    }
  }
</script>

<Dialog title="Export">
  <form id={form} class="sections" {onsubmit}>
    <Segments label="What to export" options={kinds} bind:value={kind} />
    <div role="radiogroup" aria-label="Format">
      {#each formats as choice (choice.format)}
        <label class="row">
          <input
            type="radio"
            name="format"
            checked={choice.format === format}
            onchange={() => (preferred = choice.format)}
          />
          <strong>{choice.label}</strong>
          <span class="muted">{choice.description}</span>
        </label>
      {/each}
    </div>
    {#if failure || choices.error}<p role="alert">Nothing was exported. {failure || choices.error}</p>{/if}
  </form>
  {#snippet footer()}
    <button class="button" onclick={() => dialogs.close()}>Cancel</button>
    <button class="button primary" {form} data-first-focus>{isSaving ? 'Exporting…' : 'Export'}</button>
  {/snippet}
</Dialog>

<style>
  form {
    flex: auto;
    gap: 12px;
  }
  label {
    gap: 10px;
    padding: 7px 10px;
    border-radius: var(--radius);
    cursor: pointer;
  }
  label:hover {
    background: var(--hover);
  }
  label:has(:checked) {
    background: var(--accent-soft);
  }
  strong {
    width: 112px;
    flex: none;
    font-weight: 550;
  }
  p {
    color: var(--error);
  }
</style>
