// Comments and attributes that silence findings.
import type { Attribute, Node } from '../syntax/tree.ts';
import { Lines } from '../text/lines.ts';
import { withoutScope } from '../text/prefixes.ts';
import { countWhile } from '../text/search.ts';
import { contains, spanOf, type Span } from '../text/span.ts';
import { matchesWildcard } from '../text/wildcards.ts';
import type { Script } from './script.ts';
import type { Suppression } from './summary.ts';

const MARKER = 'bindscope-disable';

/** Whoever silenced one of these PSScriptAnalyzer rules has already decided about its counterpart. */
const COUNTERPARTS = new Map(
  Object.entries({
    psavoidassignmenttoautomaticvariable: 'automatic-variable-parameter',
    psavoiddefaultvalueformandatoryparameter: 'default-never-used',
    psavoiddefaultvalueswitchparameter: 'switch-misdeclared',
    psavoidoverwritingbuiltincmdlets: 'shadows-built-in',
    psavoidusinginvokeexpression: 'script-through-expression',
    psreservedparams: 'common-parameter-clash',
    psuseapprovedverbs: 'unapproved-verb',
    psusecmdletcorrectly: 'missing-mandatory',
    psusecompatiblecmdlets: 'fails-on-target-version',
    psusecompatiblecommands: 'fails-on-target-version',
    psusecompatiblesyntax: 'fails-on-target-version',
    psusedeclaredvarsmorethanassignments: 'assignment-stays-local',
    psuseprocessblockforpipelinecommand: 'missing-process-block',
    psuseusingscopemodifierinnewrunspaces: 'variable-not-in-runspace',
  }),
);

export function readSuppressions(script: Script): Suppression[] {
  const { comments } = script;
  const isInComment = (offset: number) =>
    offset < (comments[countWhile(comments, ({ start }) => start <= offset) - 1]?.end ?? 0);
  const attributes = script.outline.all('Attribute').filter(({ name }) => /(?:^|\.)suppressmessage[^.]*$/i.test(name));
  return [...fromComments(script.text, isInComment), ...attributes.flatMap((node) => fromAttribute(node, script))];
}

/** In a batch file, a comment is a line that starts with `rem` or `::`. */
export function readBatchSuppressions(text: string): Suppression[] {
  return fromComments(text, (offset) => /(?:\brem|::)\s+$/i.test(text.slice(Math.max(0, offset - 20), offset)));
}

/** `bindscope-disable-next-line first-rule, second-rule -- the reason` */
function fromComments(text: string, isInComment: (offset: number) => boolean): Suppression[] {
  if (!text.includes(MARKER)) return [];
  const lines = new Lines(text);
  const suppressions: Suppression[] = [];
  for (const { 1: extent, 2: rest = '', index } of text.matchAll(/bindscope-disable-(line|next-line|file)\b(.*)/g)) {
    if (!isInComment(index)) continue;
    const line = lines.positionOf(index).line + (extent === 'next-line' ? 1 : 0);
    const end = line < lines.count ? lines.startOf(line + 1) : text.length + 1;
    const span = extent === 'file' ? { start: 0, end: text.length + 1 } : { start: lines.startOf(line), end };
    const rules = (rest.split(/\s--|#/)[0] ?? '').toLowerCase().match(/[a-z][a-z-]*/g);
    suppressions.push({ ...span, rules, about: null });
  }
  return suppressions;
}

/** The rule comes first, as PSScriptAnalyzer has it, or second, after `'Bindscope'`. */
function fromAttribute(attribute: Attribute, script: Script): Suppression[] {
  const texts = attribute.positional.map((node) => (node.kind === 'String' ? node.value.trim() : ''));
  const [first = '', about = ''] = texts[0]?.toLowerCase() === 'bindscope' ? [texts[1] || '*'] : texts;
  const name = first.toLowerCase().replace(/^bindscope[\\/.:]/, '');
  const rules = name === '*' || name === '' ? null : [COUNTERPARTS.get(name) ?? name];
  return spansOf(attribute, script).map((span) => ({ ...span, rules, about: about || null }));
}

function spansOf({ parent, named }: Attribute, script: Script): Span[] {
  const option = (key: string) => {
    const value = named.find(({ name }) => name.toLowerCase() === key)?.value;
    return value?.kind === 'String' ? value.value : undefined;
  };
  let owner: Node | null = parent?.kind === 'ParamBlock' ? parent.parent : parent;
  if (owner?.parent?.kind === 'Function') owner = owner.parent;
  if (!owner) return [];
  const whole = owner === script.root ? { start: 0, end: script.text.length + 1 } : spanOf(owner);
  const scope = option('scope')?.toLowerCase();
  if (scope !== 'function' && scope !== 'class') return [whole];
  // PSScriptAnalyzer takes a pattern in which `*` and `.*` both stand for any text.
  const pattern = (option('target') ?? '*').replace(/^\^|\$$/g, '').replaceAll('.*', '*');
  return [...script.outline.all(scope === 'function' ? 'Function' : 'Class')]
    .filter(
      (node) =>
        contains(whole, node.start) &&
        [node.name, withoutScope(node.name)].some((name) => matchesWildcard(name, pattern)),
    )
    .map(spanOf);
}
