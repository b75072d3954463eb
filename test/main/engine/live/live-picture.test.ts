import { expect, it } from 'vitest';
import { crop } from '#app/model/pixels';
import { LivePicture } from '#main/engine/live/live-picture';
import { demoFrame } from '#test/support/demo-pictures';

const frame = await demoFrame();

/** The same frame with those rows painted over. */
function painted(fromRow: number, toRow: number) {
  const { width, data } = frame.pixels;
  return {
    ...frame,
    pixels: { ...frame.pixels, data: data.slice().fill(7, fromRow * width * 4, toRow * width * 4) },
  };
}

it('measures only when a bar changes, and publishes only when anything does', () => {
  const picture = new LivePicture();
  const bars = picture.accept('phone', frame, 3).capture.statusBar.groups;
  expect(picture.accept('phone', painted(0, 0), 3).changed).toBe(false);
  const content = picture.accept('phone', painted(800, 810), 3);
  expect([content.changed, content.capture.statusBar.groups === bars]).toEqual([true, true]);
  expect(picture.accept('phone', painted(0, 2), 3).capture.statusBar.groups).not.toBe(bars);
  expect(picture.accept('phone', painted(0, 2), 7).capture.minContrast).toBe(7);
});

it('hands a slow window the newest frame, not a queue', async () => {
  const picture = new LivePicture();
  const frames = [painted(800, 801), painted(800, 802), painted(800, 803)];
  for (const each of frames) picture.accept('phone', each, 3);
  const { serial, pixels } = await picture.after(0);
  expect(pixels).toBe(frames[2].pixels);
  const next = picture.after(serial);
  picture.accept('phone', frame, 3);
  expect((await next).pixels).toBe(frame.pixels);
});

it('shrinks a frame towards the size it is shown at, but never its bands', async () => {
  const picture = new LivePicture();
  const { width, height } = frame.pixels;
  picture.setShownLength(height / 4.5);
  const { capture } = picture.accept('phone', frame, 3);
  const { pixels, bands } = await picture.after(0);
  expect([pixels.width, pixels.height]).toEqual([Math.floor(width / 4), Math.floor(height / 4)]);
  expect(Buffer.compare(bands.statusBar.data, crop(frame.pixels, capture.statusBar.band).data)).toBe(0);
  expect(picture.whole.pixels).toBe(frame.pixels);
});

it('sends a still screen again when it is shown larger, and not when smaller', async () => {
  const picture = new LivePicture();
  picture.setShownLength(frame.pixels.height / 2);
  picture.accept('phone', frame, 3);
  const { serial } = await picture.after(0);
  const next = picture.after(serial);
  picture.setShownLength(100);
  picture.setShownLength(null);
  const sharper = await next;
  expect(sharper.serial).toBe(serial + 1);
  expect(sharper.pixels).toBe(frame.pixels);
});

it('keeps a view tree through a blinking caret, and drops it when the screen moves on', () => {
  const picture = new LivePicture();
  picture.accept('phone', frame, 3);
  expect(picture.attach(frame, { packageName: 'app', nodes: [] })).toBe(true);
  picture.accept('phone', painted(800, 804), 3);
  expect(picture.shot.viewTree).not.toBeNull();
  picture.accept('phone', painted(400, 1200), 3);
  expect(picture.shot.viewTree).toBeNull();
});
