import type { Project } from '../../project/project.ts';
import { RULES } from '../../rules/all.ts';
import type { Finding } from '../../rules/finding.ts';
import type { Example, Rule } from '../../rules/rule.ts';
import { worstFirst } from '../counts.ts';
import { excerptOf } from '../excerpt.ts';
import { markup, type Markup } from '../markup.ts';
import { rangeOf } from '../places.ts';
import type { Subject } from '../subject.ts';

export function findingsSection({ project, findings }: Subject): Markup {
  if (findings.length === 0) return markup`<p class="empty">Nothing was found.</p>`;
  const files = worstFirst(findings, 'file').map(([file, found], place) => {
    const severities = [...new Set(found.map(({ severity }) => `has-${severity}`))].join(' ');
    return markup`
      <div class="group ${severities}" id="${fileAnchor(place)}">
        <h3 class="path">${file}</h3>${found.map((finding) => findingCard(project, finding))}
      </div>`;
  });
  return markup`${files}`;
}

/** By a file's place in `worstFirst`, since a path can't safely be an id. */
export function fileAnchor(place: number): string {
  return `file-${place}`;
}

export function rulesSection({ findings }: Subject): Markup {
  const used = new Set(findings.map(({ rule }) => rule));
  return markup`<div class="list">${RULES.filter(({ id }) => used.has(id)).map(ruleHelp)}</div>`;
}

function findingCard(project: Project, finding: Finding): Markup {
  const { severity, rule, message, related } = finding;
  const source = excerptOf(project, finding, 1).map(
    ({ number, before, marked, after }) =>
      markup`<span data-line="${number}">${before}${marked && markup`<mark>${marked}</mark>`}${after}</span>`,
  );
  const places = related.map(
    (place) => markup`<li>${place.label} <code>${place.file}:${rangeOf(project, place).line}</code></li>`,
  );
  return markup`
    <article class="item finding is-${severity}">
      <p class="about"><b class="sign ${severity}">${severity}</b> <a href="#rule-${rule}">${rule}</a>${' '}
        <span>line ${rangeOf(project, finding).line}</span></p>
      <p>${message}</p>
      <pre class="source">${source}</pre>
      ${places.length > 0 && markup`<ul class="related">${places}</ul>`}
    </article>`;
}

function ruleHelp({ id, help: { what, why, bad, good } }: Rule): Markup {
  return markup`
    <details id="rule-${id}">
      <summary><code>${id}</code><span class="synopsis">${withCode(what)}</span></summary>
      <div class="body">
        <p>${withCode(what)} ${withCode(why)}</p>
        <div class="columns"><div><h3>Wrong</h3>${example(bad)}</div><div><h3>Right</h3>${example(good)}</div></div>
      </div>
    </details>`;
}

function withCode(text: string): Markup {
  return markup`${text.split('`').map((part, index) => (index % 2 ? markup`<code>${part}</code>` : part))}`;
}

function example(code: Example): Markup {
  if (typeof code === 'string') return markup`<pre>${code.trim()}</pre>`;
  return markup`${Object.entries(code).map(([path, text]) => markup`<p class="about">${path}</p>${example(text)}`)}`;
}
