import { join } from 'node:path';
import type { Project } from '../../../core/project/project.ts';
import type { Finding } from '../../../core/rules/finding.ts';
import { excerpt } from './excerpt.ts';
import { shownPlace, wayFrom } from './places.ts';
import type { Style } from './style.ts';
import { printable } from './text.ts';

export interface Scene {
  root: string;
  project: Project;
  style: Style;
  env: NodeJS.ProcessEnv;
}

/** `status` says why the finding does not count, as "suppressed". */
type FindingFormat = (finding: Finding, scene: Scene, status?: string) => string;

export const FINDING_FORMATS: Record<'text' | 'short' | 'github', FindingFormat> = {
  text: (finding, scene, status) => [headline(finding, scene, status), ...details(finding, scene), ''].join('\n'),
  short: headline,
  github: annotation,
};

function headline(finding: Finding, scene: Scene, status?: string): string {
  const { style } = scene;
  const { severity, message, rule } = finding;
  const label = status ? style.faint(`${status} ${severity}:`) : style[severity](`${severity}:`);
  return `${style.strong(`${shownPlace(finding, scene)}:`)} ${label} ${printable(message)} ${style.faint(`[${rule}]`)}`;
}

function details(finding: Finding, scene: Scene): string[] {
  const { project, style } = scene;
  const lines = project.files.get(finding.file)?.lines;
  return [
    ...(lines ? excerpt(lines, finding, style[finding.severity], style) : []),
    ...finding.related.map(
      (related) => `     ${style.faint('=')} ${printable(related.label)}: ${shownPlace(related, scene)}`,
    ),
  ];
}

/** A workflow command, which GitHub shows beside the line in a pull request. */
function annotation(finding: Finding, scene: Scene, status?: string): string {
  const { root, project, env } = scene;
  const lines = project.files.get(finding.file)?.lines;
  const [start, end] = [lines?.positionOf(finding.start), lines?.positionOf(finding.end)];
  const path = join(root, finding.file);
  const properties = {
    file: wayFrom(env.GITHUB_WORKSPACE ?? process.cwd(), path) ?? path,
    line: start?.line,
    endLine: end?.line,
    // GitHub refuses columns on a span of several lines.
    ...(start?.line === end?.line && { col: start?.column, endColumn: end?.column }),
    title: `Bindscope: ${finding.rule}`,
  };
  const list = Object.entries(properties).map(([name, value]) => `${name}=${escaped(String(value), /[%:,]/g)}`);
  const level = status || finding.severity === 'hint' ? 'notice' : finding.severity;
  // The log shows only the message, so the place is repeated there.
  const message = `${shownPlace(finding, scene)}: ${status ? `(${status}) ` : ''}${finding.message}`;
  return `::${level} ${list.join(',')}::${escaped(message, /%/g)}`;
}

function escaped(text: string, special: RegExp): string {
  return printable(text).replace(special, (char) => encodeURIComponent(char));
}
