<script lang="ts">
  import type { Ready } from '../../contract/status.ts';
  import { counted } from '../../core/text/words.ts';
  import { figure } from '../components/figure.ts';
  import SeverityMark from '../components/SeverityMark.svelte';
  import { hrefOf } from '../state/routes.ts';
  import { session } from '../state/session.svelte.ts';

  const FRESH_FOR_MILLISECONDS = 2000;

  const { status }: { status: Ready } = $props();
  const { totals } = $derived(status);

  const firstRevision = session.revision;
  let isFresh = $state(false);
  $effect(() => {
    if (session.revision === firstRevision) return;
    isFresh = true;
    const timer = setTimeout(() => (isFresh = false), FRESH_FOR_MILLISECONDS);
    return () => clearTimeout(timer);
  });
</script>

<footer class="row small number">
  <a class="row" href={hrefOf('findings')}>
    <SeverityMark severity="error" spoken={false} />{counted(totals.errors, 'error')}
    <SeverityMark severity="warning" spoken={false} />{counted(totals.warnings, 'warning')}
  </a>
  <a href={hrefOf('overview')}>
    {counted(totals.files, 'file')} · {figure(totals.checked)} of {counted(totals.calls, 'call')} checked
  </a>
  <a class="end" href={hrefOf('settings')}>PowerShell {status.targets}</a>
  <span role="status">
    {session.disconnected ? 'Disconnected' : isFresh ? 'Updated just now' : 'Watching for changes'}
  </span>
</footer>

<style>
  footer {
    height: 26px;
    flex: none;
    gap: 24px;
    padding: 0 16px;
    border-top: 1px solid var(--line);
    background: var(--panel);
    color: var(--muted);
    white-space: nowrap;
  }
  a {
    color: inherit;
  }
  a > :global(svg + svg) {
    margin-left: 6px;
  }
  span {
    min-width: 120px;
    text-align: right;
  }
</style>
