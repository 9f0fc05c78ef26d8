// The names in sight at a place, and why one is not.
import { windowsModuleOf } from '../catalog/windows.ts';
import { describeCause, describePlace, linkToDefinition } from '../scope/causes.ts';
import type { Resolution } from '../scope/resolution.ts';
import type { Sight } from '../scope/sight.ts';
import { reread } from '../summary/reread.ts';
import { contains, spanOf, type Place } from '../text/span.ts';
import { compareText, listOf, nearest, sameName } from '../text/words.ts';
import { isAutomatic } from '../values/automatic.ts';
import { runOf } from '../values/blocks.ts';
import { isWrite } from '../values/changes.ts';
import type { Project, Visible } from './project.ts';

type Answer = ReturnType<Project['explainVisibility']>;

/** Summaries keep no function's local variables, so those are read from the file again. */
export function visibleAt(at: Place, sight: Sight | undefined, project: Project): Visible[] {
  const linked = sight?.visible ?? [];
  const locals = localsAt(at, project);
  const variables = new Map(
    linked.filter(({ kind }) => kind === 'variable').map((item) => [item.name.toLowerCase(), item]),
  );
  for (const [key, local] of locals) {
    const outer = variables.get(key);
    if (outer?.declared.file === at.file && contains(local.scope, outer.declared.start)) continue;
    const hides = outer ? [{ name: outer.name, place: outer.declared }] : [];
    variables.set(key, { kind: 'variable', name: local.name, declared: local.at, through: [], hides });
  }
  const sorted = [...variables].sort(([a], [b]) => compareText(a, b)).map(([, item]) => item);
  return [...linked.filter(({ kind }) => kind !== 'variable'), ...sorted];
}

export function explainVisibility(
  asked: string,
  at: Place,
  sight: Sight | undefined,
  project: Project,
  resolution: Resolution,
): Answer {
  const isVariable = asked.startsWith('$');
  const name = isVariable ? asked.replace(/^\$\{?(?:script:|global:|local:)?|\}$/gi, '') : asked;
  const found = visibleAt(at, sight, project)
    .filter((item) => (item.kind === 'variable') === isVariable && sameName(item.name, name))
    .at(-1);
  if (!found) return isVariable ? whyNoVariable(name, at, project) : whyNoCommand(name, at, sight, project, resolution);

  const where = (place: Place) => describePlace(place, at.file, project);
  const verb = found.kind === 'variable' ? 'set' : 'defined';
  const route = found.through.length ? `, and arrives through ${listOf(found.through.map(where))}` : '';
  const hidden = found.hides.map(({ place }) => (place ? `the one at ${where(place)}` : 'the built-in command'));
  return {
    visible: true,
    message: `${asked} is visible here. It is ${verb} at ${where(found.declared)}${route}.${hidden.length ? ` It hides ${listOf(hidden)}.` : ''}`,
    related: [
      { ...found.declared, label: `It is ${verb} here` },
      ...found.through.map((place) => ({ ...place, label: 'It is loaded here' })),
    ],
  };
}

function whyNoCommand(
  name: string,
  at: Place,
  sight: Sight | undefined,
  project: Project,
  resolution: Resolution,
): Answer {
  const key = name.toLowerCase();
  const { world } = resolution.seen;
  if (world.names.of(key).isCatalogued) {
    return { visible: true, message: `${name} is visible everywhere: it is built in, or in a catalogue.`, related: [] };
  }
  const inWindows = windowsModuleOf(key);
  if (inWindows) {
    return { visible: true, message: `${name} is visible wherever Windows has its module ${inWindows}.`, related: [] };
  }
  const members = world.functions.get(key) ?? [];
  const [first] = members;
  const unfollowed = sight?.isOpen ? ' A load on the way could not be followed, and may bring it.' : '';
  if (!first) {
    const near = nearest(
      name,
      [...world.functions.values()].flatMap(([member]) => member?.command.definition.name ?? []),
    );
    const advice = near ? `Did you mean ${near}?` : 'It may come from a module outside the folder.';
    return { visible: false, message: `Nothing in this folder defines ${name}. ${advice}${unfollowed}`, related: [] };
  }

  const later = sight?.later(key);
  const lost = sight?.lostFrom(key) ?? (later && { member: first, cause: { kind: 'later', at: later } as const });
  if (lost) {
    const { message, related } = describeCause(
      lost.member.command,
      lost.cause,
      { from: at.file, entry: sight?.entry ?? at.file },
      project,
    );
    return { visible: false, message: message + unfollowed, related };
  }
  const related = members.slice(0, 10).map(({ command }) => linkToDefinition(command));
  const { parent, module, exported } = first.command;
  const why = parent
    ? `inside ${parent.definition.name}, and exists only while that runs`
    : module
      ? `in the module ${module.name}, which ${exported ? 'is not imported on the way here. It loads by itself if the module is installed' : 'does not export it'}`
      : 'but nothing on the way here loads that file';
  const places = listOf(
    related.map((place) => describePlace(place, at.file, project)),
    'and',
    3,
  );
  return { visible: false, message: `${name} is defined at ${places}, ${why}.${unfollowed}`, related };
}

function whyNoVariable(name: string, at: Place, project: Project): Answer {
  const key = name.toLowerCase();
  if (isAutomatic(key) || key.startsWith('env:')) {
    return { visible: true, message: `$${name} is visible everywhere: PowerShell provides it.`, related: [] };
  }
  const { variables } = reread({ path: at.file, text: project.files.get(at.file)?.text ?? '' });
  for (const [scope, changes] of variables.allChanges(key)) {
    const write = changes.find(isWrite);
    if (!write) continue;
    const place = { file: at.file, ...spanOf(write.node) };
    const why =
      !contains(scope.node, at.start) && scope.parent
        ? `inside ${scope.definition?.name ?? 'a script block'}, and is gone once that ends`
        : write.at > at.start
          ? 'which has not run yet'
          : `but this block runs in another runspace. Write $using:${name}`;
    return {
      visible: false,
      message: `$${name} is set at ${describePlace(place, at.file, project)}, ${why}.`,
      related: [{ ...place, label: 'It is set here' }],
    };
  }
  const related = [...project.files.values()].flatMap(({ path, summary }) => {
    const step = summary?.plans[0]?.steps.find(
      (one) => typeof one !== 'number' && one.do === 'assign' && sameName(one.name, name),
    );
    return typeof step === 'object' ? [{ file: path, ...spanOf(step), label: 'It is set here' }] : [];
  });
  const places = listOf(
    related.map((place) => describePlace(place, at.file, project)),
    'and',
    3,
  );
  const message = related.length
    ? `$${name} is set at ${places}, but nothing on the way here runs that in a scope that this one can see.`
    : `Nothing in this file, or in a file loaded on the way here, sets $${name}.`;
  return { visible: false, message, related: related.slice(0, 10) };
}

/** The variables that the bodies around a place have set by then, from the outermost inwards. */
function localsAt(at: Place, project: Project) {
  const locals = new Map<string, { name: string; at: Place; scope: { start: number; end: number } }>();
  const file = project.files.get(at.file);
  if (!file || file.role === 'launcher') return locals;
  const { outline, variables, text } = reread(file);
  const around = outline.bodies.filter(
    ({ node, parent, definition }) => !parent || contains(definition ?? node, at.start),
  );
  const first = Math.max(
    0,
    around.findLastIndex(({ node, parent, definition }) => parent && !definition && runOf(node) === 'isolated'),
  );
  for (const scope of around.slice(first)) {
    for (const key of outline.variableKeys()) {
      const write = variables.changesIn(scope, key).find((change) => isWrite(change) && change.at <= at.start);
      const mention = write && outline.mentions(key).find(({ start }) => start >= write.node.start);
      if (!mention || key === 'null') continue;
      const span = scope.parent ? spanOf(scope.definition ?? scope.node) : { start: 0, end: text.length };
      locals.set(key, { name: mention.name, at: { file: at.file, ...spanOf(mention) }, scope: span });
    }
  }
  return locals;
}
