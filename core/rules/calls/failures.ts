// Turns the binder's failures into findings. Each kind of failure is the id of the rule that reports it.
import type { Failure, FailureKind } from '../../binding/binding.ts';
import type { Call, Related } from '../../project/project.ts';
import type { Span } from '../../text/span.ts';
import type { Problem, Rule, RuleHelp } from '../rule.ts';
import { maySteerClear } from './steering.ts';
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
    onCall(call, context) {
      const { binding, failsEverywhere, onDocumentation } = call.verdict;
      if (binding.outcome === 'fails') {
        const { failure } = binding;
        if (failure.kind !== id || !failsEverywhere || !isReal(call) || isForwardedName(failure)) return;
        const problem = problemOf(call, failure);
        const doubt = onDocumentation ? 'This rests on its documentation, which may have gaps.' : doubtAbout(call);
        context.report(doubt ? { ...problem, message: `${problem.message} ${doubt}`, severity: 'warning' } : problem);
      } else if (binding.outcome === 'binds' && binding.risks.length > 0 && isMistake && isReal(call)) {
        const risk = binding.risks.find((each) => each.kind === id && !each.key?.forwarded && isMistake(each));
        if (risk && !maySteerClear(risk, call, context))
          context.report({
            ...problemOf(call, risk),
            message: `${conditionOf(risk)} ${risk.message}`,
            severity: 'warning',
          });
      }
    },
    onProject(project, report) {
      for (const { outer, inner, failure } of failuresThroughArgs(project)) {
        if (failure.kind !== id || !isReal(outer) || !isReal(inner)) continue;
        const related = [
          { file: inner.file, ...nameOf(inner), label: 'It is handed on here' },
          ...declarationOf(inner, failure.parameter),
        ];
        report(outer.file, {
          at: failure.at ?? nameOf(outer),
          message: `${outer.site.name} hands this on with @args. ${failure.message}`,
          related,
        });
      }
    },
  };
}

/** A module's function loads by itself once installed. Any other that is only assumed may have a namesake elsewhere. */
function doubtAbout({ target }: Call): string | undefined {
  if (target.kind !== 'project' || !target.assumed || target.command.module) return undefined;
  return `This assumes the one in ${target.command.file}, which is not seen to be loaded here.`;
}

/** The call is code that runs, and is not meant to fail. */
export function isReal({ site }: Call): boolean {
  return !site.excused && site.origin !== 'example';
}

/** `@PSBoundParameters` carries a name that the target lacks, which has a rule of its own. */
export function isForwardedName({ kind, key }: Failure): boolean {
  return kind === 'unknown-parameter' && key?.forwarded === true;
}

export function problemOf(call: Call, { at, message, parameter, key }: Failure): Problem {
  const related = declarationOf(call, parameter);
  if (key && key.end > key.start) {
    related.unshift({ file: call.file, start: key.start, end: key.end, label: `The key ${key.key} comes from here` });
  }
  return { at: at ?? nameOf(call), message, related };
}

export function nameOf({ site }: Call): Span {
  return { start: site.start, end: site.nameEnd };
}

/** A link to the parameter, or else to the command, if the project declares it. */
export function declarationOf({ target }: Call, parameter: Failure['parameter']): Related[] {
  if (target.kind !== 'project') return [];
  const { file, definition } = target.command;
  const isOwn = parameter && !parameter.dynamic && definition.signature.parameters.includes(parameter);
  const { start, end } = isOwn ? parameter : definition.nameSpan;
  return [{ file, start, end, label: `${isOwn ? `-${parameter.name}` : definition.name} is declared here` }];
}

/** A key that a splat has on some paths only. */
export function isPossibleKey({ key }: Failure): boolean {
  return key !== undefined;
}

/** A variable often starts as null or empty, and the call is reached only once it has been filled. */
export function isMeantValue({ value }: Failure): boolean {
  if (value?.kind === 'string') return value.value !== '';
  if (value?.kind === 'array') return value.items.length > 0;
  return value !== undefined && value.kind !== 'null' && value.kind !== 'boolean';
}

function conditionOf({ kind, key, value }: Failure): string {
  if (kind === 'input-not-bound') return 'This fails as soon as anything is piped in.';
  if (key && !key.certain) return `This fails when the splat has the key ${key.key}.`;
  return value?.kind === 'unknown' ? 'This fails unless the value is $null.' : 'This fails on some paths.';
}
