import { GROUPINGS, STANDINGS, type FindingFilter, type Grouping } from '../../contract/views/findings.ts';
import { SEVERITIES } from '../../core/rules/finding.ts';
import { navigation } from '../state/navigation.svelte.ts';

/** The filter that the Findings view's place spells. */
export function currentFilter(): FindingFilter {
  const { search, severities, rule, file, standing } = navigation.places.findings;
  return {
    search,
    rule,
    file,
    command: '',
    severities: SEVERITIES.filter((severity) => severities.includes(severity)),
    standing: STANDINGS.find((known) => known === standing) ?? 'open',
  };
}

export function currentGrouping(): Grouping {
  return GROUPINGS.find((known) => known === navigation.places.findings.grouping) ?? 'file';
}
