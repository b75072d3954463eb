import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { checkContainer, sniffVideo, type VideoFormat } from '#app/evidence/recordings/container';
import { UserError } from '#app/model/errors';

function box(type: string, body = '', length = 8 + body.length): Buffer {
  const bytes = Buffer.from(`....${type}${body}`, 'latin1');
  bytes.writeUInt32BE(length);
  return bytes;
}
const check = (format: VideoFormat, ...parts: Uint8Array[]) => {
  const bytes = Buffer.concat(parts);
  return checkContainer(format, bytes.length, async (start, end) => bytes.subarray(start, end));
};
const webm = (size: string) => Buffer.from(`1a45dfa3820000` + `18538067${size}00000000`, 'hex');

describe('sniffVideo', () => {
  it.each([
    ['isom', 'MP4'],
    ['qt  ', 'MOV'],
    ['heic', null],
    ['avif', null],
    ['M4A ', null],
  ])('takes the brand "%s" for %s', (brand, format) => expect(sniffVideo(box('ftyp', brand))).toBe(format));
});

describe('checkContainer', () => {
  it('accepts a whole file, with a trailer or with a length left open', async () => {
    await expect(
      check('MP4', box('ftyp'), box('moov'), box('mdat', 'abc'), Buffer.from('SEFH.....')),
    ).resolves.toBeUndefined();
    await expect(check('MP4', box('ftyp'), box('moov'), box('mdat', 'abc', 0))).resolves.toBeUndefined();
    await expect(check('WebM', webm('84'))).resolves.toBeUndefined();
    await expect(check('WebM', webm('01ffffffffffffff'))).resolves.toBeUndefined();
  });

  it('names what is wrong with any other', async () => {
    await expect(check('MP4', box('ftyp'), box('moov'), box('mdat', 'abc', 99))).rejects.toThrow(/truncated/);
    await expect(check('MP4', box('ftyp'), box('mdat', 'abc', 0))).rejects.toThrow(/no index/);
    await expect(check('WebM', webm('85'))).rejects.toThrow(/truncated/);
    await expect(checkContainer('MP4', 1e9, async () => box('moov'))).rejects.toThrow(/900 MB/);
  });

  it('ends, with at most a UserError, on any bytes', () =>
    fc.assert(
      fc.asyncProperty(fc.constantFrom('MP4', 'WebM'), fc.uint8Array({ maxLength: 80 }), (format, bytes) =>
        check(format, bytes).then(
          () => true,
          (error) => error instanceof UserError,
        ),
      ),
    ));
});
