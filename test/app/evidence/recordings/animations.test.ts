import { mkdtemp, readFile, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import fc from 'fast-check';
import { afterAll, describe, expect, it } from 'vitest';
import type { Patch } from '#app/evidence/recordings/animation';
import { playAnimation } from '#app/evidence/recordings/play-animation';
import { splitAnimation } from '#app/evidence/recordings/split-animation';
import { UserError } from '#app/model/errors';
import { decodeImage } from '#main/images/decode';
import { encodePng } from '#main/images/encode';
import { Phone } from '#test/support/drawn-phone';
import { describeWith } from '#test/support/needs';
import { animationOf, NAVY, NEEDS_FFMPEG, type Scene, writeVideo, YELLOW } from '#test/support/recordings';

const folder = await mkdtemp(join(tmpdir(), 'edgewise-animations-'));
afterAll(() => rm(folder, { recursive: true }));

/** A block that moves, so that encoders store only the part that changed. */
const SCENES = [0.2, 0.4, 0.12, 0.6].map((seconds, index): Scene => {
  const phone = new Phone(NAVY, { scale: 1, widthDp: 80, heightDp: 120 });
  return [phone.fill([10 * index + 4, 20 * index + 6, 20, 20], YELLOW).pixels, seconds];
});
const play = (bytes: Uint8Array) => playAnimation(splitAnimation(bytes)!, decodeImage, () => undefined);

function suite(make: () => Promise<Buffer>) {
  it('shows each frame for its own time, in any order', async () => {
    const footage = play(await make());
    expect(footage.duration).toBeCloseTo(1.32);
    for (const [seconds, index] of [
      [0, 0],
      [0.65, 2],
      [0.2, 1],
      [0.59, 1],
      [1.3, 3],
    ] as const) {
      const [{ data }, drawn] = [await footage.frameAt(seconds), SCENES[index]![0].data];
      // A GIF's palette is a level or two off.
      expect(drawn.findIndex((level, at) => Math.abs(level - data[at]!) > 4)).toBe(-1);
    }
  });

  it('is refused wherever it is cut short', async () => {
    const bytes = await make();
    fc.assert(
      fc.property(fc.integer({ min: 100, max: bytes.length - 5 }), (length) => {
        expect(() => splitAnimation(bytes.subarray(0, length))).toThrow(/truncated/);
      }),
    );
  });

  it('plays or gives a UserError, however it is damaged', async () => {
    const bytes = await make();
    const playAll = async (damaged: Uint8Array) =>
      splitAnimation(damaged) ? (await play(damaged).frameAt(9)).data.length > 0 : true;
    await fc.assert(
      fc.asyncProperty(fc.nat(bytes.length - 1), fc.nat(255), (at, byte) =>
        playAll(Uint8Array.from(bytes).fill(byte, at, at + 1)).catch((error) => error instanceof UserError),
      ),
      { numRuns: 60 },
    );
  });
}

describe.each(['gif', 'webp'] as const)('an animated %s', (format) => {
  suite(() => animationOf(SCENES, format));

  it('is a still picture when it has one frame', async () => {
    expect(splitAnimation(await animationOf(SCENES.slice(0, 1), format))).toBeNull();
  });

  it('is refused when it is too long', async () => {
    const scenes = Array.from({ length: 11 }, (_, index): Scene => [SCENES[index % 2]![0], 60]);
    const bytes = await animationOf(scenes, format);
    expect(() => splitAnimation(bytes)).toThrow(/limit is 10 minutes/);
  });
});

describeWith(NEEDS_FFMPEG, 'an animated PNG', () => {
  suite(async () =>
    readFile(await writeVideo(join(folder, 'a.apng'), SCENES, '-pix_fmt', 'rgba', '-final_delay', '0.04')),
  );
});

it('takes a plain PNG for a still picture', async () => {
  expect(splitAnimation(await encodePng(SCENES[0]![0]))).toBeNull();
});

it.each([
  ['keep', [128, 0, 127, 255]],
  ['clear', [0, 0, 0, 0]],
  ['restore', [0, 0, 255, 255]],
] as const)('blends a frame, and then does "%s" to it', async (disposal, expected) => {
  const patch = (color: number[], after: Patch['disposal']): Patch => ({
    rect: { x: 0, y: 0, width: 1, height: 1 },
    delayMs: 100,
    blends: true,
    disposal: after,
    toFile: () => Uint8Array.from(color),
  });
  const patches = [
    patch([0, 0, 255, 255], 'keep'),
    patch([255, 0, 0, 128], disposal),
    patch([9, 9, 9, 0], 'keep'),
  ];
  const decode = async (data: Uint8Array) => ({ width: 1, height: 1, data });
  const footage = playAnimation({ format: 'PNG', width: 1, height: 1, patches }, decode, () => undefined);
  expect([...(await footage.frameAt(0.2)).data]).toEqual(expected);
});
