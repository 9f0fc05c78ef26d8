import { nameOf, type AnyCommand } from '../../project/command.ts';
import type { Project } from '../../project/project.ts';
import type { Help } from '../../signature/help.ts';
import { matrixOf, type Matrix, type MatrixCell, type MatrixRow } from '../../signature/matrix.ts';
import { ALL_SETS } from '../../signature/signature.ts';
import { syntaxLines } from '../../signature/syntax-lines.ts';
import { abridge, counted } from '../../text/words.ts';
import { cellNotes } from '../cells.ts';
import type { CommandGroup } from '../command-groups.ts';
import { helpOf, homeOf, signatureOf } from '../commands.ts';
import { callsBySet } from '../counts.ts';
import { markup, type Markup } from '../markup.ts';
import { rangeOf } from '../places.ts';
import type { Subject } from '../subject.ts';

/** Up to this many commands, those with several sets start open. */
const FEW_COMMANDS = 40;
const MOST_CHOICES = 24;
const OUTCOMES = { fails: 'fails', unknown: "can't tell" };

export function commandsSection(subject: Subject, groups: CommandGroup[]): Markup {
  const isFew = groups.flatMap(({ commands }) => commands).length <= FEW_COMMANDS;
  const lists = groups.map(
    ({ title, commands }) => markup`
      <div class="group">
        <h3>${title} <span class="about">${commands.length > 1 && commands.length}</span></h3>
        <div class="list">${commands.map((command) => commandPage(subject, command, isFew))}</div>
      </div>`,
  );
  return markup`
    <p class="legend">
      <span><b class="required">required</b> must be given</span><span><i class="optional"></i> optional</span>
      <span>#0 position</span><span>piped, by name: takes pipeline input by value, by property name</span>
      <span>rest: takes the remaining arguments</span>
    </p>${lists}`;
}

function commandPage({ project, kind }: Subject, command: AnyCommand, isFew: boolean): Markup {
  const matrix = matrixOf(signatureOf(command));
  const help = helpOf(project, command);
  const calls = project.callersOf(command);
  const sets = matrix.sets.length;
  const isAlone = kind === 'command';
  const supports = signatureOf(command).supports.includes('ShouldProcess') && ' · supports -WhatIf';
  return markup`
    <details class="item"${(isAlone || (isFew && sets > 1)) && ' open'}>
      <summary>
        <code>${nameOf(command)}</code> <span class="synopsis">${abridge(help?.synopsis ?? '', 200)}</span>
        ${sets > 1 && markup`<span class="about"> ${sets} sets</span>`}
      </summary>
      <div class="body">
        <p class="about"><code>${homeOf(project, command)}</code> · ${counted(calls.length, 'call')}${supports}</p>
        ${matrix.groups.length > 0 ? matrixTable(matrix, callsBySet(calls)) : !matrix.open && markup`<p class="empty">It has no parameters of its own.</p>`}
        ${matrix.open && markup`<p class="empty">It may have parameters that are not listed.</p>`}
        ${isAlone && details(project, command, help)}
      </div>
    </details>`;
}

function matrixTable({ sets, groups }: Matrix, calls: Map<string, number>): Markup {
  const heads = sets.map(({ name, label, isDefault }) => {
    const notes = [isDefault && 'default', sets.length > 1 && counted(calls.get(name) ?? 0, 'call')].filter(Boolean);
    return markup`<th>${label} <small>${notes.join(' · ')}</small></th>`;
  });
  const bodies = groups.map(
    ({ title, rows }) => markup`
      <tbody>${sets.length > 1 && markup`<tr class="title"><th colspan="${sets.length + 2}">${title}</th></tr>`}${rows.map(matrixRow)}</tbody>`,
  );
  return markup`
    <div class="frame" tabindex="0">
      <table class="matrix"><thead><tr><th>Parameter</th>${heads}<th>Accepts</th></tr></thead>${bodies}</table>
    </div>`;
}

function matrixRow({ name, shortType, aliases, cells, constraints, default: value, dynamic }: MatrixRow): Markup {
  const accepts = constraints.map(({ text, choices }) => {
    if (!choices) return markup`<span>${text}</span> `;
    const more = choices.length - MOST_CHOICES;
    return markup`${choices.slice(0, MOST_CHOICES).map((choice) => markup`<code>${choice}</code> `)}${more > 0 && `and ${more} more `}`;
  });
  return markup`
    <tr>
      <th>${name} <var>${shortType}</var>${aliases.length > 0 && markup` <small>alias ${aliases.join(', ')}</small>`}</th>
      ${cells.map(matrixCell)}
      <td>
        ${accepts}${value !== null && markup`<code>= ${abridge(value, 60)}</code> `}
        ${dynamic && (dynamic.condition ? `Only when ${abridge(dynamic.condition, 80)}` : 'Dynamic')}
      </td>
    </tr>`;
}

function matrixCell(cell: MatrixCell | null): Markup {
  if (!cell) return markup`<td></td>`;
  const sign = cell.mandatory ? markup`<b class="required">required</b>` : markup`<i class="optional">optional</i>`;
  return markup`<td>${sign}${cellNotes(cell).map((note) => ` ${note}`)}</td>`;
}

/** What a report on one command has room for. */
function details(project: Project, command: AnyCommand, help: Help | null): Markup {
  const part = (title: string, body: Markup[] = []) => body.length > 0 && markup`<h4>${title}</h4>${body}`;
  const callers = project.callersOf(command).map(({ file, site: { start, end, origin }, verdict: { binding } }) => {
    const source = abridge(project.files.get(file)?.text.slice(start, end) ?? '', 100);
    const outcome =
      binding.outcome === 'binds'
        ? binding.sets.map((set) => (set === ALL_SETS ? 'binds' : set)).join(' or ')
        : OUTCOMES[binding.outcome];
    return markup`<tr><th>${file}:${rangeOf(project, { file, start, end }).line}${origin === 'example' && ' (example)'}</th><td><code>${source}</code></td><td>${outcome}</td></tr>`;
  });
  const syntax = syntaxLines(nameOf(command), signatureOf(command)).map(({ text }) => markup`<pre>${text}</pre>`);
  const parameters = help?.parameters.map(
    ({ name, text }) => markup`<p class="prose"><code>-${name}</code> ${text}</p>`,
  );
  const examples = help?.examples.map((text) => markup`<pre>${text}</pre>`);
  return markup`
    ${part('Description', help?.description ? [markup`<p class="prose">${help.description}</p>`] : [])}
    ${part('Syntax', syntax)}
    ${part('Parameters', parameters)}
    ${part('Examples', examples)}
    ${part('Callers', callers.length > 0 ? [markup`<table class="callers">${callers}</table>`] : [])}`;
}
