import fc from 'fast-check';
import sharp from 'sharp';
import { describe, expect, it } from 'vitest';
import { UserError } from '#app/model/errors';
import { parseRawFrame } from '#main/devices/android/raw-frame';
import { TransferChooser } from '#main/devices/android/transfers';

const frame = (header: number[], body: Iterable<number>, preamble = '') =>
  Buffer.concat([
    Buffer.from(preamble),
    new Uint8Array(new Uint32Array(header).buffer),
    Uint8Array.from(body),
  ]);
const rgba = (bytes: Buffer) => [...parseRawFrame(bytes).data];

describe('parseRawFrame', () => {
  it.each([
    ['RGBX_8888', 2, [255, 128, 0, 0], [255, 128, 0]],
    ['RGB_888', 3, [255, 128, 0], [255, 128, 0]],
    ['RGB_565', 4, [0x00, 0xfc], [255, 130, 0]],
    ['BGRA_8888', 5, [0, 128, 255, 255], [255, 128, 0]],
    ['RGBA_F16', 0x16, [0, 0x40, 0, 0x38, 0, 0xb8, 0, 0x3c], [255, 128, 0]],
    ['RGBA_1010102', 0x2b, [0xff, 0x03, 0x08, 0xc0], [255, 128, 0]],
  ])('reads %s', (_, format, bytes, color) => {
    expect(rgba(frame([1, 1, format, 1], bytes))).toEqual([...color, 255]);
  });

  it('converts Display P3 as a colour engine would', async () => {
    const colors = [200, 60, 40, 30, 160, 90, 128, 128, 128, 20, 40, 220];
    const tagged = await sharp(Buffer.from(colors), { raw: { width: 4, height: 1, channels: 3 } })
      .withIccProfile('p3')
      .png()
      .toBuffer();
    const p3 = await sharp(tagged, { ignoreIcc: true }).ensureAlpha().raw().toBuffer();
    const back = rgba(frame([4, 1, 1, 2], p3)).filter((_, index) => index % 4 < 3);
    expect(p3[0]).not.toBe(colors[0]);
    expect(
      Math.max(...back.map((value, index) => Math.abs(value - (colors[index] ?? 0)))),
    ).toBeLessThanOrEqual(2);
  });

  it('drops the padding of rows', () => {
    const [a, b, padding] = [[1, 2, 3, 255], [4, 5, 6, 255], Array(8).fill(9)];
    expect(rgba(frame([1, 2, 1], [...a, ...padding, ...b, ...padding]))).toEqual([...a, ...b]);
  });

  it('gives back any picture, with either header, after any warning', () => {
    const side = fc.integer({ min: 1, max: 9 });
    fc.assert(
      fc.property(
        side,
        side,
        fc.boolean(),
        fc.array(fc.string()),
        fc.nat(255),
        (width, height, recent, lines, seed) => {
          const body = Array.from({ length: width * height * 4 }, (_, at) =>
            at % 4 === 3 ? 255 : (at * seed) % 256,
          );
          const bytes = frame(
            [width, height, 1, ...(recent ? [1] : [])],
            body,
            lines.map((line) => `${line}\n`).join(''),
          );
          expect(rgba(bytes)).toEqual(body);
        },
      ),
    );
  });

  it('gives a whole picture or a clear error for any bytes', () => {
    const word = fc.oneof(fc.nat(6), fc.constantFrom(0x16, 0x2b, 16_384, 2 ** 32 - 1));
    fc.assert(
      fc.property(fc.array(word, { maxLength: 4 }), fc.uint8Array({ size: 'medium' }), (header, body) => {
        try {
          const { width, height, data } = parseRawFrame(frame(header, body));
          expect(data).toHaveLength(width * height * 4);
        } catch (error) {
          if (!(error instanceof UserError)) throw error;
        }
      }),
      { numRuns: 3000 },
    );
  });
});

describe('TransferChooser', () => {
  it('times each transfer, gives up early on a hopeless one, and keeps the fastest', () => {
    const chooser = new TransferChooser();
    const used = Array.from({ length: 9 }, () => {
      const [transfer = 'raw'] = chooser.order(true);
      chooser.record(transfer, { raw: 450, gzip: 300, png: 1500 }[transfer]);
      return transfer;
    });
    expect(used.join(' ')).toBe('raw gzip gzip raw gzip raw png gzip gzip');
    expect(chooser.order(false)).toEqual(['gzip', 'raw', 'png']);
  });

  it('keeps PNG as a last resort, untimed, on a fast link', () => {
    const chooser = new TransferChooser();
    for (const transfer of ['raw', 'gzip', 'raw', 'raw'] as const) {
      expect(chooser.order(true)[0]).toBe(transfer);
      chooser.record(transfer, { raw: 60, gzip: 400 }[transfer]);
    }
    expect([chooser.decided, ...chooser.order(true)]).toEqual([true, 'raw', 'gzip', 'png']);
  });
});
