import { type ColorSpace, spaceOfCodePoints } from './color-space';

const FIRST_CHUNK_OFFSET = 8;

/** The colour space of a PNG that names it in a `cICP` chunk and has no profile. sharp reads only profiles. */
export function untaggedSpaceOf(png: Uint8Array): ColorSpace {
  const view = new DataView(png.buffer, png.byteOffset, png.length);
  let space: ColorSpace = 'srgb';
  for (let at = FIRST_CHUNK_OFFSET; at + 12 <= png.length; at += 12 + view.getUint32(at)) {
    const type = String.fromCharCode(...png.subarray(at + 4, at + 8));
    if (type === 'iCCP') return 'srgb';
    if (type === 'IDAT') break;
    if (type === 'cICP') space = spaceOfCodePoints(view.getUint8(at + 8), view.getUint8(at + 9));
  }
  return space;
}
