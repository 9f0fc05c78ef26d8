// What a name means when the project has no function for it.
import type { Catalog, CatalogCommand } from '../catalog/catalog.ts';
import { namesPester } from '../catalog/pester.ts';
import { windowsModuleOf } from '../catalog/windows.ts';
import type { Target } from '../project/project.ts';
import { cached } from '../text/groups.ts';

export const PROGRAM: Target = { kind: 'program' };
export const COMPUTED = unknown('What it calls is worked out at run time.');

const HOW_TO_EXPORT = 'that module with Export-BindscopeCatalog.ps1 and load the catalogue';
const IF_FOREIGN = `If it comes from another module, export ${HOW_TO_EXPORT}.`;
const TO_CHECK = `To check its calls, export ${HOW_TO_EXPORT}.`;
const OF_PESTER = [unknown(`It belongs to Pester. ${TO_CHECK}`)];
const UNDEFINED = [unknown(`It is not defined in this folder, and is not built in. ${IF_FOREIGN}`)];
const UNCHOSEN = [
  unknown(`This folder defines it, but nothing shows which definition, if any, the call gets. ${IF_FOREIGN}`),
];

export function unknown(reason: string): Target {
  return { kind: 'unknown', reason };
}

const PROGRAM_EXTENSION = /\.(?:exe|com|bat|cmd|sh|py|pl|rb|jar|msi|msc|cpl|vbs|js)$/;
const PROGRAMS = new Set(
  `7z adb apt apt-get arp attrib auditpol aws awk az azcopy bash bcdedit bcp brew cargo certreq certutil chcp chmod choco chown
  cmake cmd cmdkey code conda cscript curl dism diskpart dnf docker docker-compose dotnet dpkg explorer ffmpeg find findstr
  fsutil gcc gcloud gh git go gpg gpresult gpupdate gradle grep gzip helm hostname icacls id iisreset ipconfig java kubectl ln
  logman make manage-bde msbuild msiexec mstsc mvn mysql net netsh netstat nltest node notepad npm npx nslookup nuget openssl
  ping pip pip3 pnpm pnputil powercfg powershell psexec psql pwsh python python3 query quser reg regsvr32 repadmin robocopy
  route rpm rsync ruby rundll32 schtasks scp secedit sed setx sfc sh shutdown signtool sqlcmd ssh ssh-add ssh-agent
  ssh-keygen sudo svn systemctl systeminfo takeown tar taskkill tasklist terraform touch tracert uname unzip vagrant vssadmin
  w32tm wevtutil wget which whoami winget winrm wmic wscript wsl wusa xcopy yarn yum zip`.split(/\s+/),
);

export function namesProgram(key: string): boolean {
  return PROGRAMS.has(key) || (key.includes('.') && PROGRAM_EXTENSION.test(key));
}

export class Outside {
  readonly #catalog: Catalog;
  readonly #byKey = new Map<string, readonly Target[]>();
  readonly #builtIns = new Map<CatalogCommand, Target>();

  constructor(catalog: Catalog) {
    this.#catalog = catalog;
  }

  /** Everything that a lower-case name may mean, the likeliest first. The same objects each time. */
  meaningsOf(key: string, isDefinedInFolder: boolean): readonly Target[] {
    const meanings = cached(this.#byKey, key, this.#find);
    return isDefinedInFolder && (meanings === UNDEFINED || meanings === OF_PESTER) ? UNCHOSEN : meanings;
  }

  readonly #find = (key: string): readonly Target[] => {
    const alias = this.#catalog.alias(key);
    const command = this.#catalog.command(alias?.target ?? key);
    if (command) {
      // Where an alias such as `ls` or `curl` is absent, a program of that name takes other arguments.
      const isEverywhere = alias ? alias.on.length === 3 : key.includes('-');
      if (isEverywhere) return [this.#builtIn(command)];
      return alias?.on.includes('7-windows') === false && PROGRAMS.has(key)
        ? [PROGRAM]
        : [this.#builtIn(command), PROGRAM];
    }
    if (namesProgram(key)) return [PROGRAM];
    const fallback = /[-\\]/.test(key) ? undefined : this.#catalog.command(`get-${key}`);
    if (fallback) return [this.#builtIn(fallback), PROGRAM];
    const module = windowsModuleOf(key);
    if (module) return [unknown(`It belongs to Windows' module ${module}. ${TO_CHECK}`)];
    return namesPester(key) ? OF_PESTER : UNDEFINED;
  };

  #builtIn(command: CatalogCommand): Target {
    return cached(this.#builtIns, command, () => ({ kind: 'builtin', command }));
  }
}
