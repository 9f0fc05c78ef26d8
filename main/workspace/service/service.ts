// The analysis thread's side of the contract. Each query is a function of one snapshot of the project.
import type { AnalysisService } from '../../../contract/analysis.ts';
import { completeCall, explainAt, explainTyped } from './trial.ts';
import { exampleCalls, listCalls } from './call-list.ts';
import { firstCommand, listCommands } from './command-list.ts';
import { commandPage } from './command-page.ts';
import { firstFile, listFiles } from './file-list.ts';
import { countFindings, findingDetail, findingToShow, listFindings } from './findings.ts';
import { drawGraph } from './graph.ts';
import { overview } from './overview.ts';
import { report, reportChoices } from './report.ts';
import { listVisible, visibility } from './scope.ts';
import { search } from './search.ts';
import type { Session } from './session.ts';
import { saveSettings, settingsPage } from './settings.ts';
import type { Snapshot } from './snapshot.ts';
import { fileFacts, sourcePage } from './source.ts';

export function createService(session: Session): AnalysisService {
  function query<Args extends unknown[], Result>(answer: (snapshot: Snapshot, ...args: Args) => Result) {
    return (...args: Args) => answer(session.snapshot, ...args);
  }

  return {
    report: query(report),
    reportChoices,
    overview: query(overview),
    commands: query(listCommands),
    firstCommand: query(firstCommand),
    command: query(commandPage),
    calls: query(listCalls),
    exampleCalls: query(exampleCalls),
    explainTyped: query(explainTyped),
    explainAt: query(explainAt),
    complete: query(completeCall),
    graph: query(drawGraph),
    visibleAt: query(listVisible),
    visibility: query(visibility),
    findings: query(listFindings),
    findingCounts: query(countFindings),
    findingToShow: query(findingToShow),
    finding: query(findingDetail),
    files: query(listFiles),
    firstFile: query(firstFile),
    source: query(sourcePage),
    fileFacts: query(fileFacts),
    search: query(search),
    settings: () => settingsPage(session.workspace),
    saveSettings: (changes) => session.change((workspace) => saveSettings(workspace, changes)),
    saveBaseline: () => session.change((workspace) => workspace.saveBaseline()),
  };
}
