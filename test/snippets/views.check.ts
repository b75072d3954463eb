import { beforeAll, describe, expect, it } from 'vitest';
import { findingSnippet } from '#app/advice/snippets/snippets';
import { parseHex } from '#app/model/color/rgb';
import { THEMES } from '#app/model/terms';
import { describeWith } from '../support/needs';
import { EDGE_TO_EDGE, FAULTS, SOUND } from './robolectric/faults';
import { API_LEVELS, observe, ROBOLECTRIC_NEEDS, type Run, type Seen } from './robolectric/observe';

const FRAMEWORKS = ['views-kotlin', 'views-java', 'views-xml'] as const;

const CASES = FAULTS.flatMap((fault) =>
  (fault.apiLevels ?? API_LEVELS).flatMap((apiLevel) =>
    THEMES.map((theme) => {
      const [finding, capture, ...others] = fault.see(apiLevel);
      const items = { ...SOUND[theme], ...fault.items?.[theme] };
      const broken: Run = {
        apiLevel,
        theme,
        items,
        setUp: fault.setUp ?? EDGE_TO_EDGE,
        landscape: !!fault.landscape,
        fix: null,
      };
      const fixes = FRAMEWORKS.filter((framework) => framework !== 'views-xml' || !fault.needsCode).map(
        (framework) => ({
          framework,
          fixed: { ...broken, fix: findingSnippet(finding, capture, framework, [capture, ...others]) },
        }),
      );
      return {
        name: `${fault.name}, API ${apiLevel}, ${theme} theme`,
        broken,
        fixes,
        changes: fault.changes[theme] ?? {},
      };
    }),
  ),
);

describeWith(ROBOLECTRIC_NEEDS, 'a Views fix, on a window in the broken state', () => {
  let seen: Map<Run, Seen>;
  beforeAll(() => {
    seen = observe(CASES.flatMap(({ broken, fixes }) => [broken, ...fixes.map(({ fixed }) => fixed)]));
  });

  describe.each(CASES.map((each) => [each.name, each] as const))('%s', (_, { broken, fixes, changes }) => {
    it.each(fixes)('$framework changes what was wrong, and nothing else', ({ fixed }) => {
      const before = seen.get(broken)!;
      const expected = Object.entries(changes).map(([key, value]) => {
        expect(before[key], `${key} was to be broken`).not.toBe(value);
        const isDarker = (color: string) => parseHex(color)[1] < parseHex(before[key])[1] * 0.7;
        return [key, value === 'darker' ? expect.toSatisfy(isDarker) : value];
      });
      expect(seen.get(fixed), fixed.fix?.code).toEqual({ ...before, ...Object.fromEntries(expected) });
    });
  });
});
