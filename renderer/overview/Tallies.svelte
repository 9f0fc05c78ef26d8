<script lang="ts">
  import type { Tally } from '../../contract/views/findings.ts';
  import { SEVERITIES } from '../../core/rules/finding.ts';
  import { figure } from '../components/figure.ts';
  import SeverityMark from '../components/SeverityMark.svelte';

  const { tally }: { tally: Tally } = $props();
</script>

<span class="tallies row end number">
  {#each SEVERITIES.filter((severity) => tally[severity] > 0) as severity (severity)}
    <span class="row">{figure(tally[severity])}<SeverityMark {severity} /></span>
  {/each}
</span>

<style>
  .tallies {
    gap: 12px;
  }
</style>
