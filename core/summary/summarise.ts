import { readBatch, readLaunches, readStrings } from '../launch/launches.ts';
import { runOnScript } from '../rules/run.ts';
import { readTypes } from '../signature/declared-types.ts';
import { findHelp, readExamples } from '../signature/help.ts';
import { parse } from '../syntax/parse.ts';
import { FormulaReader } from '../values/read-formula.ts';
import { readCalls } from './calls.ts';
import { readDefaults } from './defaults.ts';
import { readDefinitions } from './definitions.ts';
import { Embedder } from './embed.ts';
import { isTestFile } from './expected-failures.ts';
import { kindOf } from './file-kinds.ts';
import { readManifest } from './manifest.ts';
import { readPlans } from './plans.ts';
import { scriptFrom } from './read-script.ts';
import { sharedChanges } from './shared-changes.ts';
import type { FileSummary } from './summary.ts';
import { readBatchSuppressions, readSuppressions } from './suppressions.ts';
import { doesWork, probedCommands } from './top-level.ts';

/** All that linking needs of one file. A fault in here is recorded in the summary, so that other files go on. */
export function summarise(path: string, text: string): FileSummary {
  try {
    return kindOf(path) === 'batch' ? summariseBatch(path, text) : summariseScript(path, text);
  } catch (error) {
    return { ...emptySummary(text), crashes: [{ rule: null, message: String(error) }] };
  }
}

function summariseScript(path: string, text: string): FileSummary {
  const parsed = parse(text);
  const limit = parsed.problems.find(({ isLimit }) => isLimit)?.message;
  if (limit) return { ...emptySummary(text), limit };
  const script = scriptFrom(path, parsed);
  const { definitions, definitionOf, bodies } = readDefinitions(script);
  const calls = readCalls(script);
  const formulas = new FormulaReader(path, script.outline, script.variables);

  const embedder = new Embedder(path, calls, script.outline.bodies.length, { script, formulas });
  const more = [...readLaunches(script), ...readStrings(script)].flatMap((code) => embedder.run(code));
  bodies.forEach((body, index) => {
    const help = findHelp(body, script);
    for (const code of help ? readExamples(help, definitions[index]?.name ?? '') : [])
      embedder.example(code, body.index);
  });
  const plans = readPlans(script, { formulas, definitionOf, firstCall: 0, firstPlan: 0, more });

  const { version, editions } = script.requires;
  const data = kindOf(path) === 'data' ? readManifest(script) : undefined;
  const { problems, facts, crashes } = runOnScript(script);
  return {
    definitions,
    calls,
    types: readTypes(script),
    plans: plans.concat(embedder.plans),
    manifest: data?.manifest ?? null,
    requires: data?.requires ?? { version, editions },
    isTest: isTestFile(script),
    doesWork: doesWork(script),
    probed: probedCommands(script),
    defaults: readDefaults(script),
    variablesRead: formulas.keysRead.concat(embedder.keysRead),
    sharedChanges: sharedChanges(script),
    problems,
    facts,
    suppressions: readSuppressions(script),
    crashes,
    limit: null,
  };
}

function summariseBatch(path: string, text: string): FileSummary {
  const summary = emptySummary(text);
  const embedder = new Embedder(path, summary.calls, 1, null);
  const steps = readBatch(text, path).flatMap((code) => embedder.run(code).map(({ step }) => step));
  summary.plans = [...summary.plans.map((plan) => ({ ...plan, steps })), ...embedder.plans];
  return { ...summary, doesWork: true, variablesRead: embedder.keysRead, suppressions: readBatchSuppressions(text) };
}

function emptySummary(text: string): FileSummary {
  return {
    definitions: [],
    calls: [],
    types: [],
    plans: [{ start: 0, end: text.length, parent: -1, definition: -1, parameters: [], steps: [], output: null }],
    manifest: null,
    requires: { version: null, editions: [] },
    isTest: false,
    doesWork: false,
    probed: [],
    defaults: null,
    variablesRead: [],
    sharedChanges: [],
    problems: [],
    facts: [],
    suppressions: [],
    crashes: [],
    limit: null,
  };
}
