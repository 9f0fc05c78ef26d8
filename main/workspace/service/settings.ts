import { dirname, isAbsolute, relative, sep } from 'node:path';
import type { SettingsChanges, SettingsPage } from '../../../contract/views/settings.ts';
import { RULES } from '../../../core/rules/all.ts';
import { compareText } from '../../../core/text/words.ts';
import { unpacked } from '../../system/installation.ts';
import type { Workspace } from '../workspace.ts';

export function settingsPage(workspace: Workspace): SettingsPage {
  return {
    settings: workspace.settings,
    file: workspace.settingsFile,
    baseline: { ...workspace.baselineFile, findings: workspace.baselined.size },
    exportScript: unpacked('scripts/Export-BindscopeCatalog.ps1'),
    rules: RULES.map(({ id, severity, help }) => ({ id, severity, help })).sort((a, b) => compareText(a.id, b.id)),
  };
}

/** A chosen catalogue is stored relative to the settings file, which a team shares. */
export function saveSettings(workspace: Workspace, changes: SettingsChanges): Promise<void> {
  const folder = dirname(workspace.settingsFile.path);
  const catalogs = changes.catalogs?.map((path) =>
    isAbsolute(path) ? relative(folder, path).replaceAll(sep, '/') : path,
  );
  return workspace.saveSettings(catalogs ? { ...changes, catalogs: [...new Set(catalogs)] } : changes);
}
