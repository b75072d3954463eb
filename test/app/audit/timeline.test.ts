import fc from 'fast-check';
import { expect, it } from 'vitest';
import { TIMELINE_SPAN_MS, TimelineRecorder } from '#app/audit/timeline';
import { demoCapture } from '#test/support/demo-pictures';

const [onPale, onDark] = [
  await demoCapture(''),
  { ...(await demoCapture('', { theme: 'dark' })), theme: 'light' },
];
const withRatio = (contrast: number) => ({ ...onPale, statusBar: { ...onPale.statusBar, contrast } });

it('keeps the lowest ratio of frames that share a sample, and only the last minute', () => {
  const recorder = new TimelineRecorder();
  [onDark, onPale, onDark].forEach((capture, index) => recorder.record(capture, () => null, index * 10));
  expect(recorder.summary().samples).toMatchObject([{ statusBar: onPale.statusBar.contrast }]);
  recorder.record(onDark, () => null, TIMELINE_SPAN_MS + 1);
  expect(recorder.summary().samples).toMatchObject([{ statusBar: onDark.statusBar.contrast }]);
});

it('keeps the worst frame of each bad moment, three at most', () => {
  const recorder = new TimelineRecorder();
  const run = { 0: 2.5, 100: 1.2, 200: 2.4, 10_000: 2.8, 20_000: 1.9, 30_000: 1.5 };
  for (const [atMs, ratio] of Object.entries(run))
    recorder.record(withRatio(ratio), () => `frame ${atMs}`, Number(atMs));
  expect(recorder.summary().worst.map(({ id }) => recorder.worstFrame(id))).toEqual([
    'frame 100',
    'frame 30000',
    'frame 20000',
  ]);
});

it('discards every frame that it kept, once', () => {
  fc.assert(
    fc.property(
      fc.array(fc.tuple(fc.integer({ min: 10, max: 29 }), fc.integer({ min: 0, max: 5000 }))),
      (run) => {
        const held = new Set();
        const recorder = new TimelineRecorder((frame) => expect(held.delete(frame)).toBe(true));
        let atMs = 0;
        for (const [index, [tenths, gapMs]] of run.entries()) {
          recorder.record(withRatio(tenths / 10), () => (held.add(index), index), (atMs += gapMs));
          expect(held).toEqual(new Set(recorder.summary().worst.map(({ id }) => recorder.worstFrame(id))));
        }
        recorder.discardFrames();
        expect(held.size).toBe(0);
      },
    ),
    { numRuns: 30 },
  );
});

it('advises one scrim for a run over both dark and pale content, and nothing while all passes', () => {
  const recorder = new TimelineRecorder();
  recorder.record(onDark, () => null, 0);
  expect(recorder.summary().covering.statusBar).toBeNull();
  recorder.record(onPale, () => null, 1000);
  const { scrim, contrast } = recorder.summary().covering.statusBar;
  expect(scrim.alpha).toBeGreaterThan(0.2);
  expect(contrast).toBeGreaterThanOrEqual(3);
  recorder.record({ ...onDark, theme: 'dark' }, () => null, 2000);
  expect(recorder.summary().covering.statusBar).toBeNull();
});

it('still opens a frame for a click on one that has just been displaced', () => {
  const recorder = new TimelineRecorder();
  recorder.record(withRatio(2.9), () => 'shown', 0);
  const [shown] = recorder.summary().worst;
  [1.5, 1.2, 1.8].forEach((ratio, index) =>
    recorder.record(withRatio(ratio), () => ratio, (index + 1) * 10_000),
  );
  expect(recorder.worstFrame(shown.id)).toBe(1.2);
});
