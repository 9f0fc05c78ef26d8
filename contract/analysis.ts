// What the window asks of the analysis thread: one query for each thing that it shows. The host passes on every method
// that `ANALYSIS_ARGUMENTS` lists, and needs to know none but `open`, `status` and `report`.
import { machinePath, takes, type Methods } from './methods.ts';
import { reportRequest, type Report } from './report.ts';
import type { Status } from './status.ts';

export type AnalysisService = Methods<typeof ANALYSIS_ARGUMENTS, AnalysisResults>;

export const ANALYSIS_ARGUMENTS = {
  open: takes(machinePath),
  close: takes(),
  status: takes(),
  report: takes(reportRequest),
};

interface AnalysisResults {
  /**
   * Opens a folder or a file in place of any other, and answers when that has ended, however it did. The page calls it
   * for what is chosen or dropped; the host for a path on the command line, a second launch or a recent folder.
   */
  open: Status;
  /** Cancels an `open`, or closes what is open. */
  close: Status;
  status: Status;
  report: Report;
}

export interface AnalysisEvents {
  /** Progress, failure, and each change of the project. The host passes it on to every page. */
  statusChanged(status: Status): void;
}
