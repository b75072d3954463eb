import { describe, expect, it } from 'vitest';
import { scanRecording } from '#app/audit/recording/scan';
import { verdictOf } from '#app/audit/verdict';
import { inspect } from '#app/inspect';
import { BLACK, WHITE } from '#app/model/color/rgb';
import { UNKNOWN_SCREEN } from '#app/model/screen';
import { DARK, grey, LIGHT, Phone } from '#test/support/drawn-phone';
import { footageOf, NAVY, phoneOn, type Scene, storyOfOneFailure, YELLOW } from '#test/support/recordings';

async function check(scenes: readonly Scene[], judgedAt = 3) {
  const options = { minContrast: 3, onProgress: () => undefined };
  const { pixels, recording, corrections } = await scanRecording(footageOf(scenes), UNKNOWN_SCREEN, options);
  const capture = inspect(
    'clip.mp4',
    pixels,
    { ...UNKNOWN_SCREEN, recording },
    { minContrast: judgedAt, corrections },
  );
  const spans = capture.recording!.failing.map(({ bar, from, to }) => `${bar} ${from}-${to}`);
  return { capture, spans, verdict: verdictOf(capture), finding: capture.findings[0] };
}

const [good, bad] = [phoneOn(NAVY).pixels, phoneOn(YELLOW).pixels];

describe('a recording', () => {
  it('fails on its worst frame, and says when, how roughly, and what holds on every frame', async () => {
    const { capture, spans, finding } = await check(storyOfOneFailure());
    expect(spans).toEqual(['statusBar 1-2']);
    expect(capture.statusBar).toMatchObject({
      verdict: 'fail',
      contrast: capture.recording!.failing[0]!.contrast,
    });
    expect(finding?.message).toMatch(/fails during 1\.0–2\.0 s/);
    expect(finding?.advice).toMatch(/^Use dark icons.*whole recording: \w+ icons over a \d+% \w+ scrim/);
    expect(capture.notes.join()).toMatch(/approximate/);
  });

  it('passes with only a cross-fade, on a frame that passes', async () => {
    const { capture, verdict } = await check([
      [good, 1],
      [bad, 0.4],
      [good, 1],
    ]);
    expect([verdict, capture.statusBar.verdict]).toEqual(['bars-pass', 'pass']);
  });

  it('is judged again when the threshold changes', async () => {
    expect(
      (
        await check(
          [
            [good, 1],
            [phoneOn(grey(135)).pixels, 1],
          ],
          4.5,
        )
      ).spans,
    ).toEqual(['statusBar 1-2']);
  });

  it('fails for a bar that passes on the worst frame, with advice that changes something', async () => {
    const withButtons = (top: typeof NAVY, level: number) =>
      phoneOn(top).fill([0, 792, 400, 48], grey(level)).buttons(LIGHT).pixels;
    const { capture, spans } = await check([
      [withButtons(YELLOW, 70), 1],
      [withButtons(NAVY, 170), 1],
    ]);
    expect(spans).toEqual(['statusBar 0-1', 'navigationBar 1-2']);
    expect(capture.findings.find(({ bar }) => bar === 'navigationBar')).toMatchObject({
      severity: 'error',
      advice: expect.stringMatching(/scrim/),
    });
  });

  it('does not blame the app for the handle', async () => {
    expect((await check([[phoneOn(NAVY).handle({ color: WHITE, alpha: 0.15 }).pixels, 1]])).spans).toEqual(
      [],
    );
  });

  it('notices buttons that replace a handle over a moving backdrop, within three samples', async () => {
    const bottom = (level: number) => phoneOn(NAVY).fill([0, 792, 400, 48], grey(level));
    const moving = Array.from({ length: 12 }, (_, at): Scene => [bottom(at * 5).handle(LIGHT).pixels, 0.1]);
    const { spans } = await check([...moving, [bottom(170).buttons(LIGHT).pixels, 1]]);
    expect(spans).toEqual(['navigationBar 1.5-2.2']);
  });

  it('fails where white icons vanish into white', async () => {
    const { spans, finding } = await check([
      [good, 1],
      [phoneOn(WHITE).pixels, 1],
    ]);
    expect(spans).toEqual(['statusBar 1-2']);
    expect(finding).toMatchObject({
      rule: 'invisible-icons',
      severity: 'error',
      advice: expect.stringMatching(/dark icons/),
    });
  });

  it('warns where the bar may only be hidden', async () => {
    const { verdict, finding } = await check([
      [phoneOn(WHITE, DARK).pixels, 1],
      [phoneOn(BLACK, DARK).pixels, 1],
    ]);
    expect(verdict).toBe('warning');
    expect(finding).toMatchObject({ rule: 'icons-unread', message: expect.stringContaining('1.0–2.0 s') });
  });

  it('cannot tell when it never shows a bar', async () => {
    expect((await check([[new Phone(NAVY, { scale: 1.2 }).pixels, 1]])).verdict).toBe('unknown');
  });

  it('is measured inside a device frame, even when it starts on a blank screen', async () => {
    const framed = (screen: Phone) =>
      new Phone([170, 225, 200], { widthDp: 560, heightDp: 1000 }).frame(screen, 80, 100).pixels;
    const on = (backdrop: typeof NAVY) => new Phone(backdrop).time(LIGHT).icons(LIGHT);
    const { capture, spans } = await check([
      [framed(new Phone(NAVY)), 0.3],
      [framed(on(NAVY)), 1.7],
      [framed(on(YELLOW)), 1],
    ]);
    expect(spans).toEqual(['statusBar 2-3']);
    expect(capture.screenRect).toMatchObject({ x: 160, y: 200 });
  });

  it('is measured on its side', async () => {
    const wide = (level: number) =>
      new Phone(grey(level), { scale: 1.2, widthDp: 840, heightDp: 400 })
        .time(LIGHT)
        .icons(LIGHT)
        .buttons(LIGHT, 'right').pixels;
    expect(
      (
        await check([
          [wide(30), 1],
          [wide(210), 1],
        ])
      ).spans,
    ).toEqual(['statusBar 1-2', 'navigationBar 1-2']);
  });
});
