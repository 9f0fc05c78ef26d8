import { RULES } from '../../core/rules/all.ts';
import type { Example, Rule } from '../../core/rules/rule.ts';
import { settingsSchema } from '../../core/settings/schema.ts';
import { compareText } from '../../core/text/words.ts';

/** Their text by path. */
export function generatedFiles(): Map<string, string> {
  const rules = RULES.toSorted((a, b) => compareText(a.id, b.id));
  return new Map([
    ['docs/rules.md', reference(rules)],
    ['schemas/settings.schema.json', `${JSON.stringify(settingsSchema(rules), null, 2)}\n`],
  ]);
}

const INTRODUCTION = `<!-- Written by \`npm run generate\` from each rule's help. Edit the rule, not this page. -->

# Rules

\`bindscope rules ID\` prints the same help. [Settings](settings.md) says how to change a severity or suppress a finding.

| severity | promise |
| --- | --- |
| error | PowerShell refuses this whenever the line is reached, on every version that the project targets |
| warning | it runs, or fails only on some calls, and almost surely not as its author meant |
| hint | advice, shown only on request |

Where a fact can't be known without running the script, there is no finding.
`;

function reference(rules: readonly Rule[]): string {
  const rows = rules.map(
    ({ id, severity, help }) => `| [${id}](#${id}) | ${severity} | ${prose(help.what).replaceAll('|', '\\|')} |`,
  );
  const index = ['| rule | severity | finds |', '| --- | --- | --- |', ...rows].join('\n');
  return `${[INTRODUCTION.trimEnd(), index, ...rules.flatMap(section)].join('\n\n')}\n`;
}

function section({ id, severity, help }: Rule): string[] {
  return [
    `## ${id}`,
    `**${severity}.** ${prose(help.what)}`,
    prose(help.why),
    'Reported:',
    ...blocks(help.bad),
    'Fine:',
    ...blocks(help.good),
  ];
}

/** Help is plain text but for its backticks. */
function prose(text: string): string {
  return text.replace(/`[^`]*`|[\\*_<[]/g, (match) => (match.length > 1 ? match : `\\${match}`));
}

function blocks(example: Example): string[] {
  const block = (path: string, code: string) =>
    `\`\`\`${/\.(?:bat|cmd)$/i.test(path) ? 'bat' : 'powershell'}\n${code.trim()}\n\`\`\``;
  if (typeof example === 'string') return [block('', example)];
  return Object.entries(example).map(([path, code]) => `\`${path}\`\n${block(path, code)}`);
}
