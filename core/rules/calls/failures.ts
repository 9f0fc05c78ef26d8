// Turns the binder's failures into findings. Each kind of failure is the id of the rule that reports it.
import type { Failure, FailureKind } from '../../binding/binding.ts';
import type { Call } from '../../project/project.ts';
import { abridge } from '../../text/words.ts';
import { isEmpty, type Value } from '../../values/value.ts';
import type { Problem } from '../finding.ts';
import type { FileContext, Rule, RuleHelp } from '../rule.ts';
import { isMeantToWork, linkToDeclaration, nameSpanOf } from '../shared/calls.ts';
import { withDoubt } from '../shared/doubt.ts';
import { doubtAbout } from './doubts.ts';
import { isKeptAway, isSwitchedOff, maySteerClear } from './steering.ts';
import { failuresThroughArgs } from './through-args.ts';

interface FailureRule {
  id: Exclude<FailureKind, 'declaration'>;
  help: RuleHelp;
  /** Which failures on some paths only are almost surely mistakes. They are warnings. */
  isMistake?(risk: Failure): boolean;
}

export function failureRule({ id, help, isMistake }: FailureRule): Rule {
  return {
    id,
    severity: 'error',
    help,
    onFailingCall(call, context) {
      const { binding } = call.verdict;
      if (binding.outcome === 'fails') {
        if (binding.failure.kind === id) checkEveryPath(call, binding.failure, context);
      } else if (binding.outcome === 'binds' && binding.risks.length > 0 && isMistake) {
        const risk = binding.risks.find((each) => each.kind === id && !each.key?.forwarded && isMistake(each));
        if (risk) checkSomePaths(call, risk, context);
      }
    },
    onProject(project, report) {
      for (const { outer, inner, failure } of failuresThroughArgs(project)) {
        if (failure.kind !== id || !isMeantToWork(outer) || !isMeantToWork(inner)) continue;
        const related = [
          { file: inner.file, ...nameSpanOf(inner), label: 'It is handed on here' },
          ...linkToDeclaration(inner, failure.parameter),
        ];
        report(outer.file, {
          at: failure.at ?? nameSpanOf(outer),
          message: `${outer.site.name} hands this on with @args. ${failure.message}`,
          related,
        });
      }
    },
  };
}

function checkEveryPath(call: Call, failure: Failure, context: FileContext): void {
  if (!call.verdict.failsEverywhere || !isMeantToWork(call) || isForwardedName(failure)) return;
  if (isBlank(failure.value) && isSwitchedOff(failure, call, context)) return;
  if (isKeptAway(failure, call, context)) return;
  const problem = problemOf(call, failure);
  const splat = call.site.arguments.find(({ kind, value }) => kind === 'splat' && value?.kind === 'object');
  if (splat) problem.message += ` @${splat.name} is an object, and so is passed as one value. Make it a hashtable.`;
  const { file, withProject, report } = context;
  withProject((project) => report(withDoubt(problem, doubtAbout(call, failure, file, project))));
}

function checkSomePaths(call: Call, risk: Failure, context: FileContext): void {
  if (!isMeantToWork(call) || maySteerClear(risk, call, context) || isKeptAway(risk, call, context)) return;
  context.report({ ...problemOf(call, risk), message: `${conditionOf(risk)} ${risk.message}`, severity: 'warning' });
}

function conditionOf({ kind, key, value }: Failure): string {
  if (kind === 'input-not-bound') return 'This fails as soon as anything is piped in.';
  if (key && !key.certain) return `This fails when the splat has the key ${abridge(key.key)}.`;
  return value?.kind === 'unknown' ? 'This fails unless the value is $null.' : 'This fails on some paths.';
}

/** `@PSBoundParameters` carries a name that the target lacks, which has a rule of its own. */
export function isForwardedName({ kind, key }: Failure): boolean {
  return kind === 'unknown-parameter' && key?.forwarded === true;
}

export function problemOf(call: Call, { at, message, parameter, key }: Failure): Problem {
  const related = linkToDeclaration(call, parameter);
  if (key && key.end > key.start) {
    related.unshift({
      file: call.file,
      start: key.start,
      end: key.end,
      label: `The key ${abridge(key.key)} comes from here`,
    });
  }
  return { at: at ?? nameSpanOf(call), message, related };
}

/** A key that a splat has on some paths only. */
export function isPossibleKey({ key }: Failure): boolean {
  return key !== undefined;
}

/** A variable often starts as null or empty, and the call is reached only once it has been filled. */
export function isMeantValue({ value }: Failure): boolean {
  return value !== undefined && value.kind !== 'boolean' && !isBlank(value);
}

function isBlank(value: Value | undefined): boolean {
  return value?.kind === 'array' ? value.items.every(isBlank) : isEmpty(value);
}
