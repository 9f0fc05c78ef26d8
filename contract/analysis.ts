// What the window asks of the analysis thread: one query for each thing that it shows. The host passes them all on.
import * as v from 'valibot';
import { listWindow, type ListPage } from './list.ts';
import { location } from './location.ts';
import { count, projectPath, takes, text, type Methods } from './methods.ts';
import { reportRequest, type Report, type ReportChoice } from './report.ts';
import type { Status } from './status.ts';
import { typedCall, type CallCompletions, type ExplainedCall, type SourceCall } from './views/calls.ts';
import { callFilter, commandFilter, type CallItem, type CommandItem, type CommandPage } from './views/commands.ts';
import {
  findingFilter,
  GROUPINGS,
  type FindingCounts,
  type FindingDetail,
  type FindingItem,
} from './views/findings.ts';
import type { Overview } from './views/overview.ts';
import { graphRequest, type Drawing, type Visibility, type VisibleItem } from './views/scope.ts';
import type { SearchHit } from './views/search.ts';
import { settingsChanges, type SettingsPage } from './views/settings.ts';
import type { FileFacts, FileItem, SourcePage } from './views/source.ts';

export type AnalysisService = Methods<typeof ANALYSIS_ARGUMENTS, AnalysisResults>;

export const ANALYSIS_ARGUMENTS = {
  report: takes(reportRequest),
  reportChoices: takes(),
  overview: takes(),
  commands: takes(commandFilter, listWindow),
  firstCommand: takes(),
  command: takes(text),
  calls: takes(callFilter, listWindow),
  exampleCalls: takes(text),
  explainTyped: takes(typedCall),
  explainAt: takes(location),
  complete: takes(typedCall, count),
  graph: takes(graphRequest),
  visibleAt: takes(projectPath, count, text, listWindow),
  visibility: takes(projectPath, count, text),
  findings: takes(findingFilter, v.picklist(GROUPINGS), listWindow),
  findingCounts: takes(findingFilter),
  findingToShow: takes(findingFilter, v.picklist(GROUPINGS), text),
  finding: takes(text),
  files: takes(text, listWindow),
  firstFile: takes(),
  source: takes(projectPath),
  fileFacts: takes(projectPath),
  search: takes(text),
  settings: takes(),
  saveSettings: takes(settingsChanges),
  saveBaseline: takes(),
};

/** A query for something that is not in the project, or no longer, answers null. */
interface AnalysisResults {
  report: Report;
  reportChoices: ReportChoice[];
  overview: Overview;
  commands: ListPage<CommandItem>;
  /** The id of the command to show before one is chosen. */
  firstCommand: string | null;
  command: CommandPage | null;
  calls: ListPage<CallItem>;
  /** A few different calls to a command, to start Try a call from. */
  exampleCalls: CallItem[];
  explainTyped: ExplainedCall;
  /** The innermost call around a location. */
  explainAt: SourceCall | null;
  /** Takes the cursor's offset in the text. */
  complete: CallCompletions;
  graph: Drawing;
  /** Takes a file, a line (0 for the file's end) and words to look for. */
  visibleAt: ListPage<VisibleItem>;
  /** Takes a file, a line and the name of a command or `$variable`. */
  visibility: Visibility | null;
  findings: ListPage<FindingItem>;
  findingCounts: FindingCounts;
  /** The one with the given key, if the filter lets it through, and otherwise the first in the list. */
  findingToShow: FindingDetail | null;
  finding: FindingDetail | null;
  /** Takes words to look for in the path. */
  files: ListPage<FileItem>;
  /** The file to show before one is chosen. */
  firstFile: string | null;
  source: SourcePage | null;
  fileFacts: FileFacts | null;
  search: SearchHit[];
  settings: SettingsPage;
  saveSettings: undefined;
  saveBaseline: undefined;
}

export interface AnalysisEvents {
  /** Progress, failure, and each change of the project. The host passes it on to every page. */
  statusChanged(status: Status): void;
}
