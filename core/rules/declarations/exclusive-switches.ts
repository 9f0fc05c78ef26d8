import { declarationAround, type Declaration } from '../../signature/declarations.ts';
import { isVariableNamed, literalText } from '../../signature/nodes.ts';
import { isSwitch } from '../../signature/parameter.ts';
import { membershipIn, setNamesOf } from '../../signature/sets.ts';
import type { Parameter } from '../../signature/signature.ts';
import type { Script } from '../../summary/script.ts';
import type { Block, If, Node, Statement, Switch } from '../../syntax/tree.ts';
import { placeAmongStatements } from '../../syntax/walk.ts';
import { append } from '../../text/groups.ts';
import { listOf } from '../../text/words.ts';
import { memberKey, unwrap } from '../../values/well-known.ts';
import type { Rule } from '../rule.ts';
import { usesInBody } from '../shared/source.ts';

/** Tests of which only the first that holds has any effect. */
type Choice = Statement[];

export const exclusiveSwitches: Rule = {
  id: 'exclusive-switches',
  severity: 'hint',
  help: {
    what: 'The body treats some switches as alternatives, but a call can give them together.',
    why: 'All but one are then ignored without a word. With parameter sets, or one `ValidateSet` parameter, PowerShell refuses the call and completion offers only what fits.',
    bad: "function Export-List {\n    param([switch]$Csv, [switch]$Json)\n    if ($Csv) { 'csv' } elseif ($Json) { 'json' }\n}",
    good: "function Export-List {\n    param([ValidateSet('Csv', 'Json')][string]$Format)\n    $Format\n}",
  },
  inScript(script, { report }) {
    const choices = new Map<Declaration, Choice[]>();
    for (const node of [...script.outline.all('If'), ...script.outline.all('Switch')]) {
      const tests = (node.kind === 'If' ? chainFrom(node) : clausesOf(node)).filter(testedKey);
      const owner = tests.length > 1 && declarationAround(node, script);
      if (owner) append(choices, owner, tests);
    }
    for (const [owner, own] of choices) {
      const candidates = switchesTestedOnlyIn(own, owner, script);
      const switches = own.map((tests) => alternatives(tests, candidates, owner)).find(({ length }) => length > 1);
      if (!switches) continue;
      const names = listOf(switches.map(({ name }) => `-${name}`));
      const message = `${names} can be given together, but only one of them takes effect. Put each in a set of its own, or use one parameter with [ValidateSet()].`;
      report({ at: owner.at, message });
    }
  },
};

/** An `elseif` chain, or an `if` that returns and those like it that follow. */
function chainFrom(node: If): Choice {
  if (node.clauses.length > 1) return node.clauses.map(({ condition }) => condition);
  if (!returnsEarly(node)) return [];
  const { statements, index } = placeAmongStatements(node);
  if (returnsEarly(statements[index - 1])) return [];
  const tests: Choice = [];
  for (let at = index, next = statements[at]; returnsEarly(next); next = statements[++at]) {
    tests.push(...next.clauses.map(({ condition }) => condition));
  }
  return tests;
}

function returnsEarly(node: Statement | undefined): node is If {
  const only = node?.kind === 'If' && node.clauses.length === 1 && !node.otherwise ? node.clauses[0] : undefined;
  return only !== undefined && endsIn(only.body, 'return') && testedKey(only.condition) !== undefined;
}

function clausesOf({ subject, clauses }: Switch): Choice {
  if (!isVariableNamed(unwrap(subject), 'true')) return [];
  return clauses
    .filter(({ body }) => endsIn(body, 'break') || endsIn(body, 'return'))
    .map(({ condition }) => condition);
}

function endsIn({ statements }: Block, keyword: string): boolean {
  const last = statements.at(-1);
  return last?.kind === 'Flow' && last.keyword === keyword;
}

/** The lower-case name of the variable or bound parameter whose being on is the whole test. */
function testedKey(test: Statement): string | undefined {
  const node = unwrap(test);
  if (node.kind === 'Variable') return node.prefix ? undefined : node.key;
  if (node.kind === 'Member' && memberKey(node) === 'ispresent') return testedKey(node.target);
  if (node.kind === 'Binary' && node.operator === '-eq' && isVariableNamed(node.right, 'true'))
    return testedKey(node.left);
  const asksBound =
    node.kind === 'Invoke' && isVariableNamed(node.target, 'psboundparameters') && memberKey(node) === 'containskey';
  return asksBound ? literalText(node.arguments[0])?.toLowerCase() : undefined;
}

/** By lower-case name. A switch that is also read elsewhere has a meaning of its own, or is checked against the others there. */
function switchesTestedOnlyIn(choices: readonly Choice[], owner: Declaration, script: Script): Map<string, Parameter> {
  const tests = new Set<Node>(choices.flat());
  const isInTest = (node: Node | null): boolean => !!node && (tests.has(node) || isInTest(node.parent));
  const switches = owner.parameters.filter(
    ({ parameter, node }) => isSwitch(parameter) && usesInBody(node.variable.key, owner.body, script).every(isInTest),
  );
  return new Map(switches.map(({ parameter, node }) => [node.variable.key, parameter]));
}

function alternatives(tests: Choice, candidates: ReadonlyMap<string, Parameter>, owner: Declaration): Parameter[] {
  const tested = new Set(tests.flatMap((test) => candidates.get(testedKey(test) ?? '') ?? []));
  const switches = [...tested].sort((a, b) => a.start - b.start);
  const together = setNamesOf(owner.signature).map((set) => switches.filter((each) => membershipIn(each, set)));
  return together.find(({ length }) => length > 1) ?? [];
}
