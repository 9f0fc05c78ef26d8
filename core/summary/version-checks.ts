// The versions of PowerShell that the checks around a piece of code let through.
import type { VersionRange } from '../binding/versions.ts';
import { isAndOr } from '../syntax/operators.ts';
import type { Binary, Block, If, Switch } from '../syntax/tree.ts';
import { contains, type Span } from '../text/span.ts';
import { endsInReturn, leaves } from '../values/control.ts';
import { blocksRunElsewhere } from './elsewhere.ts';
import { perScript, type Script } from './script.ts';
import { ANY, both, CORE, DESKTOP, labelTest, mayAsk, testOf } from './version-tests.ts';

const RUNNERS = { powershell: DESKTOP, pwsh: CORE, remote: { ...ANY, isRemote: true } } as const;
const MOST_CHECKS = 500;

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
  const conditions = (mayAsk(script) ? conditionsIn(script) : []).filter(
    ({ range }) => range.min > ANY.min || range.max < ANY.max,
  );
  const handedOn = blocksRunElsewhere(script).map(({ block: { start, end }, runner }): Check => ({
    start,
    end,
    range: RUNNERS[runner],
    startsAfresh: true,
  }));
  return [...conditions.slice(0, MOST_CHECKS), ...handedOn.slice(0, MOST_CHECKS)].sort((a, b) => a.start - b.start);
}

function conditionsIn(script: Script): Check[] {
  const { all } = script.outline;
  return [
    ...all('If').flatMap((node) => checksOfIf(node, script)),
    ...all('Switch').flatMap((node) => checksOfSwitch(node, script)),
    ...all('Binary').flatMap((node) => checksOfOperator(node, script)),
  ];
}

function checksOfIf(node: If, script: Script): Check[] {
  const checks: Check[] = [];
  let left = ANY;
  let after = ANY;
  for (const { condition, body } of node.clauses) {
    const { holds, fails } = testOf(condition, script);
    checks.push({ start: body.start, end: body.end, range: both(left, holds) });
    if (leaves(body) && after === left) after = left = both(left, fails);
    else left = both(left, fails);
  }
  if (node.otherwise) checks.push({ start: node.otherwise.start, end: node.otherwise.end, range: left });
  // A branch that returns or throws guards the rest of its block.
  checks.push({ start: node.end, end: endOfGuarded(node, node.clauses[0]?.body), range: after });
  const [first] = checks;
  if (first && node.clauses.length === 1 && node.otherwise && leaves(node.otherwise))
    checks.push({ start: node.end, end: endOfGuarded(node, node.otherwise), range: first.range });
  return checks;
}

/** `return` in a `begin` block skips none of the blocks after it. */
function endOfGuarded({ parent, end }: If, exit: Block | undefined): number {
  const endsBody = parent?.kind === 'NamedBlock' && !(exit && endsInReturn(exit));
  return (endsBody && parent.name === 'begin' ? parent.parent : parent)?.end ?? end;
}

function checksOfSwitch(node: Switch, script: Script): Check[] {
  let left = ANY;
  const checks = node.clauses.map(({ condition, body: { start, end } }): Check => {
    const { holds, fails } = labelTest(node, condition, script);
    left = both(left, fails);
    return { start, end, range: holds };
  });
  return node.otherwise ? [...checks, { start: node.otherwise.start, end: node.otherwise.end, range: left }] : checks;
}

/** What follows `-and` or `-or` runs only as what comes before it decides. */
function checksOfOperator({ operator, left, right }: Binary, script: Script): Check[] {
  if (!isAndOr(operator)) return [];
  const { holds, fails } = testOf(left, script);
  return [{ start: right.start, end: right.end, range: operator === '-and' ? holds : fails }];
}
