// The commands of the modules that come with Windows, such as ScheduledTasks. Only their names are known.
import { WINDOWS_MODULES } from './data/windows.ts';

let modules: Map<string, string> | undefined;

/** The module that has a command of this lower-case name. */
export function windowsModuleOf(key: string): string | undefined {
  if (!key.includes('-')) return undefined;
  return (modules ??= indexModules()).get(key);
}

function indexModules(): Map<string, string> {
  const index = new Map<string, string>();
  for (const [module, keys] of WINDOWS_MODULES) keys.split(' ').forEach((key) => index.set(key, module));
  return index;
}
