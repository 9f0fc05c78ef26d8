import { readBatch, readLaunches, readSentFiles, readStrings } from '../launch/launches.ts';
import { runOnScript } from '../rules/run.ts';
import { readCompiledTypes, readTypes } from '../signature/declared-types.ts';
import { findHelp, readExamples } from '../signature/help.ts';
import { parse } from '../syntax/parse.ts';
import { FormulaReader } from '../values/read-formula.ts';
import { readCalls } from './calls.ts';
import { readDefaults } from './defaults.ts';
import { readDefinitions } from './definitions.ts';
import { Embedder } from './embed.ts';
import { isTestFile } from './expected-failures.ts';
import { kindOf } from './file-kinds.ts';
import { limitPassedBy } from './limits.ts';
import { readManifest } from './manifest.ts';
import { readPlans } from './plans.ts';
import { scriptFrom } from './read-script.ts';
import { sharedChanges } from './shared-changes.ts';
import type { FileSummary } from './summary.ts';
import { readBatchSuppressions, readSuppressions } from './suppressions.ts';
import { doesWork, probedCommands } from './top-level.ts';

/** Work that pauses between its stages. */
type Stages = Generator<void, FileSummary, void>;

/**
 * All that linking needs of each of a few files, which go through each stage in turn. The code of all the stages does
 * not fit in a processor's cache, so this takes less time than one file after the other.
 */
export function summariseTogether(files: readonly { path: string; text: string }[]): FileSummary[] {
  const summaries = new Array<FileSummary>(files.length);
  let open = files.map(({ path, text }, index) => ({ stages: stagesOf(path, text), index }));
  while (open.length > 0) {
    open = open.filter(({ stages, index }) => {
      const { done, value } = stages.next();
      if (done) summaries[index] = value;
      return !done;
    });
  }
  return summaries;
}

/** A fault in here is recorded in the summary, so that other files go on. */
function* stagesOf(path: string, text: string): Stages {
  try {
    return kindOf(path) === 'batch' ? summariseBatch(path, text) : yield* summariseScript(path, text);
  } catch (error) {
    return { ...emptySummary(text), crashes: [{ rule: null, message: String(error) }] };
  }
}

function* summariseScript(path: string, text: string): Stages {
  const parsed = parse(text);
  const unparsed = parsed.problems.find(({ isLimit }) => isLimit);
  if (unparsed) return { ...emptySummary(text), limit: unparsed.message };
  const script = scriptFrom(path, parsed);
  yield;
  const { definitions, definitionOf, bodies } = readDefinitions(script);
  const types = readTypes(script);
  const limit = limitPassedBy(definitions, types);
  if (limit) return { ...emptySummary(text), limit };
  yield;
  const calls = readCalls(script);
  yield;
  const formulas = new FormulaReader(path, script.outline, script.variables);

  const embedder = new Embedder(path, calls, script.outline.bodies.length, { script, formulas });
  const more = [...readLaunches(script), ...readSentFiles(script), ...readStrings(script)].flatMap((code) =>
    embedder.run(code),
  );
  bodies.forEach((body, index) => {
    const help = findHelp(body, script);
    for (const code of help ? readExamples(help, definitions[index]?.name ?? '') : [])
      embedder.example(code, body.index);
  });
  yield;
  const plans = readPlans(script, { formulas, definitionOf, more });
  yield;
  const { problems, facts, crashes } = runOnScript(script);
  yield;
  const { version, editions } = script.requires;
  const data = kindOf(path) === 'data' ? readManifest(script) : undefined;
  return {
    definitions,
    calls,
    types,
    compiledTypes: readCompiledTypes(script),
    plans: plans.concat(embedder.plans),
    manifest: data?.manifest ?? null,
    requires: data?.requires ?? { version, editions },
    isTest: isTestFile(script),
    doesWork: doesWork(script),
    probed: probedCommands(script),
    defaults: readDefaults(script),
    sharedChanges: sharedChanges(script),
    problems,
    facts,
    suppressions: readSuppressions(script),
    garbled: script.garbled,
    crashes,
    limit: null,
  };
}

function summariseBatch(path: string, text: string): FileSummary {
  const summary = emptySummary(text);
  const embedder = new Embedder(path, summary.calls, 1, null);
  const steps = readBatch(text, path).flatMap((code) => embedder.run(code).map(({ step }) => step));
  summary.plans = [...summary.plans.map((plan) => ({ ...plan, steps })), ...embedder.plans];
  return { ...summary, doesWork: true, suppressions: readBatchSuppressions(text) };
}

function emptySummary(text: string): FileSummary {
  return {
    definitions: [],
    calls: [],
    types: [],
    compiledTypes: [],
    plans: [{ start: 0, end: text.length, parent: -1, definition: -1, parameters: [], steps: [], output: null }],
    manifest: null,
    requires: { version: null, editions: [] },
    isTest: false,
    doesWork: false,
    probed: new Set(),
    defaults: null,
    sharedChanges: { nearby: [], global: [], callers: [], handedOn: [] },
    problems: [],
    facts: [],
    suppressions: [],
    garbled: [],
    crashes: [],
    limit: null,
  };
}
