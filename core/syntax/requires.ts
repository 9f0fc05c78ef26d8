import type { Span } from '../text/span.ts';
import { sameName } from '../text/words.ts';
import { readCommand } from './commands.ts';
import { checkModuleSpecification } from './module-specifications.ts';
import { BROKEN, Scanner, TOO_DEEP } from './scanner.ts';
import type { Command, CommandParameter, Expression, Requires } from './tree.ts';
import { commaItems } from './walk.ts';

const DIRECTIVE = '#requires';
const OPTIONS = ['shellid', 'pssnapin', 'version', 'psedition', 'assembly', 'modules', 'runasadministrator'];

/** Gathers the `#requires` lines among the comments that were read. */
export function readRequires(s: Scanner): Requires {
  const requires: Requires = { version: null, editions: [], modules: [] };
  for (const comment of s.comments) {
    if ((s.text.charCodeAt(comment.start + 1) | 32) !== DIRECTIVE.charCodeAt(1)) continue;
    if (s.text.slice(comment.start, comment.start + DIRECTIVE.length).toLowerCase() !== DIRECTIVE) continue;
    const line = readLine(s, comment);
    if (line) readOptions(s, line, requires);
  }
  return requires;
}

/** After its `#`, the line has the form of a command. */
function readLine(s: Scanner, { start, end }: Span): Command | null {
  const inner = new Scanner(s.text, s.grammar);
  inner.position = start + 1;
  inner.end = end;
  try {
    const line = readCommand(inner);
    if (line.name.end === start + DIRECTIVE.length && inner.problems.length === 0) return line;
  } catch (thrown) {
    if (thrown !== BROKEN && thrown !== TOO_DEEP) throw thrown;
  }
  reportMalformed(s, { start, end });
  return null;
}

function readOptions(s: Scanner, { elements }: Command, requires: Requires): void {
  const isSnapIn = elements.some((element) => element.kind === 'CommandParameter' && optionOf(element) === 'pssnapin');
  for (let index = 0; index < elements.length; index++) {
    const element = elements[index];
    if (!element) continue;
    const option = element.kind === 'CommandParameter' ? optionOf(element) : undefined;
    if (element.kind !== 'CommandParameter' || !option) return reportMalformed(s, element);
    if (option === 'runasadministrator') {
      if (element.value) s.reportAt(element, '-RunAsAdministrator takes no value. Remove it.');
      continue;
    }
    const value = element.value ?? elements[++index];
    if (!value || value.kind === 'CommandParameter') return s.reportAt(element, `Add a value after -${element.name}.`);

    const items = commaItems(value);
    if (option === 'version' && !isSnapIn) readVersion(s, value, requires);
    else if (option === 'psedition') for (const item of items) readEdition(s, item, requires);
    else if (option === 'modules') for (const item of items) readModule(s, item, requires);
  }
}

function optionOf({ name }: CommandParameter): string | undefined {
  return OPTIONS.find((option) => option.startsWith(name.toLowerCase()));
}

function readVersion(s: Scanner, value: Expression, requires: Requires): void {
  const version = value.kind === 'String' ? value.value : s.text.slice(value.start, value.end);
  if (!/^\d+(\.\d+){0,3}$/.test(version)) s.reportAt(value, 'Give the version as numbers, such as 5.1.');
  else if (requires.version !== null && Number.parseFloat(requires.version) !== Number.parseFloat(version))
    s.reportAt(value, 'The file already requires another version. Keep one.');
  else requires.version = version;
}

function readEdition(s: Scanner, item: Expression, requires: Requires): void {
  if (item.kind !== 'String' || !/^(core|desktop)$/i.test(item.value)) {
    s.reportAt(item, 'The edition is either Core or Desktop.');
  } else if (requires.editions.some((edition) => sameName(edition, item.value))) {
    s.reportAt(item, 'The file already requires this edition. Keep one.');
  } else requires.editions.push(item.value);
}

function readModule(s: Scanner, item: Expression, requires: Requires): void {
  if (item.kind === 'String' || item.kind === 'Hashtable') {
    const name = item.kind === 'String' ? item.value : checkModuleSpecification(s, item);
    const specification = item.kind === 'Hashtable' ? item : null;
    if (name !== undefined) requires.modules.push({ start: item.start, end: item.end, name, specification });
  } else if (item.kind !== 'Number' && item.kind !== 'Paren') {
    s.reportAt(item, "Give a module's name, or @{ ModuleName = '…'; ModuleVersion = '…' }, with no variables.");
  }
}

function reportMalformed(s: Scanner, span: Span): void {
  const remedy = "For a plain comment, put a space after '#'.";
  s.reportAt(span, `#requires takes -Version, -PSEdition, -Modules or -RunAsAdministrator. ${remedy}`);
}
