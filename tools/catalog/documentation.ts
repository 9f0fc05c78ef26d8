// Takes the facts about commands from one version's folder of MicrosoftDocs/PowerShell-Docs.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { CommandEntry, ParameterEntry, SetEntry } from '../../core/catalog/entries.ts';
import { sameName } from '../../core/text/words.ts';
import { isAddedByPowerShell, readSyntax, supportsOf, type SyntaxItem } from './syntax-line.ts';
import { typeName } from './type-names.ts';

export interface DocumentedCommand extends CommandEntry {
  parameters: DocumentedParameter[];
  /** On Windows. */
  commandAliases: string[];
}

export interface DocumentedParameter extends ParameterEntry {
  accepted: string[];
  /** The version that its description says added it. */
  since: number | null;
}

/** Modules that are updated apart from PowerShell, or are scripts that the pages describe too loosely. */
const LEFT_OUT = /^(PSReadLine|PSDiagnostics|ISE|PSWorkflowUtility|.*\.ODataUtils|.*\.Operation\.Validation)$/;

export function readDocumentation(folder: string): DocumentedCommand[] {
  return readdirSync(folder)
    .filter((module) => !LEFT_OUT.test(module))
    .flatMap((module) =>
      readdirSync(join(folder, module))
        .filter((file) => /^\w+-\w+\.md$/.test(file))
        .map((file) => readPage(readFileSync(join(folder, module, file), 'utf8').replaceAll('\r', ''), module)),
    );
}

function readPage(page: string, module: string): DocumentedCommand {
  const name = /^# (\S+)/m.exec(page)?.[1] as string;
  const headings = subsections(page, 'SYNTAX').map(([heading, body]) => ({
    name: heading.split(' ')[0] as string,
    isDefault: /\(default\)/i.test(heading),
    items: readSyntax(/```\w*\n([^`]*(?:`[^`]+)*)```/.exec(body)?.[1] ?? ''),
  }));
  const described = subsections(page, 'PARAMETERS').filter(([heading]) => heading.startsWith('-'));
  const all = described.map(([heading, body]) => readParameter(heading.slice(1).trim(), body, headings));
  const supports = supportsOf(all.map((parameter) => parameter.name));
  const defaultSet = headings.find(({ isDefault }) => isDefault)?.name;
  return {
    name,
    module,
    kind: 'cmdlet',
    defaultSet: defaultSet === 'All' ? undefined : defaultSet,
    supports,
    parameters: all.filter((parameter) => !isAddedByPowerShell(parameter.name, supports)),
    commandAliases: [...(/^aliases:\n((?: +- .*\n)+)/m.exec(page)?.[1] ?? '').matchAll(/- ['"]?([^'"\s]+)/g)].map(
      (match) => match[1] as string,
    ),
  };
}

function readParameter(
  name: string,
  body: string,
  lines: { name: string; items: SyntaxItem[] }[],
): DocumentedParameter {
  const facts = body.slice(body.lastIndexOf('```yaml'));
  const fact = (key: string) => new RegExp(`^${key}:(.*)$`, 'mi').exec(facts)?.[1]?.trim() ?? '';
  const list = (key: string) =>
    fact(key)
      .split(/\s*,\s*/)
      .filter((item) => item && item !== '[]');
  const input = fact('Accept pipeline input');
  const setNames = list('Parameter Sets').map((set) => (set === '(All)' ? undefined : set));

  const sets = (setNames.length > 0 ? setNames : [undefined]).map((set): SetEntry => {
    // The block has one answer for all sets, so a syntax line that shows the parameter as optional overrules it.
    const shown = lines
      .filter((line) => set === undefined || line.name === set)
      .flatMap(({ items }) => items.filter((item) => sameName(item.name, name)));
    const required = /^True(?: \(([^)]*)\))?/.exec(fact('Required'));
    const requiredHere = required !== null && (required[1]?.split(', ').includes(set ?? '') ?? true);
    return {
      name: set,
      mandatory: requiredHere && shown.every((item) => item.mandatory),
      position: /^\d+$/.test(fact('Position')) ? Number(fact('Position')) : undefined,
      fromPipeline: /^True.*ByValue/.test(input),
      byPropertyName: /^True.*ByPropertyName/.test(input),
    };
  });
  const since = /This parameter (?:was|is) (?:added|introduced) in\s+PowerShell\s+([67]\.\d)/.exec(body)?.[1];
  return {
    name,
    type: typeName(fact('Type')),
    aliases: list('Aliases'),
    sets,
    accepted: list('Accepted values'),
    since: since ? Number(since) : null,
  };
}

function subsections(page: string, title: string): [heading: string, body: string][] {
  const section = page.split(/^## /m).find((text) => text.toUpperCase().startsWith(title)) ?? '';
  return section
    .split(/^### /m)
    .slice(1)
    .map((text) => [text.slice(0, text.indexOf('\n')), text]);
}
