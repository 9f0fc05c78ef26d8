// Turns the binder's failures into findings. Each kind of failure is the id of the rule that reports it.
import type { Failure, FailureKind } from '../../binding/binding.ts';
import { versionsReaching, versionText } from '../../binding/versions.ts';
import type { Module } from '../../project/command.ts';
import type { Call, ProjectFile } from '../../project/project.ts';
import { folderOf, isWithin, sharedDepth } from '../../text/paths.ts';
import { nearest } from '../../text/words.ts';
import type { Problem } from '../finding.ts';
import type { FileContext, Rule, RuleHelp } from '../rule.ts';
import { calleeSignature, isMeantToWork, linkToDeclaration, nameSpanOf } from '../shared/calls.ts';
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
    onFailingCall(call, context) {
      const { binding } = call.verdict;
      let problem: Problem | undefined;
      if (binding.outcome === 'fails') {
        if (binding.failure.kind === id) problem = problemOnEveryPath(call, binding.failure, context);
      } else if (binding.outcome === 'binds' && binding.risks.length > 0 && isMistake) {
        const risk = binding.risks.find((each) => each.kind === id && !each.key?.forwarded && isMistake(each));
        problem = risk && problemOnSomePaths(call, risk, context);
      }
      if (problem) context.report(problem);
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

function problemOnEveryPath(call: Call, failure: Failure, { file }: FileContext): Problem | undefined {
  if (!call.verdict.failsEverywhere || !isMeantToWork(call) || isForwardedName(failure)) return undefined;
  const problem = problemOf(call, failure);
  const doubt = doubtAbout(call, failure, file);
  if (!doubt) return problem;
  return {
    ...problem,
    message: `${problem.message} ${doubt}`,
    severity: meansNamesake(call, failure) ? 'hint' : 'warning',
  };
}

/** A name that is nothing like the callee's own, given to a function far away, is likelier meant for another of its name. */
function meansNamesake(call: Call, failure: Failure): boolean {
  const { file, target } = call;
  if (target.kind !== 'project') return false;
  const home = target.command.file;
  const isFar = folderOf(file) !== '' && folderOf(home) !== '' && sharedDepth(file, home) === 0;
  return isFar && isStrangeName(call, failure);
}

/** The call gives a name that is no slip for any of the callee's own. */
function isStrangeName(call: Call, { kind, at }: Failure): boolean {
  const written = call.site.arguments.find((argument) => argument.kind === 'name' && argument.start === at?.start);
  const names = calleeSignature(call)?.parameters.map(({ name }) => name) ?? [];
  return kind === 'unknown-parameter' && !!written && nearest(written.name, names) === undefined;
}

function doubtAbout(call: Call, failure: Failure, file: ProjectFile): string | undefined {
  const { site, target, verdict } = call;
  if (verdict.onDocumentation) return 'This rests on its documentation, which may have gaps.';
  if (target.kind === 'builtin') {
    // Many modules had a Join-String or a Get-Uptime before PowerShell did.
    const lacking = versionsReaching(site, file.targets).find((version) => !target.command.on(version));
    if (lacking === undefined || !isStrangeName(call, failure)) return undefined;
    return `PowerShell ${versionText(lacking)} has no such command, so another module's may be meant.`;
  }
  if (target.kind !== 'project' || !target.assumed) return undefined;
  // What a module exports loads by itself once installed. Any other that is only assumed may have a namesake elsewhere.
  const { module, exported } = target.command;
  const isSure = module && (exported || file.role !== 'test') && !site.versions?.isRemote && !isLoose(file, module);
  if (isSure) return undefined;
  return `This assumes the one in ${target.command.file}, which is not seen to be loaded here.`;
}

/** A library outside every module runs among whatever its loader has imported. */
function isLoose({ path, role, module }: ProjectFile, home: Module): boolean {
  return role === 'library' && !module && !isWithin(path, folderOf(home.file));
}

function problemOnSomePaths(call: Call, risk: Failure, context: FileContext): Problem | undefined {
  if (!isMeantToWork(call) || maySteerClear(risk, call, context)) return undefined;
  return { ...problemOf(call, risk), message: `${conditionOf(risk)} ${risk.message}`, severity: 'warning' };
}

function conditionOf({ kind, key, value }: Failure): string {
  if (kind === 'input-not-bound') return 'This fails as soon as anything is piped in.';
  if (key && !key.certain) return `This fails when the splat has the key ${key.key}.`;
  return value?.kind === 'unknown' ? 'This fails unless the value is $null.' : 'This fails on some paths.';
}

/** `@PSBoundParameters` carries a name that the target lacks, which has a rule of its own. */
export function isForwardedName({ kind, key }: Failure): boolean {
  return kind === 'unknown-parameter' && key?.forwarded === true;
}

export function problemOf(call: Call, { at, message, parameter, key }: Failure): Problem {
  const related = linkToDeclaration(call, parameter);
  if (key && key.end > key.start) {
    related.unshift({ file: call.file, start: key.start, end: key.end, label: `The key ${key.key} comes from here` });
  }
  return { at: at ?? nameSpanOf(call), message, related };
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
