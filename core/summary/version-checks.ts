// The versions of PowerShell that the checks around a piece of code let through.
import type { VersionRange } from '../binding/versions.ts';
import type { Binary, If, Statement } from '../syntax/tree.ts';
import { contains, type Span } from '../text/span.ts';
import { branchesOf, leaves } from '../values/control.ts';
import { memberKey, soleCommand, unwrap } from '../values/well-known.ts';
import { blocksRunElsewhere } from './elsewhere.ts';
import { perScript, type Script } from './script.ts';

/** Versions are told apart by their tenths. */
const STEP = 0.1;
const ANY: VersionRange = { min: 0, max: 99 };
const CORE: VersionRange = { min: 6, max: 99 };
const DESKTOP: VersionRange = { min: 0, max: 5.1 };
const RUNNERS = { powershell: DESKTOP, pwsh: CORE, remote: { ...ANY, isRemote: true } } as const;
const MOST_CHECKS = 500;
/** A variable with more is not taken for a flag. */
const MOST_MENTIONS = 200;

/** Helpers and flags such as `Test-IsPSCore` and `$isWindowsPowerShell`. A bare "Core" may be Windows Server's. */
const SAYS_CORE = /(?:is|test-)_?(?:(?:ps|powershell|pwsh)_?core|coreclr|coreedition)$/;
const SAYS_DESKTOP = /(?:is|test-)_?(?:(?:ps|powershell)_?desktop|desktopedition|windowspowershell)$/;
const PLATFORM_FLAGS = ['islinux', 'ismacos', 'iswindows'];
const TELLTALES = ['psversiontable', 'psedition', ...PLATFORM_FLAGS, 'host'];

/** What a condition says when it holds, and when it does not. */
interface Test {
  holds: VersionRange;
  fails: VersionRange;
}

const SILENT: Test = { holds: ANY, fails: ANY };

interface Check extends Span {
  range: VersionRange;
  /** Another PowerShell runs what is inside, so the checks around it do not count there. */
  startsAfresh?: true;
}

const checksIn = perScript(findChecks);

/** Null where nothing checks. */
export function versionsAt(script: Script, { start }: Span): VersionRange | null {
  return checksIn(script).reduce<VersionRange | null>(
    (range, check) => (contains(check, start) ? narrowed(range, check) : range),
    null,
  );
}

function narrowed(outer: VersionRange | null, { range, startsAfresh }: Check): VersionRange {
  return !outer || startsAfresh ? range : { ...outer, ...both(outer, range) };
}

/** Outer ones come first. */
function findChecks(script: Script): Check[] {
  const conditions = (mayAsk(script) ? script.outline.all('If') : [])
    .flatMap((node) => checksOf(node, script))
    .filter(({ range }) => range.min > ANY.min || range.max < ANY.max);
  const handedOn = blocksRunElsewhere(script).map(({ block: { start, end }, runner }): Check => ({
    start,
    end,
    range: RUNNERS[runner],
    startsAfresh: true,
  }));
  return [...conditions.slice(0, MOST_CHECKS), ...handedOn.slice(0, MOST_CHECKS)].sort((a, b) => a.start - b.start);
}

function mayAsk({ outline }: Script): boolean {
  const tells = (name: string) => testNamed(name) !== SILENT;
  return (
    TELLTALES.some((key) => outline.mentions(key).length > 0) ||
    outline.commandsWhere(tells).length > 0 ||
    [...outline.variableKeys()].some(tells)
  );
}

function testNamed(name: string): Test {
  if (SAYS_CORE.test(name)) return { holds: CORE, fails: DESKTOP };
  return SAYS_DESKTOP.test(name) ? { holds: DESKTOP, fails: CORE } : SILENT;
}

function checksOf(node: If, script: Script): Check[] {
  const checks: Check[] = [];
  let left = ANY;
  let after = ANY;
  for (const { condition, body } of node.clauses) {
    const { holds, fails } = testOf(condition, script, 0);
    checks.push({ start: body.start, end: body.end, range: both(left, holds) });
    if (leaves(body) && after === left) after = left = both(left, fails);
    else left = both(left, fails);
  }
  if (node.otherwise) checks.push({ start: node.otherwise.start, end: node.otherwise.end, range: left });
  // A branch that returns or throws guards the rest of its block.
  if (node.parent) checks.push({ start: node.end, end: node.parent.end, range: after });
  return checks;
}

function testOf(condition: Statement, script: Script, depth: number): Test {
  const node = unwrap(condition);
  if (depth > 8) return SILENT;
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
  if (node.kind === 'Pipeline') return testNamed(soleCommand(node)?.key ?? '');
  if (node.kind === 'Member' && memberKey(node) === 'platform') return { holds: CORE, fails: ANY };
  if (node.kind !== 'Binary') return SILENT;
  if (node.operator !== '-and' && node.operator !== '-or') return comparisonOf(node, script);
  const left = testOf(node.left, script, depth + 1);
  const right = testOf(node.right, script, depth + 1);
  return node.operator === '-and'
    ? { holds: both(left.holds, right.holds), fails: any(left.fails, right.fails) }
    : { holds: any(left.holds, right.holds), fails: both(left.fails, right.fails) };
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
  const textOf = (node: Statement) => {
    const { start, end } = script.variables.sourceOf(node);
    return script.text.slice(start, Math.min(end, start + 200)).toLowerCase();
  };
  const isSubject = (text: string) => /psversion|psedition|host\)?\.version/.test(text);
  const isFlipped = !isSubject(textOf(left));
  const [subject, other] = isFlipped ? [textOf(right), textOf(left)] : [textOf(left), textOf(right)];
  if (!isSubject(subject)) return SILENT;
  const relation = operator.replace(/^-[ci]?(?=..)/, '');
  const isNegative = relation === 'ne' || relation.startsWith('not');

  if (subject.includes('psedition')) {
    if (!/core|desktop/.test(other)) return SILENT;
    const test = other.includes('core') ? { holds: CORE, fails: DESKTOP } : { holds: DESKTOP, fails: CORE };
    return isNegative ? negate(test) : test;
  }
  if (/\.(?:platform|os)\b/.test(subject))
    return other.includes('unix') && !isNegative ? { holds: CORE, fails: ANY } : SILENT;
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

function both(a: VersionRange, b: VersionRange): VersionRange {
  return { min: Math.max(a.min, b.min), max: Math.min(a.max, b.max) };
}

function any(a: VersionRange, b: VersionRange): VersionRange {
  return { min: Math.min(a.min, b.min), max: Math.max(a.max, b.max) };
}

function round(version: number): number {
  return Math.round(version * 10) / 10;
}
