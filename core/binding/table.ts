// A signature arranged for binding, made once. Sets are bits, so that a choice of sets is one number.
import { commonParameters, commonSince } from '../signature/common.ts';
import { ALL_SETS, type Membership, type Parameter, type Signature } from '../signature/signature.ts';
import { cached } from '../text/groups.ts';
import { convert, type Style } from './conversion/convert.ts';
import { itemType, typeWritten, type ValueType } from './conversion/types.ts';
import { NEWEST } from './versions.ts';

/** No set has been ruled out. PowerShell tells this apart from a list of all the sets. */
export const EVERY_SET = -1;
export const MOST_SETS = 32;
const MOST_SHARERS = 100;

export interface Table {
  slots: Slot[];
  common: Slot[];
  /** Each set's name, at its bit's place. */
  setNames: string[];
  /** The sets that are sure to exist. */
  allSets: number;
  defaultSet: number;
  /** Ascending by position: the parameters that compete for each. */
  positions: Contender[][];
  /** Pairs of parameters that have one position in one set. */
  sharedPositions: [Role, Role][];
  mandatory: Role[];
  /** Last declared first, which is the order in which piped objects try them. */
  piped: Slot[];
  collectors: Slot[];
  /** Those whose default value may not fit their type. */
  doubtfulDefaults: Slot[];
  /** The table that takes over once dynamic parameters have been added, if there are any. */
  withDynamic: Table | null;
  /** The parameters that a name, as it was written, is a prefix of. */
  candidates: Map<string, Slot[]>;
}

export interface Slot {
  parameter: Parameter;
  type: ValueType;
  style: Style;
  /** Its name and aliases, in lower case. */
  keys: string[];
  roles: Role[];
  /** The sets that it names. Binding it keeps only those, unless it names none. */
  sets: number;
  inAllSets: boolean;
  /** The sets in which it takes piped input. */
  pipedIn: number;
  isCommon: boolean;
  /** A dynamic parameter that may not be there. */
  isConditional: boolean;
  /** It may pass over a value that fits its type: it is conditional, or has a `[PSTypeName()]`. */
  mayDecline: boolean;
  /** Mandatory in any set. */
  refusesEmpty: boolean;
  since: number | undefined;
}

/** A parameter in one set, or in all of them when `set` is 0. */
export interface Role {
  slot: Slot;
  set: number;
  membership: Membership;
}

/** A parameter, and the sets in which it has a position. */
export interface Contender {
  slot: Slot;
  sets: number;
}

const tables = new WeakMap<Signature, Table>();
const commonSlots = new WeakMap<Parameter[], Slot[]>();

export function tableOf(signature: Signature): Table {
  return cached(tables, signature, buildTable);
}

export function appliesIn({ set }: Role, sets: number): boolean {
  return set === 0 || (set & sets) !== 0;
}

/** One that has its position in all sets keeps it even when none is left. */
export function contendsIn(contender: Contender, sets: number): boolean {
  return contender.sets === EVERY_SET || (contender.sets & sets) !== 0;
}

export function belongsTo(slot: Slot, sets: number): boolean {
  return slot.inAllSets || (slot.sets & sets) !== 0;
}

/** Unlike the many that providers add to a cmdlet. */
export function isAlwaysThere({ isConditional }: Slot): boolean {
  return !isConditional;
}

export function isPiped({ membership }: Role): boolean {
  return membership.fromPipeline || membership.byPropertyName;
}

export function takesInputIn(slot: Slot, sets: number): boolean {
  return slot.pipedIn === EVERY_SET || (slot.pipedIn & sets) !== 0;
}

export function isOneSet(sets: number): boolean {
  return sets !== 0 && (sets & (sets - 1)) === 0;
}

/** Each set as a mask of its own. */
export function eachSet(table: Table, sets: number): number[] {
  const each: number[] = [];
  for (let place = 0; place < table.setNames.length; place++) if (sets & (1 << place)) each.push(1 << place);
  return each;
}

export function namesOfSets({ setNames }: Table, sets: number): string[] {
  const only = isOneSet(sets) ? setNames[31 - Math.clz32(sets)] : undefined;
  return only === undefined ? setNames.filter((_, place) => sets & (1 << place)) : [only];
}

function buildTable(signature: Signature): Table {
  const bits = new Map<string, number>(signature.defaultSet ? [[signature.defaultSet, 1]] : []);
  const style = signature.compiled ? 'compiled' : signature.advanced ? 'advanced' : 'simple';
  const common = cached(commonSlots, commonParameters(signature, NEWEST), (parameters) =>
    parameters.map((parameter) =>
      Object.assign(slotFor(parameter, 'compiled', bits), { isCommon: true, since: commonSince(parameter.name) }),
    ),
  );
  const declared = signature.parameters.filter(({ dynamic }) => !dynamic).map((each) => slotFor(each, style, bits));
  const table = arrange(signature, declared, common, bits);
  if (signature.advanced && declared.length < signature.parameters.length) {
    // A dynamic parameter has no script around it, so it converts as a cmdlet's does.
    const added = signature.parameters.filter(({ dynamic }) => dynamic).map((each) => slotFor(each, 'compiled', bits));
    table.withDynamic = arrange(signature, [...declared, ...added], common, bits);
  }
  return table;
}

function slotFor(parameter: Parameter, style: Style, bits: Map<string, number>): Slot {
  const isConditional = parameter.dynamic !== null && parameter.dynamic.condition !== null;
  const slot: Slot = {
    parameter,
    type: typeWritten(parameter.type),
    style,
    keys: [parameter.name, ...parameter.aliases].map((name) => name.toLowerCase()),
    roles: [],
    sets: 0,
    inAllSets: false,
    pipedIn: 0,
    isCommon: false,
    isConditional,
    mayDecline:
      isConditional || parameter.validators.some((each) => each.kind === 'other' && /PSTypeName/i.test(each.text)),
    refusesEmpty: false,
    since: undefined,
  };
  slot.roles = parameter.memberships.map((membership) => {
    const set = membership.set === ALL_SETS ? 0 : cached(bits, membership.set, () => 1 << bits.size);
    return { slot, set, membership };
  });
  for (const { set, membership } of slot.roles) {
    slot.sets |= set;
    slot.inAllSets ||= set === 0;
    if (membership.fromPipeline || membership.byPropertyName) slot.pipedIn |= set || EVERY_SET;
    slot.refusesEmpty ||= membership.mandatory && !isConditional;
  }
  return slot;
}

function arrange(signature: Signature, slots: Slot[], common: Slot[], bits: Map<string, number>): Table {
  const defaultSet = signature.defaultSet ? 1 : 0;
  const table: Table = {
    slots,
    common,
    setNames: [...bits.keys()],
    allSets: defaultSet,
    defaultSet,
    positions: [],
    sharedPositions: [],
    mandatory: [],
    piped: [],
    collectors: [],
    doubtfulDefaults: slots.filter(hasDoubtfulDefault),
    withDynamic: null,
    candidates: new Map(),
  };
  const byPosition = new Map<number, Role[]>();
  for (const slot of slots) {
    if (!slot.isConditional) table.allSets |= slot.sets;
    if (slot.pipedIn !== 0) table.piped.push(slot);
    if (slot.roles.some(({ membership }) => membership.remaining)) table.collectors.push(slot);
    for (const role of slot.roles) {
      const { mandatory, position, remaining } = role.membership;
      if (mandatory && !slot.isConditional) table.mandatory.push(role);
      if (position !== null && !remaining) cached(byPosition, position, () => []).push(role);
    }
  }
  table.piped.reverse();
  for (const [, roles] of [...byPosition].sort(([a], [b]) => a - b)) {
    table.positions.push(contendersAmong(roles));
    if (roles.length > 1) table.sharedPositions.push(...sharersAmong(roles));
  }
  return table;
}

function contendersAmong(roles: Role[]): Contender[] {
  const contenders: Contender[] = [];
  for (const { slot, set } of roles) {
    const last = contenders.at(-1);
    if (last?.slot === slot) last.sets |= set || EVERY_SET;
    else contenders.push({ slot, sets: set || EVERY_SET });
  }
  // A list that was pushed to has room for many more, and this one is kept.
  return contenders.slice();
}

function sharersAmong(roles: Role[]): [Role, Role][] {
  const certain = roles.filter(({ slot }) => !slot.isConditional).slice(0, MOST_SHARERS);
  return certain.flatMap((second, place) =>
    certain
      .slice(0, place)
      .flatMap((first): [Role, Role][] =>
        first.set === second.set && first.slot !== second.slot ? [[first, second]] : [],
      ),
  );
}

function hasDoubtfulDefault({ parameter, type, style }: Slot): boolean {
  const value = parameter.default?.value;
  if (!value || value.kind === 'unknown' || parameter.transformed) return false;
  return itemType(type).kind === 'named' || !convert(value, type, style, () => undefined);
}
