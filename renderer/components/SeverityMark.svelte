<!-- @component Each severity has a shape of its own, so that colour is never all that tells them apart. -->
<script lang="ts">
  import type { Severity } from '../../core/rules/finding.ts';

  /** `spoken`: no text beside it names the severity. */
  const { severity, spoken = true }: { severity: Severity; spoken?: boolean } = $props();
</script>

<svg width="10" height="10" viewBox="0 0 10 10" role="img" aria-label={severity} aria-hidden={!spoken}>
  {#if severity === 'error'}
    <circle cx="5" cy="5" r="4" fill="var(--error)" />
  {:else if severity === 'warning'}
    <path d="M5 0.5 10 9.5H0Z" fill="var(--warning-mark)" />
  {:else}
    <rect x="1.75" y="1.75" width="6.5" height="6.5" rx="1" fill="none" stroke="var(--muted)" stroke-width="1.3" />
  {/if}
</svg>

<style>
  svg {
    flex: none;
  }
</style>
