<script lang="ts">
  import type { Snippet } from 'svelte';
  import { dialogs } from '../state/dialogs.svelte.ts';
  import Icon from './Icon.svelte';

  interface Props {
    title: string;
    /** It shows no heading of its own. */
    bare?: boolean;
    children: Snippet;
    footer?: Snippet;
  }

  const { title, bare = false, children, footer }: Props = $props();

  function modal(dialog: HTMLDialogElement) {
    const opener = document.activeElement;
    dialog.showModal();
    dialog.querySelector<HTMLElement>('[data-first-focus]')?.focus();
    return () => {
      if (opener instanceof HTMLElement && document.activeElement === document.body) opener.focus();
    };
  }
</script>

<dialog
  aria-label={title}
  {@attach modal}
  oncancel={() => dialogs.close()}
  onpointerdown={({ target, currentTarget }) => target === currentTarget && dialogs.close()}
>
  {#if !bare}
    <div class="toolbar">
      <h2>{title}</h2>
      <button class="icon-button end" aria-label="Close" onclick={() => dialogs.close()}><Icon name="close" /></button>
    </div>
  {/if}
  {@render children()}
  {#if footer}<div class="footer row">{@render footer()}</div>{/if}
</dialog>

<style>
  dialog {
    width: min(640px, 92vw);
    max-height: 82vh;
    flex-direction: column;
    padding: 0;
    border: 1px solid var(--line-strong);
    border-radius: 10px;
    margin-top: 9vh;
    background: var(--page);
    box-shadow: var(--shadow);
    color: inherit;
  }
  dialog[open] {
    display: flex;
  }
  dialog::backdrop {
    background: #10121a47;
  }
  h2 {
    font-size: 14px;
  }
  .footer {
    justify-content: end;
    gap: 8px;
    padding: 10px 16px;
    border-top: 1px solid var(--line);
    background: var(--panel);
  }
</style>
