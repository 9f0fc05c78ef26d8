import type { Report, ReportRequest } from '../../contract/report.ts';
import { api } from '../state/connection.ts';
import { toasts } from '../state/toasts.svelte.ts';

/** Says whether the user went through with it. */
export async function saveReport(request: ReportRequest): Promise<boolean> {
  const saved = await api.saveReport(request);
  if (saved.kind === 'cancelled') return false;
  if (saved.kind === 'download') download(saved);
  toasts.say(`Exported ${saved.kind === 'saved' ? saved.path : saved.fileName}`);
  return true;
}

function download({ fileName, text }: Report): void {
  const link = document.createElement('a');
  link.href = URL.createObjectURL(new Blob([text], { type: 'application/octet-stream' }));
  link.download = fileName;
  link.click();
  // Nothing tells when the browser has read it.
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}
