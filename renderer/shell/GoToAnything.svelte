<script lang="ts">
  import { MENU_ACTIONS, type MenuAction } from '../../contract/host.ts';
  import type { SearchHit } from '../../contract/views/search.ts';
  import Dialog from '../components/Dialog.svelte';
  import Icon, { type IconName } from '../components/Icon.svelte';
  import Picker from '../components/Picker.svelte';
  import { runAction } from '../state/actions.ts';
  import { api } from '../state/connection.ts';
  import { dialogs } from '../state/dialogs.svelte.ts';
  import { spellKeys } from '../state/keys.ts';
  import { navigation } from '../state/navigation.svelte.ts';
  import { Query } from '../state/query.svelte.ts';
  import { EVERY_SEVERITY } from '../state/routes.ts';
  import { attempt } from '../state/toasts.svelte.ts';

  type Destination = SearchHit | { kind: 'action'; label: string; detail: string; action: MenuAction };

  const KINDS: Record<Destination['kind'], [IconName, string]> = {
    command: ['command', 'function'],
    catalog: ['command', 'cmdlet'],
    file: ['file', 'file'],
    rule: ['rule', 'rule'],
    action: ['forward', 'action'],
  };

  let text = $state('');
  const found = new Query(() => destinationsFor(text));

  async function destinationsFor(text: string): Promise<{ text: string; destinations: Destination[] }> {
    const wanted = text.trim().toLowerCase();
    const actions = Object.entries(MENU_ACTIONS)
      .filter(([, { label }]) => wanted.length > 2 && label.toLowerCase().startsWith(wanted))
      .map(([action, { label, keys }]): Destination => ({
        kind: 'action',
        label,
        detail: spellKeys(keys),
        action: action as MenuAction,
      }));
    return { text, destinations: [...actions, ...(await api.search(text))] };
  }

  /** Enter may come before the answer to the last key. */
  async function pick(shown: Destination | undefined) {
    const destination = found.value?.text === text ? shown : (await destinationsFor(text)).destinations[0];
    if (!destination) return;
    dialogs.close();
    if (destination.kind === 'action') runAction(destination.action);
    else if (destination.kind === 'file') navigation.go('source', destination.at);
    else if (destination.kind === 'rule')
      navigation.go('findings', { rule: destination.id, severities: EVERY_SEVERITY });
    else navigation.go('commands', { id: destination.id });
  }
</script>

<Dialog title="Go to anything" bare>
  <Picker
    label="Go to anything"
    placeholder="A command, a file, file:line, a rule or an action"
    bind:text
    options={found.value?.destinations ?? []}
    onpick={(destination) => attempt(() => pick(destination))}
    empty={found.error ?? (found.value ? 'Nothing has that name.' : '')}
  >
    {#snippet row({ kind, label, detail })}
      <Icon name={KINDS[kind][0]} size={14} />
      <span class:mono={kind !== 'action'}>{label}</span>
      <span class="clip muted small">{detail}</span>
      <span class="end muted small">{KINDS[kind][1]}</span>
    {/snippet}
  </Picker>
</Dialog>
