<script lang="ts">
  import { untrack } from 'svelte';
  import LocationLink from '../components/LocationLink.svelte';
  import Pane from '../components/Pane.svelte';
  import Prose from '../components/Prose.svelte';
  import RelatedLocations from '../components/RelatedLocations.svelte';
  import SeverityMark from '../components/SeverityMark.svelte';
  import FileBar from '../source/FileBar.svelte';
  import SourceText from '../source/SourceText.svelte';
  import { hrefOf } from '../state/routes.ts';
  import CallSummary from '../try/CallSummary.svelte';
  import RuleHelp from './RuleHelp.svelte';
  import type { ShownFinding } from './shown.ts';

  const STANDING_NOTES = { open: '', suppressed: 'suppressed in the source', baselined: 'in the baseline' };

  const { finding, page }: ShownFinding = $props();
  const { key } = $derived(finding);

  /** A refresh that keeps the finding does not scroll back to it. */
  const target = $derived.by(() => {
    void key;
    return untrack(() => finding);
  });
</script>

<section class="fill" aria-label="Finding" data-pane tabindex="-1">
  <FileBar at={finding}><span class="mono clip"><LocationLink at={finding} /></span></FileBar>
  <div class="message {finding.severity}">
    <div class="row small">
      <SeverityMark severity={finding.severity} spoken={false} /><strong>{finding.severity}</strong>
      <span class="muted">{finding.rule}</span>
      {#if STANDING_NOTES[finding.standing]}<span class="chip">{STANDING_NOTES[finding.standing]}</span>{/if}
    </div>
    <h2><Prose text={finding.message} /></h2>
    <RelatedLocations locations={finding.related.slice(0, 4)} />
  </div>
  {#if page}<SourceText {page} {target} marked={finding} />{/if}
</section>
<Pane name="explanation" label="Explanation" side="right" initial="clamp(290px, 22vw, 520px)">
  <div class="sections">
    {#if finding.call}<CallSummary call={finding.call} verdict={false} />{/if}
    {#if finding.help}
      <div class="stack">
        <div class="row">
          <h2 class="mono clip">{finding.rule}</h2>
          <a class="end small" href={hrefOf('settings', { rule: finding.rule })}>Change severity</a>
        </div>
        <RuleHelp help={finding.help} />
      </div>
    {/if}
    {#if finding.standing === 'open'}
      <div class="stack">
        <h2>If this one is meant</h2>
        <p class="muted">End its line with</p>
        <pre class="code-block"># bindscope-disable-line <span>{finding.rule}</span></pre>
      </div>
    {/if}
  </div>
</Pane>

<style>
  .message {
    display: grid;
    flex: none;
    gap: 3px;
    padding: 10px 16px 12px;
    border-bottom: 1px solid var(--line);
    background: var(--panel);
    overflow-wrap: anywhere;
  }
  h2:not(.stack *) {
    font-size: 14px;
    font-weight: 450;
  }
  strong {
    text-transform: capitalize;
  }
  .error strong {
    color: var(--error);
  }
  .warning strong {
    color: var(--warning);
  }
  pre {
    user-select: all;
  }
  /* It moves to the next line whole, unless it is longer than that. */
  pre span {
    display: inline-block;
  }
</style>
