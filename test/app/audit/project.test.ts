import { beforeAll, describe, expect, it } from 'vitest';
import { withAccepted, withMerged, withReopened, withScreenName } from '#app/audit/notes';
import { fixedProblemsOf } from '#app/audit/problems';
import { auditProject, withErrorsOnly } from '#app/audit/project';
import { inspect } from '#app/inspect';
import { NO_NOTES } from '#app/model/project';
import { DemoPhone } from '#main/devices/demo/demo-phone';

/** With its view tree, as the window captures it. */
async function captureOf(scene: string, settings: Record<string, string> = {}) {
  const phone = new DemoPhone('demo');
  phone.scenes.show(scene);
  for (const [name, value] of Object.entries(settings)) await phone.settings.change(name, value);
  const { pixels, screen } = await phone.capture();
  return inspect(
    [scene, ...Object.values(settings)].join(' · '),
    pixels,
    screen,
    { minContrast: 3 },
    await phone.viewTree(),
  );
}

/** Oldest first, an hour apart. */
const audit = (captures, notes = NO_NOTES) =>
  auditProject(
    captures.map((capture, at) => ({
      id: `${at}`,
      createdAt: new Date(at * 3_600_000).toISOString(),
      capture,
    })),
    notes,
  );

let [light, dark, saved, booking, sheet] = [];
beforeAll(async () => {
  [light, saved, booking, sheet] = await Promise.all(
    ['Trails', 'Saved', 'Booking', 'Filter sheet'].map((scene) => captureOf(scene)),
  );
  dark = await captureOf('Trails', { theme: 'dark' });
});

describe('screens', () => {
  it("tells one activity's screens apart, and names them by their titles", () => {
    expect(
      audit([light, dark, saved, booking])
        .screens.map(({ name, captures }) => `${name} ${captures.length}`)
        .sort(),
    ).toEqual(['Find a trail 2', 'Saved 1', 'Whitecap Hut 1']);
  });

  it('keeps its id in every theme, navigation mode and rotation', async () => {
    const turned = await captureOf('Trails', { navigation: 'gesture', rotation: '90' });
    expect([dark.screenId, turned.screenId]).toEqual([light.screenId, light.screenId]);
  });

  it('follows what the user has named and merged', () => {
    const notes = withScreenName(
      withMerged(NO_NOTES, [saved.screenId, dark.screenId]),
      saved.screenId,
      'Both',
    );
    expect(audit([dark, saved], notes).screens).toMatchObject([{ id: saved.screenId, name: 'Both' }]);
  });
});

describe('problems', () => {
  it('makes one of a failing bar and the comparison that explains it', () => {
    expect(audit([light, dark]).problems).toMatchObject([
      { rule: 'low-contrast', cause: { id: 'fixed-shade' }, captures: [light.name] },
    ]);
  });

  it('gives no cause without evidence, and keeps causes apart', () => {
    expect(
      audit([light, sheet])
        .problems.map(({ cause }) => cause?.id)
        .sort(),
    ).toEqual(['own-window', undefined]);
  });

  it('keeps the variant that passes in a report of errors', () => {
    expect(withErrorsOnly(audit([light, dark, saved])).captures.map(({ name }) => name)).toEqual([
      light.name,
      dark.name,
    ]);
  });
});

describe('a problem is fixed', () => {
  const again = (changes = {}) => ({
    ...light,
    name: 'again',
    statusBar: saved.statusBar,
    findings: [],
    ...changes,
  });
  const standing = (captures) => {
    const { report, problems } = audit(captures);
    return { open: problems.length, fixed: fixedProblemsOf(report, problems).length };
  };

  it('once it is seen again under the same conditions, and passes', () => {
    expect(standing([light, again()])).toEqual({ open: 0, fixed: 1 });
  });

  it.each([
    ['in another theme', { theme: 'dark' }],
    ['under a pushed style', { pushedStyle: { statusIcons: 'dark' } }],
    ['at another moment', { moment: 'change 1' }],
  ])('not by a pass %s', (_, changes) => {
    expect(standing([light, again(changes)])).toEqual({ open: 1, fixed: 0 });
  });

  it('not by a capture whose layout was not read', () => {
    const unread = { ...booking, name: 'again', findings: [], checked: { bars: true, layout: false } };
    expect(standing([booking, unread])).toEqual({ open: 1, fixed: 0 });
  });
});

it('accepts a problem with a reason, until it gets worse or is reopened', () => {
  const [problem] = audit([booking]).problems;
  const notes = withAccepted(NO_NOTES, problem, 'By design');
  expect(audit([booking], notes).problems).toMatchObject([{ baseline: 'known', accepted: 'By design' }]);
  const deeper = booking.findings.map((each) => ({ ...each, element: { ...each.element, overlapDp: 99 } }));
  expect(audit([{ ...booking, findings: deeper }], notes).problems).toMatchObject([{ baseline: 'worse' }]);
  expect(withReopened(notes, problem)).toEqual(NO_NOTES);
});
