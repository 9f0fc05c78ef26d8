// Random folders of scripts and modules. Each function reports which definition it is, and each call where it stands.
import fc from 'fast-check';

export type Folder = Record<string, string>;

const NAMES = ['Get-Ash', 'Get-Birch', 'Get-Cedar', 'Get-Damson', 'Get-Elm'];
const SCRIPTS = ['one.ps1', 'lib/two.ps1', 'lib/three.ps1', 'lib/deep/four.ps1'];
const MODULES = ['Alpha', 'Beta'];
const NOTE = "[AppDomain]::CurrentDomain.GetData('seen').Enqueue";

export function generateFolders(seed: number, count: number, withPrivate = true): Folder[] {
  const dice = fc.array(fc.noBias(fc.nat(9999)), { minLength: 1500, maxLength: 1500 });
  return fc.sample(dice, { seed, numRuns: count }).map((rolls) => new Writer(rolls, withPrivate).folder());
}

interface Context {
  file: string;
  /** A file loads only later ones, and a function calls only later names, so nothing recurses. */
  scripts: string[];
  modules: string[];
  names: string[];
  depth: number;
}

class Writer {
  readonly #rolls: number[];
  readonly #withPrivate: boolean;
  readonly #files: Folder = {};
  #blocks = 0;

  constructor(rolls: number[], withPrivate: boolean) {
    this.#withPrivate = withPrivate;
    this.#rolls = rolls;
  }

  folder(): Folder {
    this.#file({ file: 'main.ps1', scripts: SCRIPTS, modules: MODULES, names: NAMES, depth: 0 }, 6 + this.#roll(8));
    return this.#files;
  }

  #roll(sides: number): number {
    return (this.#rolls.pop() ?? 0) % sides;
  }

  #pick<T>(items: readonly T[]): T {
    return items[this.#roll(items.length)] as T;
  }

  #some(items: readonly string[]): string {
    return `@(${items
      .filter(() => this.#roll(2))
      .map((item) => `'${item}'`)
      .join(', ')})`;
  }

  #file(context: Context, length: number, last: string[] = []): void {
    this.#files[context.file] = '';
    const lines = [...this.#statements(context, length), ...last];
    this.#files[context.file] = lines
      .map((line, index) => line.replaceAll('HERE', `${context.file}:${index + 1}`))
      .join('\n');
  }

  #statements(context: Context, length: number): string[] {
    return Array.from({ length }, () => this.#statement(context)).flat();
  }

  #statement(context: Context): string[] {
    const roll = this.#roll(100);
    const inner = { ...context, depth: context.depth + 1 };
    const block = (open: string, close: string, within = inner) => [
      open,
      ...this.#statements(within, 1 + this.#roll(3)),
      close,
    ];
    if (context.names.length === 0) return [];
    if (roll < 36 || (context.depth > 2 && roll >= 60)) return this.#call(context);
    if (roll < 60) return this.#definition(inner);
    if (roll < 74) return this.#scriptLoad(context);
    if (roll < 83) return this.#import(context);
    if (roll < 86) return block('& {', '}');
    if (roll < 88) return block('. {', '}');
    if (roll < 90) return block('1 | ForEach-Object {', '}');
    if (roll < 92) return block(this.#pick(['try {', 'foreach ($round in 1) { try {']), '} finally {}').map(closeLoop);
    if (roll < 93) return block('Invoke-Command {', this.#pick(['}', '} -NoNewScope']));
    if (roll < 94) return block('1 | ForEach-Object -Parallel {', '}', { ...inner, scripts: [], modules: [] });
    if (roll < 97) {
      const variable = `$block${this.#blocks++}`;
      return [...block(`${variable} = {`, '}'), ...this.#call(context), `${this.#pick(['.', '&'])} ${variable}`];
    }
    const [name, ...later] = context.names.slice(this.#roll(context.names.length));
    return later.length ? [`Set-Alias ${name} ${this.#pick(later)}`] : [];
  }

  #call({ names }: Context): string[] {
    const operator = this.#pick(['', '', '', '', '', '', '& ', '. ']);
    // A catch that names the exception would be read as the script's own test for the command.
    const isMissing = "$_.CategoryInfo.Reason -eq 'CommandNotFoundException'";
    return [
      `try { ${operator}${this.#pick(names)} 'HERE' } catch { if (${isMissing}) { ${NOTE}('HERE=none') } else { throw } }`,
    ];
  }

  #definition(context: Context): string[] {
    const [name, ...later] = context.names.slice(this.#roll(context.names.length));
    const prefix = this.#pick([
      '',
      '',
      '',
      '',
      '',
      '',
      '',
      '',
      'script:',
      'global:',
      this.#withPrivate ? 'private:' : '',
    ]);
    // What a function loads could call it again.
    const body =
      context.depth > 2 ? [] : this.#statements({ ...context, names: later, scripts: [], modules: [] }, this.#roll(3));
    return [`function ${prefix}${name}($Site) { ${NOTE}("$Site=HERE")`, ...body, '}'];
  }

  #scriptLoad(context: Context): string[] {
    if (context.scripts.length === 0) return [];
    const [file = '', ...later] = context.scripts.slice(this.#roll(context.scripts.length));
    if (!(file in this.#files)) {
      this.#file({ file, scripts: later, modules: [], names: NAMES, depth: 0 }, 1 + this.#roll(5));
    }
    const path = routeFrom(context.file, file);
    const leaf = file.slice(file.lastIndexOf('/') + 1);
    const operator = this.#pick(['.', '.', '.', '&']);
    return this.#pick([
      [`${operator} "$PSScriptRoot/${path}"`],
      [`${operator} $PSScriptRoot\\${path.replaceAll('/', '\\')}`],
      [`${operator} (Join-Path $PSScriptRoot '${path}')`],
      [`$here = Split-Path -Parent $PSCommandPath`, `${operator} ([IO.Path]::Combine($here, '${path}'))`],
      [`${operator} (Resolve-Path ('{0}/{1}' -f $PSScriptRoot, '${path}.old' -replace '\\.old$'))`],
      [
        `Get-ChildItem "$PSScriptRoot/${routeFrom(context.file, '')}" -Recurse -Filter ${leaf} | ForEach-Object { ${operator} $_.FullName }`,
      ],
      [`foreach ($item in Get-ChildItem "$PSScriptRoot/${path.slice(0, -1)}*") { ${operator} $item.FullName }`],
    ]);
  }

  #import(context: Context): string[] {
    if (context.modules.length === 0) return [];
    const [name = '', ...later] = context.modules.slice(this.#roll(context.modules.length));
    const file = `${name}/${name}.psm1`;
    if (!(file in this.#files)) this.#module(name, file, later);
    const option = this.#pick(['', '', '', '', ' -Scope Local', ' -Global', ` -Function ${this.#pick(NAMES)}`]);
    return [`Import-Module "$PSScriptRoot/${routeFrom(context.file, name)}"${option}`];
  }

  #module(name: string, file: string, modules: string[]): void {
    const exporting = this.#pick([
      [],
      [],
      [`Export-ModuleMember -Function ${this.#some(NAMES)}`],
      ['Export-ModuleMember -Function Get-*r* -Alias *'],
      ['Export-ModuleMember -Alias *'],
    ]);
    this.#file({ file, scripts: SCRIPTS.slice(2), modules, names: NAMES, depth: 0 }, 3 + this.#roll(5), exporting);
    if (this.#roll(2)) return;
    const list = this.#pick([
      '',
      `FunctionsToExport = ${this.#some(NAMES)}`,
      "FunctionsToExport = '*'",
      "FunctionsToExport = 'Get-*h'; AliasesToExport = @()",
    ]);
    this.#files[`${name}/${name}.psd1`] = `@{ ModuleVersion = '1.0'; RootModule = '${name}.psm1'; ${list} }`;
  }
}

function routeFrom(from: string, to: string): string {
  return '../'.repeat(from.split('/').length - 1) + to;
}

function closeLoop(line: string, index: number, lines: string[]): string {
  return index === lines.length - 1 && lines[0]?.startsWith('foreach') ? `${line} }` : line;
}
