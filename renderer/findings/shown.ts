import { untrack } from 'svelte';
import { fileOfKey, type FindingDetail } from '../../contract/views/findings.ts';
import type { SourcePage } from '../../contract/views/source.ts';
import { untilDrawn } from '../state/activity.ts';
import { api } from '../state/connection.ts';
import { navigation } from '../state/navigation.svelte.ts';
import { Query } from '../state/query.svelte.ts';
import { RecentAnswers } from '../state/recent-answers.ts';
import { currentFilter, currentGrouping } from './filter.ts';

export interface ShownFinding {
  finding: FindingDetail;
  page: SourcePage | null;
}

/** The finding beside the list. It comes with its file, so that both are drawn at once. */
export function shownFinding(): { shown: Query<ShownFinding | null>; fetchAhead(key: string): void } {
  const place = navigation.places.findings;
  const findings = new RecentAnswers(api.finding);
  const pages = new RecentAnswers(api.source);

  async function chosen(key: string): Promise<ShownFinding | null> {
    const [finding, page] = await Promise.all([findings.get(key), pages.get(fileOfKey(key))]);
    return finding && { finding, page };
  }

  /** With none chosen, as after a change of the filter, the one on show stays if it can. */
  async function likeliest(): Promise<ShownFinding | null> {
    const onShow = untrack(() => shown.value?.finding.key ?? '');
    const finding = await api.findingToShow(currentFilter(), currentGrouping(), onShow);
    return finding && { finding, page: await pages.get(finding.file) };
  }

  const shown: Query<ShownFinding | null> = new Query(
    () => (place.key ? chosen(place.key) : likeliest()),
    (answer) => answer && !place.key && navigation.adjust('findings', { key: answer.finding.key }),
  );

  /** It waits, so as to take nothing from the finding that is being drawn. A failure shows if that one is chosen. */
  async function fetchAhead(key: string): Promise<void> {
    await untilDrawn();
    await Promise.allSettled([chosen(key)]);
  }

  return { shown, fetchAhead };
}
