import { execFileSync } from 'node:child_process';
import { mkdtemp, readFile, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import fc from 'fast-check';
import type { Sharp } from 'sharp';
import { afterAll, expect, it } from 'vitest';
import { UserError } from '#app/model/errors';
import { decodeImage } from '#main/images/decode';
import { loadSharp } from '#main/images/sharp';
import { LIGHT, Phone } from '#test/support/drawn-phone';
import { describeWith, findTool } from '#test/support/needs';

const ORANGE = [200, 100, 50] as const;
const { pixels } = new Phone(ORANGE, { scale: 0.5 }).fill([0, 0, 100, 100], LIGHT.color);
const folder = await mkdtemp(join(tmpdir(), 'edgewise-heic-'));
afterAll(() => rm(folder, { recursive: true }));

async function heicOf(prepare: (image: Sharp) => Sharp, ...flags: string[]): Promise<Buffer> {
  const [png, heic] = [join(folder, 'in.png'), join(folder, 'out.heic')];
  const raw = { width: pixels.width, height: pixels.height, channels: 4 } as const;
  await prepare(loadSharp()(pixels.data, { raw }).removeAlpha()).toFile(png);
  execFileSync('heif-enc', ['-q', '90', ...flags, '-o', heic, png], { stdio: 'ignore' });
  return readFile(heic);
}

const asItIs = (image: Sharp) => image;
const inP3 = (image: Sharp) => image.withIccProfile('p3');

/** Display P3 values under code points. Not every heif-enc writes those, so they take the profile's place. */
async function tagged(primaries: number, transfer: number): Promise<Buffer> {
  const heic = await heicOf(inP3);
  heic.set([...Buffer.from('nclx'), 0, primaries, 0, transfer, 0, 6, 0x80], heic.indexOf('colrprof') + 4);
  return heic;
}

describeWith({ 'heif-enc': findTool('heif-enc') }, 'a HEIC picture', () => {
  it.each<[string, () => Promise<Buffer>]>([
    ['in sRGB', () => heicOf(asItIs)],
    ['with a Display P3 profile', () => heicOf(inP3)],
    ['of ten bits', () => heicOf((image) => image.toColourspace('rgb16'), '-b', '10')],
    ['that only names Display P3', () => tagged(12, 13)],
  ])('%s is read as sRGB', async (_, make) => {
    const { width, height, data } = await decodeImage(await make());
    expect([width, height, data.length]).toEqual([200, 420, 200 * 420 * 4]);
    expect(Math.min(...data.subarray(0, 4))).toBeGreaterThan(250);
    ORANGE.forEach((channel, index) =>
      expect(Math.abs(data.at(index - 4)! - channel)).toBeLessThanOrEqual(3),
    );
  });

  it('is refused in HDR, when cut short and when too large', async () => {
    await expect(decodeImage(await tagged(9, 16))).rejects.toThrow(/HDR/);
    const heic = await heicOf(asItIs);
    await expect(decodeImage(heic.subarray(0, -40))).rejects.toThrow(/HEIC file is truncated/);
    for (const at of [8, 12]) heic.writeUInt32BE(12_000, heic.indexOf('ispe') + at);
    await expect(decodeImage(heic)).rejects.toThrow(/100 megapixels/);
  });

  it('is refused with a UserError or decoded whole, however it is damaged', async () => {
    const heic = await heicOf(asItIs);
    await fc.assert(
      fc.asyncProperty(fc.nat(heic.length - 1), fc.nat(255), async (at, byte) => {
        const result = await decodeImage(Uint8Array.from(heic).fill(byte, at, at + 1)).catch(
          (error) => error,
        );
        return result instanceof UserError || result.data.length === result.width * result.height * 4;
      }),
      { numRuns: 40 },
    );
  });
});
