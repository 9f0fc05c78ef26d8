import { findOnPath, launch, windowsProgram, type Machine } from '../system/programs.ts';

/** The address has been printed, so the user loses nothing if this fails. */
export function openBrowser(address: string, machine: Machine): void {
  const [program, ...args] = browserCommand(machine);
  if (program) launch(program, [...args, address]).catch(() => undefined);
}

function browserCommand(machine: Machine): string[] {
  const { platform, env } = machine;
  if (env.BROWSER) return env.BROWSER === 'none' ? [] : [env.BROWSER];
  if (platform === 'darwin') return ['/usr/bin/open'];
  if (platform === 'win32') return [windowsProgram('rundll32.exe', machine), 'url.dll,FileProtocolHandler'];
  const opener = findOnPath('wslview', machine) ?? (hasDisplay(machine) ? findOnPath('xdg-open', machine) : undefined);
  return opener ? [opener] : [];
}

export function hasDisplay({ platform, env }: Machine): boolean {
  return platform === 'win32' || platform === 'darwin' || Boolean(env.DISPLAY || env.WAYLAND_DISPLAY);
}
