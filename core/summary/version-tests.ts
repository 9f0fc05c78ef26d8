// What a condition says about the version of PowerShell.
import type { VersionRange } from '../binding/versions.ts';
import { isAndOr } from '../syntax/operators.ts';
import type { Binary, Expression, Statement, Switch } from '../syntax/tree.ts';
import { branchesOf, workIn } from '../values/control.ts';
import { memberKey, soleCommand, unwrap } from '../values/well-known.ts';
import type { Script } from './script.ts';

/** Versions are told apart by their tenths. */
const STEP = 0.1;
export const ANY: VersionRange = { min: 0, max: 99 };
export const CORE: VersionRange = { min: 6, max: 99 };
export const DESKTOP: VersionRange = { min: 0, max: 5.1 };
/** A variable with more is not taken for a flag. */
const MOST_MENTIONS = 200;
const MOST_DEPTH = 8;

/** Helpers and flags such as `Test-IsPSCore`, `$isPS7` and `$isWindowsPowerShell`. A bare "Core" may be Windows Server's. */
const SAYS_CORE =
  /(?:is|test-)_?(?:(?:ps|powershell|pwsh)_?(?:core|v?[67]|six|seven)(?:plus|or(?:later|newer|higher|above))?|pwsh|coreclr|coreedition)$/;
const SAYS_DESKTOP = /(?:is|test-)_?(?:(?:ps|powershell)_?desktop|desktopedition|windowspowershell)$/;
const NAMES_VERSION = /psversion|psedition|host\)?\.version/;
const PLATFORM_FLAGS = ['islinux', 'ismacos', 'iswindows'];
const TELLTALES = ['psversiontable', 'psedition', ...PLATFORM_FLAGS, 'host'];

/** What a condition says when it holds, and when it does not. */
interface Test {
  holds: VersionRange;
  fails: VersionRange;
}

const SILENT: Test = { holds: ANY, fails: ANY };

export function saysNothing({ holds, fails }: Test): boolean {
  return [holds, fails].every(({ min, max }) => min <= ANY.min && max >= ANY.max);
}

/** Without this, no condition in the script says anything. */
export function mayAsk({ outline }: Script): boolean {
  const tells = (name: string) => testNamed(name) !== SILENT;
  return (
    TELLTALES.some((key) => outline.mentions(key).length > 0) ||
    outline.commandsWhere((name) => name === 'get-host' || tells(name)).length > 0 ||
    [...outline.variableKeys()].some(tells)
  );
}

function testNamed(name: string): Test {
  if (SAYS_CORE.test(name)) return { holds: CORE, fails: DESKTOP };
  return SAYS_DESKTOP.test(name) ? { holds: DESKTOP, fails: CORE } : SILENT;
}

export function testOf(condition: Statement, script: Script, depth = 0): Test {
  const node = unwrap(condition);
  if (depth > MOST_DEPTH) return SILENT;
  if (node.kind === 'Unary') return negate(testOf(node.operand, script, depth + 1));
  if (node.kind === 'Variable') {
    if (PLATFORM_FLAGS.includes(node.key)) return { holds: CORE, fails: ANY };
    const source = script.variables.sourceOf(node);
    const assigned = source === node ? flagTest(node.key, script, depth + 1) : testOf(source, script, depth + 1);
    return assigned === SILENT ? testNamed(node.key) : assigned;
  }
  if (node.kind === 'Cast') return testOf(node.operand, script, depth + 1);
  if (node.kind === 'If') {
    const results = branchesOf(node).map(({ statements }) => statements[0] ?? node);
    return choiceTest(results, script, depth + 1);
  }
  if (node.kind === 'Pipeline') return helperTest(soleCommand(node)?.key ?? '', script, depth + 1);
  if (node.kind === 'Member' && memberKey(node) === 'platform') return { holds: CORE, fails: ANY };
  if (node.kind !== 'Binary') return SILENT;
  if (!isAndOr(node.operator)) return comparisonOf(node, script);
  const left = testOf(node.left, script, depth + 1);
  const right = testOf(node.right, script, depth + 1);
  return node.operator === '-and'
    ? { holds: both(left.holds, right.holds), fails: any(left.fails, right.fails) }
    : { holds: any(left.holds, right.holds), fails: both(left.fails, right.fails) };
}

/** What a `switch` says in the clause with this label. */
export function labelTest({ subject }: Switch, label: Expression, script: Script): Test {
  const text = textOf(subject, script);
  if (!NAMES_VERSION.test(text)) return SILENT;
  if (label.kind !== 'ScriptBlock') return compared(text, '-eq', textOf(label, script), false);
  const test = label.blocks[0]?.statements[0];
  if (test?.kind !== 'Binary') return SILENT;
  return compared(
    textOf(test.left, script).replace('$_', () => text),
    test.operator,
    textOf(test.right, script),
    false,
  );
}

/** By its one statement, if this file defines it so, and otherwise by its name. */
function helperTest(key: string, script: Script, depth: number): Test {
  const block = script.outline.functionsNamed(key).at(-1)?.body.blocks[0];
  const [only, another] = block ? workIn(block) : [];
  const result = another ? undefined : only?.kind === 'Flow' ? only.value : only;
  const test = result ? testOf(result, script, depth) : SILENT;
  return test === SILENT ? testNamed(key) : test;
}

/** A variable that is set to `$true` in one place and to `$false` in another. */
function flagTest(key: string, script: Script, depth: number): Test {
  const lists = script.outline.mentions(key).length > MOST_MENTIONS ? [] : script.variables.allChanges(key).values();
  const changes = [...lists].flat().filter(({ kind }) => kind !== 'escape');
  const values = changes.flatMap((change) => (change.kind === 'assign' ? change.node.value : []));
  return values.length === changes.length ? choiceTest(values, script, depth) : SILENT;
}

/** A `$true` and a `$false` between which one `if` decides say what its condition says. */
function choiceTest(values: readonly Statement[], script: Script, depth: number): Test {
  const keys = values.map((value) => (value.kind === 'Variable' ? value.key : ''));
  if (keys.toSorted().join() !== 'false,true') return SILENT;
  const [before, branch] = values.map(({ parent }) => (parent?.kind === 'Assignment' ? parent.parent : parent));
  const choice = branch?.parent?.kind === 'If' ? branch.parent : undefined;
  const [clause, another] = choice?.clauses ?? [];
  if (!clause || another || (before !== choice?.parent && before !== clause.body)) return SILENT;
  const test = testOf(clause.condition, script, depth);
  return (branch === clause.body) === (keys[1] === 'true') ? test : negate(test);
}

function comparisonOf({ operator, left, right }: Binary, script: Script): Test {
  const [first, second] = [textOf(left, script), textOf(right, script)];
  return NAMES_VERSION.test(first) ? compared(first, operator, second, false) : compared(second, operator, first, true);
}

/** In lower case, with a variable that is assigned once replaced by its source, as in `$version.Major`. */
function textOf(node: Statement, script: Script, depth = 0): string {
  const source = script.variables.sourceOf(node);
  if (source.kind === 'Member' && depth < MOST_DEPTH)
    return `${textOf(source.target, script, depth + 1)}.${memberKey(source)}`;
  return script.text.slice(source.start, Math.min(source.end, source.start + 200)).toLowerCase();
}

/** `isFlipped`: the subject stands on the right. */
function compared(subject: string, operator: string, other: string, isFlipped: boolean): Test {
  if (!NAMES_VERSION.test(subject)) return SILENT;
  const relation = operator.replace(/^-c?(?=..)/, '');
  const isNegative = relation === 'ne' || relation.startsWith('not');

  if (subject.includes('psedition')) {
    if (!/core|desktop/.test(other)) return SILENT;
    const test = other.includes('core') ? { holds: CORE, fails: DESKTOP } : { holds: DESKTOP, fails: CORE };
    return isNegative ? negate(test) : test;
  }
  if (/\.(?:platform|os)\b/.test(subject))
    return other.includes('unix') && !isNegative ? { holds: CORE, fails: ANY } : SILENT;
  // A list or a pattern names several versions.
  if (/(?:in|contains|match)$/.test(relation) && /\d\s*(?:,|\.\.|\|)|\[\d/.test(other)) return SILENT;
  const [, major, minor] = /(\d+)(?:[.,]\s*(\d))?/.exec(other) ?? [];
  if (!major || subject.endsWith('minor')) return SILENT;
  const first = Number(`${major}.${minor ?? 0}`);
  const last = minor === undefined || subject.includes('major') ? Number(major) + 1 - STEP : first;
  const atLeast: Test = { holds: { min: first, max: ANY.max }, fails: { min: 0, max: round(first - STEP) } };
  const atMost: Test = { holds: { min: 0, max: round(last) }, fails: { min: round(last + STEP), max: ANY.max } };
  if (relation === (isFlipped ? 'le' : 'ge')) return atLeast;
  if (relation === (isFlipped ? 'gt' : 'lt')) return negate(atLeast);
  if (relation === (isFlipped ? 'ge' : 'le')) return atMost;
  if (relation === (isFlipped ? 'lt' : 'gt')) return negate(atMost);
  // The only 5 that is targeted is the oldest version, and 7 is the newest.
  const fails = Number(major) <= 5 ? atMost.fails : minor === undefined ? atLeast.fails : ANY;
  const equal: Test = { holds: both(atLeast.holds, atMost.holds), fails };
  return isNegative ? negate(equal) : equal;
}

function negate({ holds, fails }: Test): Test {
  return { holds: fails, fails: holds };
}

export function both(a: VersionRange, b: VersionRange): VersionRange {
  return { min: Math.max(a.min, b.min), max: Math.min(a.max, b.max) };
}

function any(a: VersionRange, b: VersionRange): VersionRange {
  return { min: Math.min(a.min, b.min), max: Math.max(a.max, b.max) };
}

function round(version: number): number {
  return Math.round(version * 10) / 10;
}
