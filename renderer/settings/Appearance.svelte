<script lang="ts">
  import { EDITOR_NAMES } from '../../contract/host.ts';
  import Segments from '../components/Segments.svelte';
  import { preferences } from '../state/preferences.svelte.ts';
  import Setting from './Setting.svelte';

  const THEMES = [
    { value: 'system', label: 'As the system' },
    { value: 'light', label: 'Light' },
    { value: 'dark', label: 'Dark' },
  ] as const;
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
    <option value="auto">Whichever is installed</option>
    {#each Object.entries(EDITOR_NAMES) as [value, label] (value)}<option {value}>{label}</option>{/each}
  </select>
</Setting>
