<script lang="ts">
  import type { Example, RuleHelp } from '../../core/rules/rule.ts';
  import OutcomeMark from '../components/OutcomeMark.svelte';
  import Prose from '../components/Prose.svelte';

  const { help }: { help: RuleHelp } = $props();

  /** A declaration is long and has no spaces, so its lines may also break after an opening or an attribute. */
  const pieces = (code = '') => code.trim().split(/(?<=\(|\)\])(?=[\w[])/);
</script>

{#snippet example(title: string, outcome: 'binds' | 'fails', code: Example)}
  <div class="example">
    <p class="row muted small"><span class="row" aria-hidden="true"><OutcomeMark {outcome} /></span>{title}</p>
    {#each typeof code === 'string' ? [['', code]] : Object.entries(code) as [path, text] (path)}
      <pre class="code-block">{#if path}<span class="muted"># {path}</span><br
          />{/if}{#each pieces(text) as piece, index (index)}{piece}<wbr />{/each}</pre>
    {/each}
  </div>
{/snippet}

<p><Prose text={help.what} /></p>
<p class="muted"><Prose text={help.why} /></p>
{@render example('Instead of', 'fails', help.bad)}
{@render example('Write', 'binds', help.good)}

<style>
  .example {
    display: grid;
    gap: 4px;
    grid-template-columns: minmax(0, 1fr);
  }
  pre {
    font-size: 11.5px;
    text-indent: 6ch hanging each-line;
  }
</style>
