// Ways to spell the same statement.
import { WINDOWS_POWERSHELL } from '../../core/binding/versions.ts';
import { calleeSignature, receiverAt } from '../../core/rules/shared/calls.ts';
import { closest, variableSetBy } from '../../core/syntax/walk.ts';
import type { Span } from '../../core/text/span.ts';
import { after, around, before, isBare, put, type Respellings, type Subject } from './edits.ts';

const FULL_TYPES = {
  string: 'System.String',
  'string[]': 'System.String[]',
  int: 'System.Int32',
  bool: 'System.Boolean',
  object: 'System.Object',
  hashtable: 'System.Collections.Hashtable',
  switch: 'System.Management.Automation.SwitchParameter',
  scriptblock: 'System.Management.Automation.ScriptBlock',
  pscredential: 'System.Management.Automation.PSCredential',
  'io.path': 'System.IO.Path',
  'io.file': 'System.IO.File',
  void: 'System.Void',
};
const ATTRIBUTE = /^(?:parameter|cmdletbinding|alias|outputtype|validate\w+|allow\w+)$/i;
const KEYWORDED = ['If', 'Switch', 'ForEach', 'For', 'While', 'Try', 'Trap', 'Flow', 'Function'] as const;

const builtIns = ({ known }: Subject) =>
  known.flatMap(({ command, call: { target } }) =>
    target.kind === 'builtin' && isBare(command.name) ? { name: command.name, meant: target.command } : [],
  );

/** Each name after a dash that is written whole, with its parameter and the element after it. */
const namesIn = ({ known }: Subject) =>
  known.flatMap(({ command: { elements }, call }) =>
    elements.flatMap((name, index) => {
      const parameters = calleeSignature(call)?.parameters ?? [];
      const written = name.kind === 'CommandParameter' && name.name.toLowerCase();
      const parameter = parameters.find((each) => each.name.toLowerCase() === written && !each.dynamic);
      return parameter && name.kind === 'CommandParameter' ? { name, parameter, call, next: elements[index + 1] } : [];
    }),
  );

/** The values that the parameters of a call are seen to get. */
const argumentsIn = ({ known }: Subject) =>
  known.flatMap(({ command, call }) =>
    command.elements.filter((each) => each.kind !== 'CommandParameter' && receiverAt(call, each.start)),
  );

export const SPELLINGS: Respellings = {
  capitals: ({ nodes, text, source }) => {
    const firstWord = ({ start }: Span) => ({
      start,
      end: start + /^[a-z]*/i.exec(text.slice(start, start + 20))[0].length,
    });
    return [
      ...KEYWORDED.flatMap((kind) => nodes(kind).map(firstWord)),
      ...nodes('Command').flatMap(({ name }) => (/^\w+-\w+$/.test(source(name)) ? name : [])),
      ...nodes('CommandParameter').map(({ start, name }) => ({ start, end: start + 1 + name.length })),
      ...[...nodes('Member'), ...nodes('Invoke')].flatMap(({ member }) => (isBare(member) ? member : [])),
      ...nodes('Variable').filter(({ prefix }) => prefix !== 'env'),
      ...nodes('TypeConstraint'),
      ...nodes('TypeLiteral'),
    ].map((span) => put(span, source(span).toUpperCase()));
  },
  'windows-line-ends': ({ text }) =>
    [...text.matchAll(/(?<!\r)\n/g)].map(({ index }) => before({ start: index }, '\r')),
  'typographic-dashes': ({ known }) =>
    known.flatMap(({ command }) =>
      command.elements.flatMap(({ kind, start }) =>
        kind === 'CommandParameter' ? put({ start, end: start + 1 }, '–') : [],
      ),
    ),
  'braced-variables': ({ nodes, source }) =>
    nodes('Variable')
      .filter((variable) => /^\$[\w:]+$/.test(source(variable)))
      .map((variable) => put(variable, `\${${source(variable).slice(1)}}`)),
  'script-variables': ({ nodes, file }) =>
    nodes('Assignment').flatMap((assignment) => {
      const target = variableSetBy(assignment);
      const isOwn = file.role === 'entry' && target?.blockIndex === 0 && target.prefix === null;
      return isOwn && file.text[target.start + 1] !== '{' ? before({ start: target.start + 1 }, 'script:') : [];
    }),
  'local-functions': ({ nodes, source }) =>
    nodes('Function').flatMap(({ keyword, nameSpan }) =>
      keyword === 'function' && /^[\w-]+$/.test(source(nameSpan)) ? before(nameSpan, 'local:') : [],
    ),
  aliases: (subject) =>
    builtIns(subject).flatMap(({ name, meant }) => {
      const alias = subject.project.catalog
        .aliases()
        .find(({ target, on }) => target === meant.name && on.length === 3);
      return alias ? put(name, alias.name === 'foreach' ? '%' : alias.name) : [];
    }),
  'module-names': (subject) =>
    builtIns(subject).flatMap(({ name, meant }) =>
      /^Microsoft\.PowerShell\./.test(meant.module) && subject.source(name) === meant.name
        ? before(name, `${meant.module}\\`)
        : [],
    ),
  'call-operators': ({ known }) =>
    known.flatMap(({ command: { operator, name } }) => (!operator && isBare(name) ? around(name, "& '", "'") : [])),
  'named-arguments': ({ known }) =>
    known.flatMap(({ call: { verdict, target } }) =>
      verdict.binding.outcome === 'binds' &&
      verdict.binding.sets.length === 1 &&
      target.kind === 'builtin' &&
      !verdict.binding.bound.some(({ by }) => by === 'remaining')
        ? verdict.binding.bound.flatMap((each) =>
            each.by === 'position' ? before(each, ` -${each.parameter.name} `) : [],
          )
        : [],
    ),
  'parameter-aliases': (subject) =>
    namesIn(subject).flatMap(({ name: { start, name }, parameter, call: { target } }) => {
      const oldest = target.kind === 'builtin' ? target.command.on(WINDOWS_POWERSHELL)?.signature : undefined;
      const old = oldest?.parameters.find((each) => each.name === parameter.name);
      const alias = old?.aliases.find((each) => parameter.aliases.includes(each));
      return alias ? put({ start: start + 1, end: start + 1 + name.length }, alias) : [];
    }),
  'short-names': (subject) =>
    namesIn(subject).flatMap(({ name: { start, name }, parameter, call }) => {
      const short = name.slice(0, -1).toLowerCase();
      const rivals = calleeSignature(call).parameters.filter((each) => each !== parameter);
      const isClear = !rivals.some((each) =>
        [each.name, ...each.aliases].some((key) => key.toLowerCase().startsWith(short)),
      );
      const end = start + 1 + name.length;
      return name.length > 5 && isClear && call.verdict.failures.length === 0 ? put({ start: end - 1, end }, '') : [];
    }),
  colons: (subject) =>
    namesIn(subject).flatMap(({ name, parameter, call, next }) => {
      const isValue = next && next.kind !== 'CommandParameter' && receiverAt(call, next.start) === parameter;
      const gap = { start: name.end, end: next?.start ?? name.end };
      return !name.value && isValue && subject.source(gap) === ' ' ? put(gap, ':') : [];
    }),
  'switch-values': (subject) =>
    namesIn(subject).flatMap(({ name, parameter }) =>
      !name.value && /switch/i.test(parameter.type ?? '') ? after(name, ':$true') : [],
    ),
  'bracketed-arguments': (subject) =>
    argumentsIn(subject).flatMap((node) =>
      (node.kind === 'Variable' && !node.splatted) ||
      node.kind === 'ScriptBlock' ||
      (/^["']/.test(subject.source(node)) && !isBare(node) && node.kind !== 'ArrayLiteral' && node.quoting !== 'bare')
        ? around(node, '(', ')')
        : [],
    ),
  'bracketed-conditions': ({ nodes }) =>
    nodes('If').flatMap(({ clauses }) => clauses.flatMap(({ condition }) => around(condition, '(', ')'))),
  'bracketed-values': ({ nodes }) =>
    nodes('Assignment').flatMap(({ value }) =>
      ['Pipeline', 'Hashtable', 'String', 'ExpandableString', 'Binary', 'ScriptBlock', 'Variable'].includes(value.kind)
        ? around(value, '(', ')')
        : [],
    ),
  'quoted-words': (subject) =>
    argumentsIn(subject).flatMap((node) =>
      isBare(node) && /^[a-z][\w.:/\\-]*$/i.test(subject.source(node)) ? around(node, "'", "'") : [],
    ),
  'other-quotes': ({ nodes, source }) =>
    nodes('String').flatMap((node) => {
      const [, quote, inner] = /^(['"])([\w .:/\\*-]*)\1$/.exec(source(node)) ?? [];
      const other = quote === '"' ? "'" : '"';
      return quote && node.quoting !== 'bare' && !closest(node, 'ExpandableString')
        ? put(node, other + inner + other)
        : [];
    }),
  'quoted-keys': ({ nodes }) =>
    nodes('Hashtable').flatMap(({ entries }) =>
      entries.flatMap(({ key }) => (isBare(key) ? around(key, "'", "'") : [])),
    ),
  'other-negation': ({ nodes, text }) =>
    nodes('Unary').flatMap(({ operator, start }) => {
      const [written, other] = text[start] === '!' ? ['!', '-not '] : ['-not', '! '];
      return operator === '-not' ? put({ start, end: start + written.length }, other) : [];
    }),
  'caseless-operators': ({ nodes, source }) =>
    nodes('Binary').flatMap(({ operator, left, right }) => {
      const start = left.end + source({ start: left.end, end: right.start }).indexOf(operator) + 1;
      const isCased = /^-(?:eq|ne|[gl][te]|(?:not)?(?:like|match|contains|in)|replace|split)$/.test(operator);
      return isCased && start > left.end ? before({ start }, 'i') : [];
    }),
  'full-types': ({ nodes, source }) => [
    ...[...nodes('TypeConstraint'), ...nodes('TypeLiteral')].flatMap((node) => {
      const full = Object.hasOwn(FULL_TYPES, node.type.toLowerCase()) && FULL_TYPES[node.type.toLowerCase()];
      return full && source(node) === `[${node.type}]` ? put(node, `[${full}]`) : [];
    }),
    ...nodes('Attribute').flatMap(({ name, start }) =>
      ATTRIBUTE.test(name) && source({ start, end: start + 1 + name.length }) === `[${name}`
        ? put({ start: start + 1, end: start + 1 + name.length }, `System.Management.Automation.${name}Attribute`)
        : [],
    ),
  ],
  'attribute-values': ({ nodes }) =>
    nodes('Attribute').flatMap(({ named }) => named.flatMap((each) => (each.value ? [] : after(each, ' = $true')))),
  remarks: ({ nodes }) => [
    ...nodes('Command').flatMap(({ name, elements, key }) =>
      key && elements[0]?.start > name.end ? after(name, ' <# so #>') : [],
    ),
    ...nodes('Block').flatMap(({ start }) => before({ start: start + 1 }, ' <# so #> ')),
  ],
};
