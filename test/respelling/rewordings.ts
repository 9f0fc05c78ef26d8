// Ways to put the same steps in other statements.
import { isSwitchType } from '../../core/signature/type-names.ts';
import { receiverAt } from '../../core/rules/shared/calls.ts';
import { variableSetBy } from '../../core/syntax/walk.ts';
import { wellKnownName } from '../../core/values/well-known.ts';
import { after, around, before, isBare, isStatement, put, type Respellings } from './edits.ts';

const ACTIONS = { silentlycontinue: '0', stop: '1' };

export const REWORDINGS: Respellings = {
  'logged-blocks': ({ nodes }) =>
    [...nodes('Block'), ...nodes('Function').flatMap(({ body }) => body.blocks)].flatMap(
      ({ statements: [first], parent }) =>
        first && parent.kind !== 'Data' ? before(first, "Write-Verbose 'Next'; ") : [],
    ),
  'named-conditions': ({ nodes, source }) =>
    nodes('If').flatMap((node) => {
      const [{ condition }] = node.clauses;
      const name = `$holds${node.start}`;
      const opening = { start: node.start, end: condition.start };
      return isStatement(node) && !/[\r\n]/.test(source(opening))
        ? [put(opening, `${name} = `), after(condition, `; if (${name}`)]
        : [];
    }),
  'turned-conditions': ({ nodes }) =>
    nodes('If').flatMap(({ clauses: [{ condition, body }, another], otherwise }) =>
      another || otherwise ? [] : [...around(condition, '-not (', ')'), before(body, '{ } else ')],
    ),
  'turned-comparisons': ({ nodes, source }) =>
    nodes('Binary').flatMap(({ operator, left, right }) =>
      /^-(?:eq|ne)$/.test(operator) && left.kind === 'Variable' && left.key === 'null' && right.kind === 'Variable'
        ? [put(left, source(right)), put(right, source(left))]
        : [],
    ),
  'named-values': ({ known, source }) =>
    known.flatMap(({ command, call }) => {
      const { parent } = command;
      const value = command.elements.find((each) => each.kind !== 'CommandParameter' && receiverAt(call, each.start));
      const isText =
        (value?.kind === 'String' || value?.kind === 'ExpandableString') && !/[\r\n]|\$_/.test(source(value));
      if (!isText || !isStatement(parent) || parent.start !== command.start) return [];
      const text = value.quoting === 'bare' ? `"${source(value)}"` : source(value);
      const isPlain = value.quoting !== 'bare' || !/['"`]/.test(source(value));
      return isPlain ? [before(parent, `$text${value.start} = ${text}; `), put(value, `$text${value.start} `)] : [];
    }),
  splats: ({ known, source }) =>
    known.flatMap(({ command, call: { verdict } }) => {
      const { parent, elements } = command;
      const { binding } = verdict;
      if (!isStatement(parent) || parent.start !== command.start || /[\r\n]/.test(source(command))) return [];
      if (binding.outcome !== 'binds' || binding.leftovers.length > 0 || command.redirections.length > 0) return [];
      const written = binding.bound.filter(({ by }) => by !== 'default');
      if (
        elements.length === 0 ||
        elements.some((each) => each.splatted) ||
        written.some(({ by }) => by !== 'name' && by !== 'position')
      )
        return [];
      const entries = written.map(({ parameter, start, end }) => {
        const last = elements.findLast((each) => each.start >= start && each.end <= end);
        const value = last?.kind === 'CommandParameter' ? last.value : last;
        if (!value) return isSwitchType(parameter.type ?? '') && `${parameter.name} = $true`;
        if (value.quoting === 'bare') return !/['"`]/.test(source(value)) && `${parameter.name} = "${source(value)}"`;
        return (
          !(value.kind === 'ArrayLiteral' && value.items.some((item) => item.quoting === 'bare')) &&
          `${parameter.name} = ${source(value)}`
        );
      });
      const name = `splat${command.start}`;
      return entries.every(Boolean) && entries.length > 0
        ? [
            before(parent, `$${name} = @{ ${entries.join('; ')} }; `),
            put({ start: elements[0].start, end: command.end }, ` @${name}`),
          ]
        : [];
    }),
  'short-actions': ({ nodes }) =>
    nodes('Command').flatMap(({ elements }) =>
      elements.flatMap((name, index) => {
        const value = elements[index + 1];
        const isAction =
          name.kind === 'CommandParameter' && /^erroraction$/i.test(name.name) && value?.kind === 'String';
        const number = isAction && ACTIONS[value.value.toLowerCase()];
        return number ? [put(name, '-ea'), put(value, number)] : [];
      }),
    ),
  'other-item': ({ nodes, source }) =>
    nodes('Variable').flatMap((node) => (source(node) === '$_' ? put(node, '$PSItem') : [])),
  'indexed-keys': ({ nodes }) => {
    const tables = new Set(
      nodes('Assignment').flatMap((node) => (node.value.kind === 'Hashtable' ? variableSetBy(node)?.key : [])),
    );
    return nodes('Assignment').flatMap(({ target: node }) =>
      node.kind === 'Member' && node.target.kind === 'Variable' && tables.has(node.target.key) && isBare(node.member)
        ? put({ start: node.target.end, end: node.end }, `['${node.member.value}']`)
        : [],
    );
  },
  'void-for-null': ({ nodes }) =>
    nodes('Assignment').flatMap((node) =>
      variableSetBy(node)?.key === 'null' && node.value.kind === 'Pipeline' && isStatement(node)
        ? [put({ start: node.start, end: node.value.start }, '[void]('), after(node, ')')]
        : [],
    ),
  'redirect-for-null': ({ nodes }) =>
    nodes('Pipeline').flatMap(({ elements }) => {
      const [previous, last] = elements.slice(-2);
      const isDropped = last?.kind === 'Command' && wellKnownName(last) === 'out-null' && last.end === last.name.end;
      return isDropped && previous.redirections?.length === 0 && last.start - previous.end <= 3
        ? put({ start: previous.end, end: last.end }, ' > $null')
        : [];
    }),
  'end-blocks': ({ nodes }) =>
    nodes('Function').flatMap(
      ({
        keyword,
        body: {
          blocks: [block],
        },
      }) =>
        keyword === 'function' && block?.implicit && block.statements.length > 0
          ? [before(block.statements[0], 'end { '), after(block.statements.at(-1), ' }')]
          : [],
    ),
  'tried-bodies': ({ nodes, root }) =>
    [root, ...nodes('Function').map(({ body }) => body)].flatMap(({ blocks }) =>
      blocks.flatMap(({ statements }) =>
        statements.length > 0 && !statements.some(({ kind }) => kind === 'Class' || kind === 'Enum' || kind === 'Trap')
          ? [before(statements[0], 'try { '), after(statements.at(-1), ' } catch { throw }')]
          : [],
      ),
    ),
};
