// SARIF 2.1.0, for code scanning in GitHub, Azure DevOps and editors.
import { version } from '../../package.json';
import { fingerprints } from '../project/fingerprint.ts';
import type { Project } from '../project/project.ts';
import { RULES } from '../rules/all.ts';
import type { Example, Rule } from '../rules/rule.ts';
import type { Place } from '../text/span.ts';
import { withoutControls } from './controls.ts';
import { fenced } from './markdown-text.ts';
import { rangeOf } from './places.ts';
import type { Subject } from './subject.ts';

const LEVELS = { error: 'error', warning: 'warning', hint: 'note' } as const;

export function writeSarif({ project, files, findings }: Subject): string {
  const used = new Set(findings.map(({ rule }) => rule));
  const rules = RULES.filter(({ id }) => used.has(id));
  const prints = fingerprints(project);
  const results = findings.map((finding) => ({
    ruleId: finding.rule,
    ruleIndex: rules.findIndex(({ id }) => id === finding.rule),
    level: LEVELS[finding.severity],
    message: messageOf(finding.message),
    locations: [locationOf(project, finding)],
    relatedLocations: finding.related.map((place, id) => ({
      id,
      ...locationOf(project, place),
      message: messageOf(place.label),
    })),
    partialFingerprints: { 'bindscope/v1': prints.get(finding) },
  }));

  const notice = (level: string, text: string, file: string | null) => ({
    level,
    message: messageOf(text),
    locations: file === null ? [] : [{ physicalLocation: { artifactLocation: artifactOf(file) } }],
  });
  const notices = [
    ...files.flatMap(({ path, skipped }) => (skipped === null ? [] : notice('warning', `Skipped: ${skipped}`, path))),
    ...project.crashes.map(({ rule, file, message }) =>
      notice('error', `${rule ?? 'The analysis'} crashed: ${message}`, file),
    ),
  ];
  const run = {
    tool: { driver: { name: 'Bindscope', version, rules: rules.map(describe) } },
    invocations: [{ executionSuccessful: project.crashes.length === 0, toolExecutionNotifications: notices }],
    columnKind: 'utf16CodeUnits',
    results,
  };
  const log = { $schema: 'https://json.schemastore.org/sarif-2.1.0.json', version: '2.1.0', runs: [run] };
  return `${JSON.stringify(log, null, 2)}\n`;
}

function describe({ id, severity, help: { what, why, bad, good } }: Rule) {
  const helpWith = (quote: (code: string) => string) => {
    const show = (example: Example) =>
      typeof example === 'string'
        ? [quote(example)]
        : Object.entries(example).flatMap(([path, code]) => [`${path}:`, quote(code)]);
    return [what, why, 'Wrong:', ...show(bad), 'Right:', ...show(good)].join('\n\n');
  };
  return {
    id,
    name: id.replace(/(?:^|-)(.)/g, (_, letter: string) => letter.toUpperCase()),
    shortDescription: { text: what },
    fullDescription: { text: `${what} ${why}` },
    help: { text: helpWith((code) => code.trim()), markdown: helpWith((code) => fenced(code.trim(), 'powershell')) },
    defaultConfiguration: { level: LEVELS[severity] },
  };
}

/** Even in SARIF's plain text, `{0}` is a placeholder and `[text](address)` a link. */
function messageOf(text: string): { text: string } {
  const plain = text.replace(/\{\d+\}/g, '{$&}');
  return { text: plain.includes('](') ? plain.replace(/[[\]\\]/g, '\\$&') : plain };
}

function locationOf(project: Project, place: Place) {
  const { line, column, endLine, endColumn } = rangeOf(project, place);
  const region = { startLine: line, startColumn: column, endLine, endColumn };
  return { physicalLocation: { artifactLocation: artifactOf(place.file), region } };
}

function artifactOf(path: string) {
  return { uri: withoutControls(path).split('/').map(encodeURIComponent).join('/'), uriBaseId: '%SRCROOT%' };
}
