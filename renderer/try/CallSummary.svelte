<!-- @component A call in the source, away from its matrix: what it means, how it binds, and the way to Try a call. -->
<script lang="ts">
  import type { SourceCall } from '../../contract/views/calls.ts';
  import LocationLink from '../components/LocationLink.svelte';
  import { hrefOf, tryHref } from '../state/routes.ts';
  import { trialPane } from './pane.svelte.ts';
  import Steps from './Steps.svelte';
  import Verdict from './Verdict.svelte';

  /** `verdict`: false where a finding beside it says the same. */
  const { call, verdict = true }: { call: SourceCall; verdict?: boolean } = $props();
  const { at, target, explanation } = $derived(call);
  const name = $derived(target?.name ?? explanation?.command ?? call.text.split(/\s/, 1)[0] ?? '');
</script>

<div class="stack">
  <div class="row">
    <h2 class="mono clip">{name}</h2>
    {#if target?.assumed}<span class="chip">assumed</span>{/if}
    <a class="button end" href={tryHref(at, target?.id)} onclick={() => (trialPane.isOpen = true)}>Try this call</a>
  </div>
  {#if target?.declared}
    <p class="muted">Defined at <LocationLink at={target.declared} /></p>
  {:else if !target}
    <a href={hrefOf('scope', { file: at.file, line: at.line, focus: true, name })}>Why is it not visible here?</a>
  {/if}
  {#if explanation && verdict}<Verdict {call} {explanation} />{/if}
</div>
{#if explanation}<Steps {explanation} />{/if}
