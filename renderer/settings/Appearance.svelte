<script lang="ts">
  import type { Preferences } from '../../contract/host.ts';
  import Segments from '../components/Segments.svelte';
  import { preferences } from '../state/preferences.svelte.ts';
  import Setting from './Setting.svelte';

  const THEMES = [
    { value: 'system', label: 'As the system' },
    { value: 'light', label: 'Light' },
    { value: 'dark', label: 'Dark' },
  ] as const;
  const EDITORS: Record<Preferences['editor'], string> = {
    auto: 'Whichever is installed',
    code: 'Visual Studio Code',
    'code-insiders': 'Visual Studio Code Insiders',
    codium: 'VSCodium',
    cursor: 'Cursor',
    subl: 'Sublime Text',
    'notepad++': 'Notepad++',
  };
</script>

<Setting title="Theme" about="Kept on this machine, for every folder.">
  <Segments
    label="Theme"
    options={THEMES}
    bind:value={() => preferences.current.theme, (theme) => preferences.change({ theme })}
  />
</Setting>
<Setting title="Editor" about="Where Open in editor takes you.">
  <select
    class="field"
    aria-label="Editor"
    bind:value={() => preferences.current.editor, (editor) => preferences.change({ editor })}
  >
    {#each Object.entries(EDITORS) as [value, label] (value)}<option {value}>{label}</option>{/each}
  </select>
</Setting>
