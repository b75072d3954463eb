import { expect, it } from 'vitest';
import { applyBaseline } from '#app/audit/baseline';
import { exitCodeOf } from '#app/audit/outcome';

const faint = (contrast: number, severity = 'error') => ({
  rule: 'low-contrast',
  severity,
  bar: 'statusBar',
  contrast,
  message: '',
});
const hidden = (name: string, overlapDp: number) => ({
  rule: 'control-under-bar',
  severity: 'error',
  element: { name, overlapDp },
  message: '',
});
const reportOf = (findings) => ({ schemaVersion: 1, captures: [{ name: 'a.png', findings }], errors: [] });

it.each([
  ['the same ratio', [faint(2)], [faint(2)], ['known'], 0],
  ['a ratio that only wobbles', [faint(2)], [faint(1.97)], ['known'], 0],
  ['a better ratio', [faint(2)], [faint(2.6)], ['known'], 0],
  ['a lower ratio', [faint(2)], [faint(1.5)], ['worse'], 1],
  ['a warning that became an error', [faint(2, 'warning')], [faint(2)], ['worse'], 1],
  ['the other bar', [faint(2)], [{ ...faint(2), bar: 'navigationBar' }], ['new'], 1],
  ['a deeper overlap', [hidden('Pay', 8)], [hidden('Pay', 20)], ['worse'], 1],
  [
    'a second element of the same name',
    [hidden('Pay', 8)],
    [hidden('Pay', 8), hidden('Pay', 8)],
    ['known', 'new'],
    1,
  ],
])('marks %s', (_, then, now, marks, exitCode) => {
  const { report } = applyBaseline(reportOf(now), reportOf(then));
  expect([report.captures[0].findings.map(({ baseline }) => baseline), exitCodeOf(report)]).toEqual([
    marks,
    exitCode,
  ]);
});

it("excuses a comparison's finding whichever capture came first", () => {
  const compared = (captures: string[]) => ({
    ...reportOf([]),
    comparisons: [{ captures, findings: [faint(2)] }],
  });
  expect(exitCodeOf(applyBaseline(compared(['x/a', 'x/b']), compared(['x\\b', './x/a'])).report)).toBe(0);
});
