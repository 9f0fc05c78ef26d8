import { inProject } from '../../project/command.ts';
import { SEVERITIES, type Finding } from '../../rules/finding.ts';
import { counted } from '../../text/words.ts';
import { countOf, outcomesOf, worstFirst } from '../counts.ts';
import { markup, type Markup } from '../markup.ts';
import type { Subject } from '../subject.ts';
import { fileAnchor } from './findings.ts';

const MOST_ROWS = 10;

export function overviewSection(subject: Subject): Markup {
  const { kind, project, files, commands, findings } = subject;
  const functions = commands.filter((command) => inProject(command) && command.definition.kind !== 'script');
  const figures = [
    ...SEVERITIES.map((severity) => figure(countOf(findings, severity), severity, severity)),
    figure(files.length, 'file'),
    kind === 'project' && [figure(functions.length, 'function'), figure(project.modules.length, 'module')],
  ];
  const byFile = worstFirst(findings, 'file');
  return markup`
    <div class="figures">${figures}</div>
    ${kind === 'project' && coverage(subject)}
    ${
      findings.length > 0 &&
      markup`
      <div class="columns">
        ${ranking('Rule', worstFirst(findings, 'rule'), (rule) => `rule-${rule}`)}
        ${ranking('File', byFile, (_, place) => fileAnchor(place))}
      </div>`
    }
    ${kind === 'project' && entryPoints(subject)}
    ${gaps(subject)}`;
}

function figure(count: number, noun: string, severity?: string): Markup {
  const [number, word] = counted(count, noun).split(' ');
  return markup`<div><b>${number}</b><span class="${severity && count > 0 && `sign ${severity}`}">${word}</span></div>`;
}

function coverage({ calls }: Subject): Markup | false {
  if (calls.length === 0) return false;
  const { binds, fails, unknown } = outcomesOf(calls);
  const parts = [
    ['binds', binds, counted(binds, 'binds', 'bind')],
    ['fails', fails, counted(fails, 'fails', 'fail')],
    [
      'unknown',
      unknown,
      `${counted(unknown, 'is', 'are')} to programs or unknown commands, or can't be told without running`,
    ],
  ] as const;
  const shown = parts.filter(([, count]) => count > 0);
  return markup`
    <div class="coverage">
      <p><b>${Math.floor((100 * (binds + fails)) / calls.length)}%</b> of ${counted(calls.length, 'call')} could be checked</p>
      <div class="bar">${shown.map(([look, count]) => markup`<i class="${look}" style="flex:${count}"></i>`)}</div>
      <p class="legend">${shown.map(([look, , text]) => markup`<span><i class="${look}"></i>${text}</span>`)}</p>
    </div>`;
}

function ranking(
  title: string,
  groups: [string, Finding[]][],
  anchor: (name: string, place: number) => string,
): Markup {
  const rows = groups.slice(0, MOST_ROWS).map(([name, findings], place) => {
    const counts = SEVERITIES.map((severity) => markup`<td>${countOf(findings, severity) || ''}</td>`);
    return markup`<tr><th scope="row"><a href="#${anchor(name, place)}">${name}</a></th>${counts}</tr>`;
  });
  const more = groups.length - MOST_ROWS;
  return markup`
    <table class="ranking">
      <thead><tr><th>${title}</th><th>Errors</th><th>Warnings</th><th>Hints</th></tr></thead>
      <tbody>${rows}${more > 0 && markup`<tr><td colspan="4" class="more">and ${more} more</td></tr>`}</tbody>
    </table>`;
}

function entryPoints({ files }: Subject): Markup | false {
  const paths = files.filter(({ role }) => role === 'entry' || role === 'launcher').map(({ path }) => path);
  return (
    paths.length > 0 &&
    markup`
      <details class="plain"${paths.length <= 2 * MOST_ROWS && ' open'}>
        <summary>${counted(paths.length, 'entry point')}</summary>
        <p class="chips">${paths.map((path) => markup`<code>${path}</code>`)}</p>
      </details>`
  );
}

function gaps({ project, files }: Subject): Markup | false {
  const items = [
    ...files.flatMap(({ path, skipped }) =>
      skipped === null ? [] : markup`<li><code>${path}</code> was skipped: ${skipped}</li>`,
    ),
    ...project.crashes.map(
      ({ rule, file, message }) =>
        markup`<li>${rule ?? 'The analysis'} crashed${file && ` on ${file}`}: ${message}</li>`,
    ),
  ];
  return (
    items.length > 0 && markup`<details class="plain" open><summary>Not analysed</summary><ul>${items}</ul></details>`
  );
}
