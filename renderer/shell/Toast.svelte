<script lang="ts">
  import Icon from '../components/Icon.svelte';
  import SeverityMark from '../components/SeverityMark.svelte';
  import { toasts } from '../state/toasts.svelte.ts';
</script>

<div aria-live="polite">
  {#if toasts.current}
    <div class="toast row" role={toasts.current.isError ? 'alert' : 'status'}>
      {#if toasts.current.isError}<SeverityMark severity="error" />{:else}<Icon name="check" />{/if}
      <p>{toasts.current.text}</p>
      <button class="icon-button" aria-label="Dismiss" onclick={() => toasts.dismiss()}><Icon name="close" /></button>
    </div>
  {/if}
</div>

<style>
  .toast {
    position: fixed;
    z-index: 20;
    right: 16px;
    bottom: 40px;
    max-width: 520px;
    gap: 10px;
    padding: 6px 6px 6px 14px;
    border: 1px solid var(--line-strong);
    border-radius: 8px;
    background: var(--raised);
    box-shadow: var(--shadow);
    overflow-wrap: anywhere;
  }
</style>
