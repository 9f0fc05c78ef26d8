// One file that needs nothing else. It is complete without its script, which only adds searching.
import { version } from '../../../package.json';
import { SEVERITIES } from '../../rules/finding.ts';
import { counted } from '../../text/words.ts';
import { commandGroups } from '../command-groups.ts';
import { countOf } from '../counts.ts';
import { Markup, markup } from '../markup.ts';
import { hasGraph, type Subject } from '../subject.ts';
import { drawGraph } from '../svg.ts';
import { commandsSection } from './commands.ts';
import { findingsSection, rulesSection } from './findings.ts';
import { overviewSection } from './overview.ts';
import { SCRIPT } from './script.ts';
import { style } from './style.ts';

/** Nothing is fetched, whatever the page may come to hold. */
const POLICY =
  "default-src 'none'; style-src 'unsafe-inline'; script-src 'unsafe-inline'; base-uri 'none'; form-action 'none'";

export function writeHtml(subject: Subject): string {
  const { kind, title, findings } = subject;
  const groups = commandGroups(subject);
  const sections = [
    kind !== 'command' && { id: 'overview', name: 'Overview', body: overviewSection(subject) },
    kind === 'command' && { id: 'commands', name: 'Command', body: commandsSection(subject, groups) },
    { id: 'findings', name: 'Findings', body: markup`${severityFilter(subject)}${findingsSection(subject)}` },
    hasGraph(subject) && { id: 'loads', name: 'Loads', body: loadsSection(subject) },
    kind === 'project' &&
      groups.length > 0 && { id: 'commands', name: 'Commands', body: commandsSection(subject, groups) },
    findings.length > 0 && { id: 'rules', name: 'Rules', body: rulesSection(subject) },
  ].filter((section) => section !== false);

  return markup`
    <!doctype html>
    <html lang="en-GB">
    <head>
      <meta charset="utf-8">
      <meta http-equiv="Content-Security-Policy" content="${POLICY}">
      <meta name="viewport" content="width=device-width,initial-scale=1">
      <title>${title} · Bindscope report</title>
      <style>${new Markup(style())}</style>
    </head>
    <body>
      <header><div>
        <h1>${title}</h1>
        <nav aria-label="Sections">${sections.map(({ id, name }) => markup`<a href="#${id}">${name}</a>`)}</nav>
        <input id="search" type="search" placeholder="Search findings and commands" aria-label="Search" hidden>
      </div></header>
      <main>
        <p id="matches" role="status"></p>
        ${sections.map(({ id, name, body }) => markup`<section id="${id}"><h2>${name}</h2>${body}</section>`)}
      </main>
      <footer>Written by Bindscope ${version}, which read the scripts and ran none of them.</footer>
      <script>${new Markup(SCRIPT)}</script>
    </body>
    </html>${'\n'}`.text;
}

function loadsSection(subject: Subject): Markup {
  return markup`
    <label class="about zoom"><input type="checkbox">Actual size</label>
    <div class="frame" tabindex="0">${drawGraph(subject)}</div>`;
}

/** Hints are advice, and are shown when asked for: by ticking them, or by exporting a list that has them. */
function severityFilter({ kind, findings }: Subject): Markup {
  const boxes = SEVERITIES.map((severity) => {
    const count = countOf(findings, severity);
    const isOn = severity !== 'hint' || kind !== 'project';
    const box = markup`<input type="checkbox" id="show-${severity}"${isOn && ' checked'}>`;
    return count > 0 && markup`<label>${box}<span class="sign ${severity}">${counted(count, severity)}</span></label>`;
  });
  return markup`<div class="filter">${boxes}</div>`;
}
