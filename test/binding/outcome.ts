import { ALL_SETS } from '../../core/signature/signature.ts';
import { analyse } from '../check.ts';

/** The verdict on the last call of a command in a script. */
export function verdictOf(script, { command = 'f', targets = [7.6] } = {}) {
  const project = analyse(script, targets ? { targets } : {});
  return project.files.get('main.ps1').calls.findLast(({ site }) => site.name === command).verdict;
}

/** An error id, 'unknown', or the sets (`*` for none) and the bound parameters, as in `A|B: Name, Size`. */
export function outcome(script, options = {}) {
  const { binding } = verdictOf(script, options);
  if (binding.outcome !== 'binds') return binding.failure?.errorId ?? 'unknown';
  const sets = binding.sets.map((set) => (set === ALL_SETS ? '*' : set));
  const names = binding.bound.map(({ parameter }) => parameter.name);
  return `${sets.join('|')}: ${names.sort().join(', ')}`.trim();
}

export function risksOf(script, options = {}) {
  return verdictOf(script, options).binding.risks.map(({ errorId }) => errorId);
}

/** An advanced function named f, and a call. `P(` is short for `Parameter(`, and `S=` for `ParameterSetName=`. */
export function advanced(parameters, call, settings = '') {
  const spelled = parameters.replaceAll('[P(', '[Parameter(').replace(/\bS=/g, 'ParameterSetName=');
  return `function f { [CmdletBinding(${settings})] param(${spelled}) }\n${call}`;
}
