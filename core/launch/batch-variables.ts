// What the variables of a batch file are sure to hold, as its lines set them.
import { firstWord } from './cmd-commands.ts';
import type { CmdCommand } from './cmd-line.ts';
import { hostNamed, mayNameHost } from './host.ts';
import { HOLE_LETTER, plainText, type Letter } from './letters.ts';

/** But for one that only drops the last character of the variable. */
const SETTING = /\bset[ \t]{1,40}(?:\/[ap][ \t]{0,40})?"?([\w.$#-]+)(?![\w.$#-]|=%\1:~0,-1%)/g;

export class BatchVariables {
  /** By lower-case name. A variable that is not here is unknown. */
  readonly values = new Map<string, Letter[]>();
  /** Those that more than one line sets. After a jump, any of those lines may have run last. */
  readonly changing: ReadonlySet<string>;
  /** Some line works out the name that it sets, as `set %1=value` does. */
  readonly #setsAnyName: boolean;
  /** The names that were set since `#forgetChanging`, and since `#forgetDefaults`. */
  readonly #recent: Record<'changing' | 'defaults', string[]> = { changing: [], defaults: [] };

  constructor(text: string) {
    this.changing = setTwice(text);
    this.#setsAnyName = /\bset[ \t]{1,40}(?:\/[ap][ \t]{0,40})?"?[%!]/i.test(text);
  }

  follow(command: CmdCommand): void {
    const { text, rest } = firstWord(command.letters);
    const name = text.toLowerCase();
    if (name === 'set' || name.startsWith('set/')) this.#set(command);
    else if (name === 'endlocal') this.#forgetChanging();
    else if (name === 'call') {
      const callee = firstWord(rest).text;
      this.passJump();
      if (!callee.startsWith(':') && !hostNamed(callee)) this.#forgetDefaults();
    }
  }

  /** At a label or a `call`, any other part of the file may have run. */
  passJump(): void {
    this.#forgetChanging();
    if (this.#setsAnyName) this.#forgetDefaults();
  }

  #set({ letters, isConditional }: CmdCommand): void {
    const text = plainText(letters);
    const [head, option, quote, written] = /^\s*set\s*(\/[ap]\s*)?("?)([^=\s"]+?)\s*[-+*/]?=/i.exec(text) ?? [];
    if (!head || !written) return;
    if (written.includes(HOLE_LETTER)) return this.#forgetDefaults();
    const name = written.toLowerCase();
    const close = quote ? text.lastIndexOf('"') : -1;
    const value = letters.slice(head.length, close >= head.length ? close : undefined);
    if (option || (isConditional && !dropsBackslash(value, this.values.get(name)))) {
      // `set /a` takes a list of assignments.
      const others = /a/i.test(option ?? '') ? text.toLowerCase().match(/(?<=,\s?)\w+/g) : null;
      for (const each of [name, ...(others ?? [])]) this.values.delete(each);
      return;
    }
    this.values.set(name, value);
    this.#recent[this.changing.has(name) ? 'changing' : 'defaults'].push(name);
  }

  #forgetChanging(): void {
    for (const name of this.#recent.changing.splice(0)) this.values.delete(name);
  }

  /** Code that is not followed may set anything. What says where the scripts or PowerShell are is taken to stay. */
  #forgetDefaults(): void {
    this.#forgetChanging();
    for (const name of this.#recent.defaults.splice(0)) {
      const value = this.values.get(name) ?? [];
      if (!value.some(({ hole }) => hole?.kind === 'folder') && !mayNameHost(plainText(value)))
        this.values.delete(name);
    }
  }
}

/** As in `if "%DIR:~-1%"=="\" set "DIR=%DIR:~0,-1%"`. */
function dropsBackslash(value: readonly Letter[], earlier: readonly Letter[] | undefined): boolean {
  return earlier?.[0]?.hole?.kind === 'folder' && `${plainText(value)}\\` === plainText(earlier);
}

function setTwice(text: string): Set<string> {
  const seen = new Set<string>();
  const twice = new Set<string>();
  for (const [, name = ''] of text.toLowerCase().matchAll(SETTING)) {
    (seen.has(name) ? twice : seen).add(name);
  }
  return twice;
}
