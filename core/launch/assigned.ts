import type { Script } from '../summary/script.ts';
import type { Node, Statement, Variable } from '../syntax/tree.ts';
import { countWhile } from '../text/search.ts';

const writesByMentions = new WeakMap<readonly Variable[], Variable[]>();

/** The statement whose value a variable is sure to hold here. Unlike its value, that shows how a string was put together. */
export function assignedTo(variable: Variable, script: Script): Statement | undefined {
  const mentions = script.outline.mentions(variable.key);
  let writes = writesByMentions.get(mentions);
  if (!writes) writesByMentions.set(mentions, (writes = mentions.filter(mayChange)));

  const write = writes[countWhile(writes, ({ start }) => start < variable.start) - 1];
  const assignment = write?.parent?.kind === 'Cast' ? write.parent.parent : write?.parent;
  if (assignment?.kind !== 'Assignment' || assignment.operator !== '=' || assignment.end > variable.start)
    return undefined;
  if (write?.prefix !== variable.prefix) return undefined;
  for (let at = variable.parent; at; at = at.parent) {
    if (at === assignment.parent) return assignment.value;
    if (at.kind === 'ScriptBlock' || (writes.length > 1 && isLoop(at))) break;
  }
  return undefined;
}

function isLoop({ kind }: Node): boolean {
  return kind === 'ForEach' || kind === 'For' || kind === 'While' || kind === 'Switch';
}

function mayChange(variable: Variable): boolean {
  let inner: Node = variable;
  for (let outer = inner.parent; outer; inner = outer, outer = outer.parent) {
    if (outer.kind === 'Assignment' || outer.kind === 'Invoke') return outer.target === inner;
    if (outer.kind === 'ForEach' || outer.kind === 'Parameter') return outer.variable === inner;
    if (outer.kind === 'Unary') return outer.operator === '++' || outer.operator === '--';
    if (outer.kind === 'Cast' && outer.attribute.kind === 'TypeConstraint' && /^ref$/i.test(outer.attribute.type))
      return true;
    const isPart = outer.kind === 'Cast' || outer.kind === 'ArrayLiteral';
    if (!isPart && !((outer.kind === 'Member' || outer.kind === 'Index') && outer.target === inner)) return false;
  }
  return false;
}
