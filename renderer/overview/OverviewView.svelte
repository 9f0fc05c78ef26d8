<script lang="ts">
  import type { Ready } from '../../contract/status.ts';
  import type { Overview } from '../../contract/views/overview.ts';
  import { counted } from '../../core/text/words.ts';
  import Answer from '../components/Answer.svelte';
  import Empty from '../components/Empty.svelte';
  import { figure } from '../components/figure.ts';
  import Prose from '../components/Prose.svelte';
  import { runAction } from '../state/actions.ts';
  import { api } from '../state/connection.ts';
  import { Query } from '../state/query.svelte.ts';
  import { EVERY_SEVERITY, hrefOf } from '../state/routes.ts';
  import Card from './Card.svelte';
  import Figures from './Figures.svelte';
  import Tallies from './Tallies.svelte';

  const { status }: { status: Ready } = $props();
  const overview = new Query(() => api.overview());

  function describe({ scripts, modules, functions, tests, lines }: Overview['contents']): string {
    const parts = { module: modules, script: scripts, 'test file': tests, function: functions, line: lines };
    return Object.entries(parts)
      .flatMap(([noun, count]) => (count > 0 ? counted(count, noun) : []))
      .join(' · ');
  }
</script>

<!-- svelte-ignore a11y_no_noninteractive_tabindex (it scrolls) -->
<section class="page fill" aria-label="Overview" tabindex="0" data-pane>
  <Answer query={overview}>
    {#snippet children(page)}
      <div class="heading">
        <h1>{status.name}</h1>
        <p class="muted">{describe(page.contents)}</p>
        <p class="end clip muted small mono" title={status.root}>{status.root}</p>
      </div>
      {#if status.totals.files === 0}
        <Empty title="There is no PowerShell in this folder">
          <p>Bindscope reads .ps1, .psm1 and .psd1 files. It leaves out what .gitignore and the settings name.</p>
          <button class="button primary" onclick={() => runAction('open-folder')}>Open another folder…</button>
        </Empty>
      {:else}
        <Figures totals={status.totals} calls={page.calls} loads={page.loads} />
        <div class="cards">
          <div class="stack">
            <Card title="Findings by rule" list={page.rules} none="No rule found anything.">
              {#snippet row({ id, what, tally })}
                <a class="name mono clip" href={hrefOf('findings', { rule: id, severities: EVERY_SEVERITY })}>{id}</a>
                <span class="note clip" title={what}><Prose text={what} /></span>
                <Tallies {tally} />
              {/snippet}
            </Card>
            <Card title="Calls that could not be checked" list={page.unchecked} none="Every call was checked.">
              {#snippet row({ name, count, reason })}
                <code class="name clip" title={name}>{name}</code>
                <span class="note clip" title={reason}><Prose text={reason} /></span>
                <span class="end number">{figure(count)}</span>
              {/snippet}
              {#snippet footer()}<a href={hrefOf('settings')}>Load a catalogue of other modules</a>{/snippet}
            </Card>
            <Card title="Skipped files" list={page.skipped}>
              {#snippet row({ file, cause })}
                <a class="mono clip clip-start" href={hrefOf('source', { file })} title={file}><bdi>{file}</bdi></a>
                <span class="note clip" title={cause}>{cause}</span>
              {/snippet}
            </Card>
            <Card title="Faults in Bindscope" about="The rest was still analysed" list={page.crashes}>
              {#snippet row(message)}<span class="clip" title={message}>{message}</span>{/snippet}
            </Card>
          </div>
          <div class="stack">
            <Card title="Findings by file" list={page.files} none="No file has a finding.">
              {#snippet row({ file, tally })}
                <a
                  class="mono clip clip-start"
                  href={hrefOf('findings', { file, severities: EVERY_SEVERITY })}
                  title={file}
                >
                  <bdi>{file}</bdi>
                </a>
                <Tallies {tally} />
              {/snippet}
            </Card>
            <Card
              title="Entry points"
              about="Where work starts"
              list={page.entries}
              none="Every script here is loaded by another, or is a test."
            >
              {#snippet row({ file, commandId, loads })}
                <a
                  class="mono clip clip-start"
                  href={commandId ? hrefOf('commands', { id: commandId }) : hrefOf('source', { file })}
                  title={file}
                >
                  <bdi>{file}</bdi>
                </a>
                {#if loads > 0}<a class="end small" href={hrefOf('scope', { file, focus: true })}>
                    {counted(loads, 'load')}
                  </a>{/if}
              {/snippet}
            </Card>
            <Card title="Modules" list={page.modules}>
              {#snippet row({ name, file, functions, exported })}
                <a class="name mono clip" href={hrefOf('scope', { file, focus: true })}>{name}</a>
                <span class="note clip" title={file}>{file}</span>
                <span class="end muted small number">
                  {counted(functions, 'function')}, {figure(exported)} exported
                </span>
              {/snippet}
            </Card>
          </div>
        </div>
      {/if}
    {/snippet}
  </Answer>
</section>

<style>
  .page {
    position: relative;
    gap: 16px;
    padding: 20px max(24px, 50% - 760px) 32px;
    overflow: auto;
  }
  .heading {
    display: flex;
    align-items: baseline;
    gap: 14px;
    white-space: nowrap;
  }
  .heading .end {
    flex: 0 1 auto;
  }
  h1 {
    font-size: 20px;
    letter-spacing: -0.01em;
  }
  .cards {
    display: grid;
    align-items: start;
    gap: 16px;
    grid-template-columns: repeat(auto-fit, minmax(min(100%, 520px), 1fr));
  }
  .cards > .stack {
    gap: 16px;
  }
  .name {
    width: 27ch;
    flex: none;
  }
  .note {
    flex: 1;
    color: var(--muted);
    font-size: 12px;
  }
</style>
