import fc from 'fast-check';
import { expect, test } from 'vitest';
import { pageOf } from '../../../../main/workspace/service/lists.ts';

const presenter = { keyOf: (member) => member, itemOf: (member) => member };
const sections = fc.array(fc.record({ size: fc.nat(9), folded: fc.boolean() }), { maxLength: 8 });

test('a page is a stretch of the whole list, and one without a start holds the selected row', () => {
  const property = fc.property(
    sections,
    fc.option(fc.nat(80)),
    fc.integer({ min: 1, max: 20 }),
    fc.nat(80),
    (sections, from, count, pick) => {
      const groups = sections.map(({ size }, group) => ({
        label: `group ${group}`,
        members: Array.from({ length: size }, (_, index) => `${group}.${index}`),
      }));
      const folded = groups.filter((_, group) => sections[group].folded).map(({ label }) => `${label}/`);
      const whole = groups.flatMap(({ label, members }) =>
        members.length === 0 ? [] : folded.includes(`${label}/`) ? [`${label}/`] : [`${label}/`, ...members],
      );
      const selected = whole[pick]?.includes('.') ? whole[pick] : '';

      const page = pageOf(groups, { from, count, selected, folded }, presenter);
      const keys = page.rows.map(({ key }) => key);
      expect(page).toMatchObject({ total: whole.length, selectedIndex: selected ? pick : null });
      expect(keys).toEqual(whole.slice(page.from, page.from + count));
      expect(keys).toHaveLength(Math.min(count, whole.length));
      if (from === null && selected) expect(keys).toContain(selected);
    },
  );
  fc.assert(property, { seed: 1, numRuns: 400 });
});
