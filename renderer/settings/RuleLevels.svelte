<script lang="ts">
  import { tick, untrack } from 'svelte';
  import type { SettingsPage } from '../../contract/views/settings.ts';
  import { RULE_LEVELS, type Settings } from '../../core/settings/settings.ts';
  import { matcherFor } from '../../core/text/matching.ts';
  import Icon from '../components/Icon.svelte';
  import Prose from '../components/Prose.svelte';
  import SearchField from '../components/SearchField.svelte';
  import RuleHelp from '../findings/RuleHelp.svelte';
  import { navigation } from '../state/navigation.svelte.ts';

  interface Props {
    rules: SettingsPage['rules'];
    levels: Settings['rules'];
    save(levels: Settings['rules']): unknown;
  }

  const { rules, levels, save }: Props = $props();
  const place = navigation.places.settings;

  let search = $state('');
  const shown = $derived.by(() => {
    const matches = matcherFor(search);
    return rules.filter(({ id, help }) => matches(`${id} ${help.what}`));
  });

  /** A rule at its own severity needs no line in the file. */
  function choose({ id, severity }: Props['rules'][number], level: Settings['rules'][string]) {
    const others = Object.entries(levels).filter(([other]) => other !== id);
    save(Object.fromEntries(level === severity ? others : [...others, [id, level]]));
  }

  $effect(() => {
    void navigation.jumps.settings;
    const rule = untrack(() => place.rule);
    if (!rule) return;
    search = '';
    void tick().then(() => document.getElementById(`level-${rule}`)?.focus());
  });
</script>

<div class="head">
  <h2>Rules</h2>
  <SearchField label="Filter rules" bind:value={search} />
</div>
<ul>
  {#each shown as rule (rule.id)}
    {@const isOpen = place.rule === rule.id}
    <li>
      <div class="row">
        <button
          class="row"
          aria-expanded={isOpen}
          onclick={() => navigation.adjust('settings', { rule: isOpen ? '' : rule.id })}
        >
          <Icon name="chevron" size={12} /><code>{rule.id}</code>
          {#if !isOpen}<span class="what clip muted"><Prose text={rule.help.what} /></span>{/if}
        </button>
        {#if levels[rule.id]}<span class="chip">changed</span>{/if}
        <select
          id="level-{rule.id}"
          class="field"
          aria-label="Severity of {rule.id}"
          bind:value={() => levels[rule.id] ?? rule.severity, (level) => choose(rule, level)}
        >
          {#each RULE_LEVELS as level (level)}<option value={level}>{level}</option>{/each}
        </select>
      </div>
      {#if isOpen}<div class="help stack"><RuleHelp help={rule.help} /></div>{/if}
    </li>
  {:else}
    <li class="muted">No rule matches.</li>
  {/each}
</ul>

<style>
  .head {
    display: flex;
    align-items: baseline;
    justify-content: space-between;
    padding-bottom: 4px;
  }
  li {
    padding: 4px 0;
    border-top: 1px solid var(--line);
  }
  button {
    height: 28px;
    flex: 1;
    white-space: nowrap;
  }
  [aria-expanded='false'] > :global(svg) {
    rotate: -90deg;
  }
  code {
    min-width: 30ch;
  }
  .what {
    font-size: 12px;
  }
  select {
    flex: none;
    scroll-margin: 40vh;
  }
  .help {
    padding: 4px 0 12px 18px;
  }
</style>
