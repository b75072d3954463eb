import { describe, expect, it } from 'vitest';
import { applyBaseline } from '#app/audit/baseline';
import { exitCodeOf } from '#app/audit/outcome';
import { inspect } from '#app/inspect';
import { UNKNOWN_SCREEN } from '#app/model/screen';
import { Phone } from '#test/support/drawn-phone';
import { BAD, GOOD, reportOf as reportWith } from '#test/support/sample-report';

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
const reportOf = (findings) => ({
  schemaVersion: 1,
  captures: [{ ...BAD.capture, name: 'a.png', findings }],
  errors: [],
});

it.each([
  ['the same ratio', [faint(2)], [faint(2)], ['known'], 0],
  ['a ratio that only wobbles', [faint(2)], [faint(1.97)], ['known'], 0],
  ['a better ratio', [faint(2)], [faint(2.6)], ['known'], 0],
  ['a lower ratio', [faint(2)], [faint(1.5)], ['worse'], 1],
  ['a warning that became an error', [faint(2, 'warning')], [faint(2)], ['worse'], 1],
  ['the other bar', [faint(2)], [{ ...faint(2), bar: 'navigationBar' }], ['new'], 1],
  ['faint icons that were invisible', [{ ...faint(1), rule: 'invisible-icons' }], [faint(1.1)], ['known'], 0],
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

const against = (now, then) =>
  applyBaseline(reportWith([now]), JSON.parse(JSON.stringify(reportWith([then])))).report;

it('does not excuse in one app what it knew of another', () => {
  const inApp = (id: string) => ({ ...BAD.capture, name: 'Pixel 9', app: { id } });
  expect(exitCodeOf(against(inApp('com.shop'), inApp('com.shop')))).toBe(0);
  expect(exitCodeOf(against(inApp('com.bank'), inApp('com.shop')))).toBe(1);
});

describe('icons that the baseline had', () => {
  const blank = (backdrop) =>
    inspect(GOOD.capture.name, new Phone(backdrop).pixels, UNKNOWN_SCREEN, { minContrast: 3 });

  it.each([[[255, 255, 255]], [[120, 130, 140]]])(
    'fail the run when a file has lost them on %j',
    (backdrop) => {
      expect(exitCodeOf(reportWith([blank(backdrop)]))).toBe(0);
      const { findings } = against(blank(backdrop), GOOD.capture).captures[0];
      expect(findings.map(({ rule, bar, severity, baseline }) => [rule, bar, severity, baseline])).toEqual([
        ['invisible-icons', 'statusBar', 'error', 'new'],
        ['invisible-icons', 'navigationBar', 'error', 'new'],
      ]);
    },
  );

  it('are not missed when they never showed, or showed only under a pushed style', () => {
    const white = blank([255, 255, 255]);
    expect(exitCodeOf(against(white, white))).toBe(0);
    expect(exitCodeOf(against(white, { ...GOOD.capture, pushedStyle: { statusIcons: 'dark' } }))).toBe(0);
  });
});

describe("a device's capture, which has the device's name whatever it shows", () => {
  const device = { id: 'a', name: 'Phone', os: null, apiLevel: 35 };
  const shown = (capture, screenId: string, theme = 'light') => ({
    ...capture,
    name: 'Phone',
    device,
    screenId,
    theme,
  });
  const against = (now) => applyBaseline(reportWith([now]), reportWith([shown(BAD.capture, 'home')])).report;

  it('is excused and fixed only on the same screen', () => {
    expect(['home', 'cart'].map((id) => exitCodeOf(against(shown(BAD.capture, id))))).toEqual([0, 1]);
    expect(['home', 'cart'].map((id) => against(shown(GOOD.capture, id)).fixed.length)).toEqual([1, 0]);
  });

  it('is not fixed by a pass in the other theme', () => {
    expect(against(shown(GOOD.capture, 'home', 'dark')).fixed).toEqual([]);
  });
});
