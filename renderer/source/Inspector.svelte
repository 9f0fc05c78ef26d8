<!-- @component Beside the source: the call at the cursor, then the file's findings, loads and functions. -->
<script lang="ts">
  import type { SourceCall } from '../../contract/views/calls.ts';
  import type { SourcePage } from '../../contract/views/source.ts';
  import { counted } from '../../core/text/words.ts';
  import Prose from '../components/Prose.svelte';
  import SeverityMark from '../components/SeverityMark.svelte';
  import FileLoads from '../scope/FileLoads.svelte';
  import { api } from '../state/connection.ts';
  import { Query } from '../state/query.svelte.ts';
  import { EVERY_SEVERITY, hrefOf } from '../state/routes.ts';
  import CallSummary from '../try/CallSummary.svelte';

  const MOST_FINDINGS = 30;
  const ROLES = {
    entry: 'Entry script',
    test: 'Test',
    module: 'Module',
    manifest: 'Module manifest',
    library: 'Loaded by others',
    launcher: 'Launcher',
    data: 'Data',
  };

  interface Props {
    page: SourcePage;
    call: SourceCall | null | undefined;
    /** The cursor's, or 0. */
    line: number;
  }

  const { page, call, line }: Props = $props();
  const file = $derived(page.file);
  const facts = new Query(() => api.fileFacts(file));

  /** Hints wait until the cursor is on their line. */
  const findings = $derived(page.findings.filter((finding) => finding.severity !== 'hint' || finding.line === line));
  const shown = $derived(
    [...findings.filter((finding) => finding.line === line), ...findings.filter((finding) => finding.line !== line)]
      .slice(0, MOST_FINDINGS)
      .sort((a, b) => a.line - b.line),
  );
</script>

<div class="sections">
  {#if call}
    <CallSummary {call} />
  {:else}
    <p class="muted">Put the cursor on a call to see how it binds.</p>
  {/if}

  {#if page.findings.length > 0}
    <div class="stack">
      <div class="row">
        <h2>Findings</h2>
        <a class="end small" href={hrefOf('findings', { file, severities: EVERY_SEVERITY })}>Open in Findings</a>
      </div>
      {#each shown as finding (finding.key)}
        <a class="finding" class:here={finding.line === line} href={hrefOf('source', finding)}>
          <span class="row muted small">
            <SeverityMark severity={finding.severity} />Line {finding.line} · {finding.rule}
          </span>
          <Prose text={finding.message} />
        </a>
      {/each}
    </div>
  {/if}

  {#if facts.value}
    {@const { commands, role, module, lines, encoding, targets } = facts.value}
    <FileLoads facts={facts.value} />
    {#if commands.total > 0}
      <div class="stack">
        <h2>Functions</h2>
        <ul>
          {#each commands.first as command (command.id)}
            <li class="function row">
              <a class="mono clip" href={hrefOf('source', { ...command, file })}>{command.name}</a>
              <a class="end small" href={hrefOf('commands', { id: command.id })} aria-label="Matrix of {command.name}">
                matrix
              </a>
            </li>
          {/each}
        </ul>
        {#if commands.total > commands.first.length}<p class="muted small">
            And {commands.total - commands.first.length} more.
          </p>{/if}
      </div>
    {/if}
    <div class="stack">
      <h2>This file</h2>
      <p class="muted">
        {ROLES[role]}{module && ` in ${module}`} · {counted(lines, 'line')} · {encoding} · PowerShell {targets}
      </p>
      <a href={hrefOf('scope', { file, line, focus: true })}>What is visible at {line ? `line ${line}` : 'its end'}?</a>
    </div>
  {/if}
</div>

<style>
  .finding {
    padding: 4px 8px;
    border-radius: var(--radius);
    margin: -2px -8px;
    color: inherit;
    text-decoration: none;
  }
  .finding:hover {
    background: var(--hover);
  }
  .here {
    background: var(--bar) var(--accent-faint);
  }
  .function {
    height: 24px;
  }
</style>
