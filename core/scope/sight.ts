// What is in sight at one place, found by playing again the scripts that lead to it, and stopping there.
import type { Visible } from '../project/project.ts';
import type { Plan } from '../summary/plan.ts';
import { contains, type Place } from '../text/span.ts';
import { compareText } from '../text/words.ts';
import { lostFrom } from './lost.ts';
import { replay, type Played } from './play-folder.ts';
import type { Watcher, Frame, Lost } from './run.ts';
import { placesOn, type Name, type NameKind } from './scopes.ts';
import { topOf, type Member } from './units.ts';

export interface Sight {
  /** The script or module whose run this is. */
  entry: string;
  visible: Visible[];
  /** The function behind each visible function or alias, by lower-case name. */
  members: Map<string, Member>;
  /** A load on the way could not be followed. */
  isOpen: boolean;
  lostFrom(key: string): Lost | undefined;
  /** Where the name is defined later in the same run, if it is. */
  later(key: string): Place | undefined;
}

const BEST_RANK = 3;

export function sightAt(at: Place, { seen, starts }: Played, entries: readonly string[]): Sight | undefined {
  const { world } = seen;
  const unit = world.units.get(at.file);
  if (!unit) return undefined;
  const wanted: Plan = unit.summary.plans.findLast((plan) => contains(plan, at.start)) ?? topOf(unit);
  let sight: Sight | undefined;
  let best = -1;
  const leading = new Set(seen.runs.filter(({ units }) => units.has(unit)).map(({ entry }) => entry));
  const scripts = [...starts].filter((start) => leading.has(start));
  const watcher: Watcher = {
    plan: wanted,
    isDone: false,
    onStep(frame, offset) {
      // A run that really gets here says more than a body played by itself, and a script more than its test.
      const rank = (frame.mode === 'sure' ? 2 : 0) + (frame.run.entry.summary.isTest ? 0 : 1);
      if (offset <= at.start || rank <= best) return;
      best = rank;
      sight = snapshot(frame);
      watcher.isDone = rank === BEST_RANK;
    },
  };
  replay(world, entries, scripts, watcher);
  return sight;
}

function snapshot(frame: Frame): Sight {
  const { scope, run, seen } = frame;
  const visible: Visible[] = [];
  const members = new Map<string, Member>();
  for (const kind of ['function', 'alias', 'variable'] as const) {
    const keys = new Set(scope.chain().flatMap((holder) => [...(holder.own(kind)?.keys() ?? [])]));
    for (const key of [...keys].sort(compareText)) {
      const [name] = scope.lookUp(kind, key);
      if (!name) continue;
      visible.push({
        kind,
        name: name.name,
        declared: name.at,
        through: placesOn(name.trail),
        hides: hiddenBy(name, kind, key, frame),
      });
      const target = kind === 'alias' ? (scope.lookUp(kind, key)[0]?.meaning ?? '') : key;
      const member = kind === 'variable' ? undefined : scope.lookUp('function', target)[0]?.meaning?.member;
      if (member) members.set(key, member);
    }
  }
  const lost = new Map([...seen.world.functions.keys()].map((key) => [key, lostFrom(key, frame)]));
  const later = (key: string) => {
    const [name] = scope.lookUp('function', key);
    return name ? (name.trail?.at ?? name.at) : undefined;
  };
  return {
    entry: run.entry.path,
    visible,
    members,
    isOpen: scope.seesUnknown() || run.isFragment,
    lostFrom: (key) => lost.get(key),
    later,
  };
}

function hiddenBy(winner: Name<unknown>, kind: NameKind, key: string, { scope, seen }: Frame): Visible['hides'] {
  const hidden = new Map<string, Visible['hides'][number]>();
  for (const holder of scope.chain()) {
    for (const rivalKind of kind === 'alias' ? (['alias', 'function'] as const) : [kind]) {
      for (let name: Name<unknown> | null = holder.own(rivalKind)?.get(key) ?? null; name; name = name.previous) {
        // Assigning a variable again hides nothing.
        if (kind === 'variable' && name.at.file === winner.at.file && holder === scope) continue;
        if (name.meaning !== null) hidden.set(`${name.at.start}:${name.at.file}`, { name: name.name, place: name.at });
      }
    }
  }
  hidden.delete(`${winner.at.start}:${winner.at.file}`);
  const builtIn =
    kind !== 'variable' && seen.world.names.of(key).isCatalogued ? [{ name: winner.name, place: null }] : [];
  return [...hidden.values(), ...builtIn];
}
