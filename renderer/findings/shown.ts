import { untrack } from 'svelte';
import { fileOfKey, type FindingDetail } from '../../contract/views/findings.ts';
import type { SourcePage } from '../../contract/views/source.ts';
import { api } from '../state/connection.ts';
import { navigation } from '../state/navigation.svelte.ts';
import { Query } from '../state/query.svelte.ts';
import { session } from '../state/session.svelte.ts';
import { currentFilter, currentGrouping } from './filter.ts';

export interface ShownFinding {
  finding: FindingDetail;
  page: SourcePage | null;
}

/** The finding beside the list. It comes with its file, so that both are drawn at once. */
export function shownFinding(): Query<ShownFinding | null> {
  const place = navigation.places.findings;
  let last: { file: string; revision: number; page: Promise<SourcePage | null> } | undefined;

  function pageOf(file: string): Promise<SourcePage | null> {
    const { revision } = session;
    if (last?.file !== file || last.revision !== revision) last = { file, revision, page: api.source(file) };
    return last.page;
  }

  async function chosen(key: string): Promise<ShownFinding | null> {
    const [finding, page] = await Promise.all([api.finding(key), pageOf(fileOfKey(key))]);
    return finding && { finding, page };
  }

  /** With none chosen, as after a change of the filter, the one on show stays if it can. */
  async function likeliest(): Promise<ShownFinding | null> {
    const onShow = untrack(() => query.value?.finding.key ?? '');
    const finding = await api.findingToShow(currentFilter(), currentGrouping(), onShow);
    return finding && { finding, page: await pageOf(finding.file) };
  }

  const query: Query<ShownFinding | null> = new Query(
    () => (place.key ? chosen(place.key) : likeliest()),
    (shown) => shown && !place.key && navigation.adjust('findings', { key: shown.finding.key }),
  );
  return query;
}
