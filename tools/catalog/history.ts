// Puts together what each version has of one command.
import { NEWEST, NEXT } from '../../core/binding/versions.ts';
import type { CommandEntry } from '../../core/catalog/entries.ts';
import { HOST_FUNCTIONS, ON_WINDOWS_POWERSHELL, OPEN_COMMANDS, SHARED_MODULES } from './corrections.ts';
import type { DocumentedCommand } from './documentation.ts';
import { documentedForm, documentedParameter, withoutParameters, type Form } from './forms.ts';
import { distinctByName, findNamed } from './names.ts';
import { olderForm } from './older.ts';
import { providerParameters } from './providers.ts';
import type { RecordedCommand } from './recorded.ts';
import { reshape } from './reshape.ts';
import type { History } from './write.ts';

export interface Sources {
  unix: CommandEntry[];
  windows: CommandEntry[];
  /** For 5.1, 7.4, 7.5, the newest and the next. */
  pages: Map<number, DocumentedCommand[]>;
  recorded: RecordedCommand[];
}

/** The versions between 5.1 and the newest. Those before 7.4 have no pages, but later pages say what came when. */
const STEPS = [6, 6.1, 6.2, 7, 7.1, 7.2, 7.3, 7.4, 7.5];

export function historiesOf(sources: Sources): History[] {
  const known = [...sources.unix, ...[NEWEST, 5.1].flatMap((version) => sources.pages.get(version) ?? [])].filter(
    ({ module }) => module,
  );
  const commands = distinctByName(known).filter(({ name }) => !HOST_FUNCTIONS.includes(name));
  const hostFunctions = HOST_FUNCTIONS.map((name): History => {
    const steps: History['steps'] = [{ from: 0, source: 'live', signature: { kind: 'simple' } }];
    return { name, module: 'Microsoft.PowerShell.Core', steps };
  });
  return [
    ...commands.map(({ name, module }) => ({ name, module, steps: stepsOf(name, module, sources) })),
    ...hostFunctions,
  ];
}

function stepsOf(name: string, module: string, sources: Sources): History['steps'] {
  const page = (version: number) => findNamed(sources.pages.get(version), name);
  const live = liveForm(name, page(NEWEST), sources);
  const oldest = windowsPowerShellForm(name, live, page(5.1), page(NEWEST), sources);
  const newest = live ?? windowsOnlyForm(page(NEWEST), page(5.1), oldest);
  const source = live ? 'live' : 'documentation';
  if (SHARED_MODULES.includes(module)) return [{ from: 0, source, signature: newest ?? oldest }];

  const between = (version: number): Form | null => {
    const [then, now] = [page(Math.max(version, 7.4)), page(NEWEST)];
    if (!newest || !now) return newest;
    if (!then) return null;
    const isLater = (parameter: { name: string }) =>
      (findNamed(now.parameters, parameter.name)?.since ?? 0) > version &&
      !findNamed(oldest?.parameters, parameter.name);
    return withoutParameters(olderForm(newest, then, now), isLater);
  };
  return [
    { from: 0, source: 'documentation', signature: oldest },
    ...STEPS.map((from) => ({ from, source: 'documentation' as const, signature: between(from) })),
    { from: NEWEST, source, signature: newest },
    { from: NEXT, source: 'documentation', signature: between(NEXT) ?? newest },
  ];
}

/** Everything that any platform or provider accepts, so that no call is refused for where it was analysed. */
function liveForm(name: string, page: DocumentedCommand | undefined, sources: Sources): Form | null {
  const [unix, windows] = [findNamed(sources.unix, name), findNamed(sources.windows, name)];
  const base = windows ?? unix;
  if (!base) return null;
  const candidates = [
    ...(windows?.parameters ?? []),
    ...(unix?.parameters ?? []).filter(({ dynamic }) => !dynamic),
    ...providerParameters(name, unix?.parameters ?? []),
    // The engine's own commands can't be loaded from the Windows build, so the page says what Windows adds to them.
    ...(windows ? [] : (page?.parameters ?? []).map(documentedParameter)),
  ];
  const parameters = distinctByName(candidates);
  const outputTypes = unix?.outputTypes ?? windows?.outputTypes;
  return { ...base, outputTypes, open: OPEN_COMMANDS.includes(name), parameters };
}

/** Where the two pages name the same parameters, 5.1's recorded sets are the better guide. */
function windowsOnlyForm(page?: DocumentedCommand, oldPage?: DocumentedCommand, oldest?: Form | null): Form | null {
  if (!page) return null;
  return oldest && oldPage ? olderForm(oldest, page, oldPage) : documentedForm(page);
}

function windowsPowerShellForm(
  name: string,
  live: Form | null,
  page: DocumentedCommand | undefined,
  livePage: DocumentedCommand | undefined,
  sources: Sources,
): Form | null {
  if (!page) return null;
  let form = live && livePage ? olderForm(live, page, livePage) : documentedForm(page);
  const recorded = findNamed(sources.recorded, name);
  if (recorded) {
    const isStatic = (item: { name: string }) => !findNamed(form.parameters, item.name)?.dynamic;
    const statics = { ...form, parameters: form.parameters.filter(isStatic) };
    const reshaped = reshape(
      statics,
      { ...recorded, lines: recorded.lines.map((line) => line.filter(isStatic)) },
      page,
    );
    form = { ...reshaped, parameters: [...reshaped.parameters, ...form.parameters.filter(({ dynamic }) => dynamic)] };
  }
  const parameters = form.parameters.map((parameter) => ({
    ...parameter,
    ...ON_WINDOWS_POWERSHELL[`${name} -${parameter.name}`],
  }));
  return { ...form, parameters };
}
