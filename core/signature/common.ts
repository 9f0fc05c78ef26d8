import { plainParameter } from './parameter.ts';
import type { Parameter, Signature } from './signature.ts';

const PROGRESS_ACTION_SINCE = 7.4;
const PREFERENCE = 'System.Management.Automation.ActionPreference';

interface Common {
  name: string;
  type: string;
  alias?: string;
  needs?: Signature['supports'][number];
  since?: number;
}

const COMMON: readonly Common[] = [
  { name: 'Verbose', type: 'switch', alias: 'vb' },
  { name: 'Debug', type: 'switch', alias: 'db' },
  { name: 'ErrorAction', type: PREFERENCE, alias: 'ea' },
  { name: 'WarningAction', type: PREFERENCE, alias: 'wa' },
  { name: 'InformationAction', type: PREFERENCE, alias: 'infa' },
  { name: 'ProgressAction', type: PREFERENCE, alias: 'proga', since: PROGRESS_ACTION_SINCE },
  { name: 'ErrorVariable', type: 'string', alias: 'ev' },
  { name: 'WarningVariable', type: 'string', alias: 'wv' },
  { name: 'InformationVariable', type: 'string', alias: 'iv' },
  { name: 'OutVariable', type: 'string', alias: 'ov' },
  { name: 'OutBuffer', type: 'int', alias: 'ob' },
  { name: 'PipelineVariable', type: 'string', alias: 'pv' },
  { name: 'WhatIf', type: 'switch', alias: 'wi', needs: 'ShouldProcess' },
  { name: 'Confirm', type: 'switch', alias: 'cf', needs: 'ShouldProcess' },
  { name: 'UseTransaction', type: 'switch', alias: 'usetx', needs: 'Transactions' },
  { name: 'IncludeTotalCount', type: 'switch', needs: 'Paging' },
  { name: 'Skip', type: 'uint64', needs: 'Paging' },
  { name: 'First', type: 'uint64', needs: 'Paging' },
];

const lists = new Map<string, Parameter[]>();
const parameters = new Map<Common, Parameter>();

/** The parameters that PowerShell adds to a command. The list and its items are shared, and must not be changed. */
export function commonParameters({ advanced, supports }: Signature, version: number): Parameter[] {
  const key = advanced ? `${version >= PROGRESS_ACTION_SINCE} ${supports.join()}` : '';
  let list = lists.get(key);
  if (!list) {
    const applies = ({ needs, since = 0 }: Common) =>
      advanced && version >= since && (!needs || supports.includes(needs));
    lists.set(key, (list = COMMON.filter(applies).map(parameterFor)));
  }
  return list;
}

/** The first version that has this common parameter, unless all do. */
export function commonSince(name: string): number | undefined {
  return COMMON.find((common) => common.name === name)?.since;
}

/** Whether a `CmdletBinding` setting adds it, as `SupportsShouldProcess` adds `-WhatIf`. */
export function commonNeeds(name: string): Signature['supports'][number] | undefined {
  return COMMON.find((common) => common.name === name)?.needs;
}

function parameterFor(common: Common): Parameter {
  let parameter = parameters.get(common);
  if (parameter) return parameter;
  parameter = plainParameter(common.name, common.type);
  if (common.alias) parameter.aliases.push(common.alias);
  if (common.name === 'OutBuffer') {
    const bound = (value: number) => ({ kind: 'number', value, type: 'int' }) as const;
    parameter.validators.push({ kind: 'range', min: bound(0), max: bound(2 ** 31 - 1) });
  }
  parameters.set(common, parameter);
  return parameter;
}
