// The plain data behind every parameter-set matrix: in the window, the terminal and the reports.
import { NEWEST } from '../binding/versions.ts';
import { constraintsOf, type Constraint } from './constraints.ts';
import { commonParameters } from './common.ts';
import { membershipIn, setsOf, type ParameterSet } from './sets.ts';
import { ALL_SETS, type Membership, type Parameter, type Signature } from './signature.ts';
import { shortTypeName } from './type-names.ts';

export interface Matrix {
  /** The columns, as Get-Command lists them. Never empty. */
  sets: MatrixSet[];
  /** The rows. No group is empty; a command with one set has at most one. */
  groups: MatrixGroup[];
  /** The names of the common parameters, which have no rows. */
  common: string[];
  /** There may be parameters that are not listed. */
  open: boolean;
}

export interface MatrixSet {
  name: string;
  /** The name, or "All parameters" for the set that PowerShell calls `__AllParameterSets`. */
  label: string;
  isDefault: boolean;
  /** The parameters that no other set has, so that giving one selects this set. */
  unique: string[];
}

export interface MatrixGroup {
  kind: 'deciding' | 'some' | 'every';
  title: string;
  rows: MatrixRow[];
}

export interface MatrixRow {
  name: string;
  /** As written. */
  type: string | null;
  /** Without namespaces. */
  shortType: string | null;
  aliases: string[];
  /** One for each set, in order. Null where the set lacks the parameter. */
  cells: (MatrixCell | null)[];
  constraints: Constraint[];
  /** The default value's source. */
  default: string | null;
  dynamic: Parameter['dynamic'];
  /** The offset of its declaration. */
  start: number;
}

export type MatrixCell = Omit<Membership, 'set'>;

const GROUP_TITLES = { deciding: 'Decide the set', some: 'In some sets', every: 'In every set' } as const;

export function matrixOf(signature: Signature): Matrix {
  const sets = setsOf(signature);
  const rows = signature.parameters.map((parameter) => rowOf(parameter, sets));
  const groups = (['deciding', 'some', 'every'] as const)
    .map((kind) => ({
      kind,
      title: sets.length === 1 ? 'Parameters' : GROUP_TITLES[kind],
      rows: rows.filter((row) => groupOf(row) === kind),
    }))
    .filter((group) => group.rows.length > 0);

  // In column order, the deciding rows form a diagonal that is quick to read.
  const deciding = groups.find(({ kind }) => kind === 'deciding')?.rows ?? [];
  deciding.sort((a, b) => a.cells.findIndex(Boolean) - b.cells.findIndex(Boolean));
  return {
    sets: sets.map(({ name, isDefault }, column) => ({
      name,
      label: name === ALL_SETS ? 'All parameters' : name,
      isDefault,
      unique: deciding.filter(({ cells }) => cells[column]).map((row) => row.name),
    })),
    groups,
    common: commonParameters(signature, NEWEST).map(({ name }) => name),
    open: signature.open,
  };
}

function rowOf(parameter: Parameter, sets: readonly ParameterSet[]): MatrixRow {
  return {
    name: parameter.name,
    type: parameter.type,
    shortType: parameter.type && shortTypeName(parameter.type),
    aliases: parameter.aliases,
    cells: sets.map(({ name }) => cellOf(membershipIn(parameter, name))),
    constraints: constraintsOf(parameter),
    default: parameter.default?.text ?? null,
    dynamic: parameter.dynamic,
    start: parameter.start,
  };
}

function cellOf(membership: Membership | undefined): MatrixCell | null {
  if (!membership) return null;
  const { mandatory, position, fromPipeline, byPropertyName, remaining } = membership;
  return { mandatory, position, fromPipeline, byPropertyName, remaining };
}

function groupOf({ cells }: MatrixRow): MatrixGroup['kind'] {
  const count = cells.filter(Boolean).length;
  return count === cells.length ? 'every' : count === 1 ? 'deciding' : 'some';
}
