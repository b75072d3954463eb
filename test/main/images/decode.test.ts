import { chmod, mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import fc from 'fast-check';
import type { Sharp } from 'sharp';
import { afterAll, describe, expect, it } from 'vitest';
import { UserError } from '#app/model/errors';
import { decodeImage } from '#main/images/decode';
import { encodePng } from '#main/images/encode';
import { loadSharp } from '#main/images/sharp';
import { isSrgbProfile } from '#main/images/srgb-profile';
import { LIGHT, Phone } from '#test/support/drawn-phone';
import { giveUpRoot } from '#test/support/folders';
import { describeWith } from '#test/support/needs';
import crc32 from 'crc-32';
import { untaggedSpaceOf } from '#main/images/png-color';

const sharp = loadSharp();
const ORANGE = [230, 90, 30] as const;
const { pixels } = new Phone(ORANGE, { scale: 0.5 }).fill([0, 0, 100, 100], LIGHT.color);
const source = () => sharp(pixels.data, { raw: { width: pixels.width, height: pixels.height, channels: 4 } });
const folder = await mkdtemp(join(tmpdir(), 'edgewise-decode-'));
afterAll(() => rm(folder, { recursive: true }));

const deepP3 = (image: Sharp) => image.toColourspace('rgb16').withIccProfile('p3');

describe('decodeImage', () => {
  it.each<[string, (image: Sharp) => Sharp]>([
    ['PNG without alpha', (image) => image.removeAlpha().png()],
    ['palette PNG', (image) => image.png({ palette: true })],
    ['interlaced PNG', (image) => image.png({ progressive: true })],
    ['16-bit PNG', (image) => image.toColourspace('rgb16').png()],
    ['Display P3 PNG', (image) => image.withIccProfile('p3').png()],
    ['16-bit Display P3 PNG', (image) => deepP3(image).png()],
    ['Display P3 JPEG', (image) => image.withIccProfile('p3').jpeg({ quality: 95 })],
    ['JPEG with an orientation tag', (image) => image.rotate(-90).withMetadata({ orientation: 6 }).jpeg()],
    ['WebP', (image) => image.webp({ lossless: true })],
    ['TIFF', (image) => image.tiff({ compression: 'lzw' })],
    ['16-bit Display P3 TIFF', (image) => deepP3(image).tiff({ compression: 'lzw' })],
    ['AVIF', (image) => image.avif({ effort: 0, quality: 90 })],
  ])('reads %s as upright sRGB', async (_, save) => {
    const { width, height, data } = await decodeImage(await save(source()).toBuffer());
    expect([width, height, data.length]).toEqual([200, 420, 200 * 420 * 4]);
    expect(Math.min(...data.subarray(0, 4))).toBeGreaterThan(250);
    [...ORANGE, 255].forEach((channel, i) =>
      expect(Math.abs(data.at(i - 4)! - channel)).toBeLessThanOrEqual(3),
    );
  });

  it('spares the conversion only for a profile that is sRGB', async () => {
    const tagged = (name: string) => source().withIccProfile(name).png().toBuffer();
    const profileOf = async (name: string) => (await sharp(await tagged(name)).metadata()).icc!;
    const profiles = [await profileOf('srgb'), await profileOf('p3'), Buffer.from('no profile')];
    expect(await Promise.all(profiles.map(isSrgbProfile))).toEqual([true, false, false]);
    expect([...(await decodeImage(await tagged('srgb'))).data.subarray(-4)]).toEqual([...ORANGE, 255]);
  });

  it.each(['b-w', 'grey16'])('spreads %s over the three channels', async (space) => {
    const { data } = await decodeImage(await source().removeAlpha().toColourspace(space).png().toBuffer());
    const level = data.at(-2)!;
    expect([...data.subarray(-4)]).toEqual([level, level, level, 255]);
    expect(Math.abs(level - 137)).toBeLessThan(15);
  });

  it('goes by content and takes any name', async () => {
    const path = join(folder, 'écran [1] 100%.JPG');
    await writeFile(path, await encodePng(pixels));
    expect((await decodeImage(path)).width).toBe(200);
  });

  it('names the cause of a failure', async () => {
    const [png, jpeg] = [await source().png().toBuffer(), await source().jpeg().toBuffer()];
    const huge = Buffer.from(jpeg);
    huge.writeUInt32BE(0x4000_4000, huge.indexOf('ffc0', 0, 'hex') + 5);
    const cases: [string | Uint8Array, RegExp][] = [
      [new Uint8Array(), /empty/],
      [png.subarray(0, png.length / 2), /PNG file is truncated/],
      [jpeg.subarray(0, jpeg.length - 200), /JPEG file is truncated/],
      [Buffer.from('\0\0\0\x18ftypheic\0\0\0\0mif1heic'), /HEIC file is truncated/],
      [Buffer.from('<svg width="1" height="1"/>'), /Not an image/],
      [huge, /100 megapixels/],
      [join(folder, 'missing.png'), /No such file/],
      [folder, /folder/],
    ];
    for (const [input, message] of cases) {
      await expect(decodeImage(input)).rejects.toThrow(message);
      await expect(decodeImage(input)).rejects.toBeInstanceOf(UserError);
    }
  });

  describeWith({ sh: process.platform !== 'win32' }, 'with POSIX permissions', () => {
    it('says when it has none', async () => {
      const path = join(folder, 'locked.png');
      await writeFile(path, 'x');
      await chmod(path, 0);
      giveUpRoot();
      await expect(decodeImage(path)).rejects.toThrow(/Permission denied/);
    });
  });

  it('refuses a damaged file with a UserError or decodes it whole', async () => {
    const png = await encodePng(pixels);
    await fc.assert(
      fc.asyncProperty(fc.nat(png.length - 1), fc.nat(255), async (at, byte) => {
        const result = await decodeImage(Uint8Array.from(png).fill(byte, at, at + 1)).catch((error) => error);
        return result instanceof UserError || result.data.length === result.width * result.height * 4;
      }),
      { numRuns: 40 },
    );
  });
});

describe('encoding', () => {
  it('loses nothing in a PNG', async () => {
    await fc.assert(
      fc.asyncProperty(fc.uint8Array({ minLength: 48, maxLength: 48 }), async (data) => {
        const picture = { width: 4, height: 3, data };
        expect(await decodeImage(await encodePng(picture))).toEqual(picture);
      }),
      { numRuns: 20 },
    );
  });
});

describe('a PNG that names its colour space only in a cICP chunk', () => {
  async function tagged(codePoints: number[]) {
    const png = await loadSharp()({ create: { width: 2, height: 2, channels: 3, background: '#c86432' } })
      .png()
      .toBuffer();
    const chunk = Buffer.from([0, 0, 0, 4, ...Buffer.from('cICP'), ...codePoints, 0, 0, 0, 0]);
    chunk.writeInt32BE(crc32.buf(chunk.subarray(4, 12)), 12);
    return Buffer.concat([png.subarray(0, 33), chunk, png.subarray(33)]);
  }

  it('is converted from Display P3, and left alone in sRGB', async () => {
    expect([...(await decodeImage(await tagged([12, 13, 0, 1]))).data.subarray(0, 3)]).toEqual([215, 93, 31]);
    expect([...(await decodeImage(await tagged([1, 13, 0, 1]))).data.subarray(0, 3)]).toEqual([200, 100, 50]);
  });

  it('is refused in HDR', async () => {
    await expect(decodeImage(await tagged([9, 16, 0, 1]))).rejects.toThrow(/HDR/);
  });

  it('is searched to its end whatever the bytes', () =>
    fc.assert(
      fc.property(fc.uint8Array({ maxLength: 200 }), (bytes) => {
        expect(['srgb', 'display-p3', 'other']).toContain(untaggedSpaceOf(bytes));
      }),
    ));
});
