const FIRST_CHUNK_OFFSET = 8;
/** Code points of ITU-T H.273, which a `cICP` chunk uses. */
const PRIMARIES = { srgb: 1, displayP3: 12 };
const HDR_TRANSFERS = [16, 18];

/** The colour space of a PNG that names it in a `cICP` chunk and has no profile. sharp reads only profiles. */
export function untaggedSpaceOf(png: Uint8Array): 'srgb' | 'display-p3' | 'other' {
  const view = new DataView(png.buffer, png.byteOffset, png.length);
  let space: ReturnType<typeof untaggedSpaceOf> = 'srgb';
  for (let at = FIRST_CHUNK_OFFSET; at + 12 <= png.length; at += 12 + view.getUint32(at)) {
    const type = String.fromCharCode(...png.subarray(at + 4, at + 8));
    if (type === 'iCCP') return 'srgb';
    if (type === 'IDAT') break;
    if (type !== 'cICP') continue;
    const [primaries, transfer] = [view.getUint8(at + 8), view.getUint8(at + 9)];
    if (HDR_TRANSFERS.includes(transfer)) space = 'other';
    else if (primaries === PRIMARIES.displayP3) space = 'display-p3';
    else if (primaries !== PRIMARIES.srgb) space = 'other';
  }
  return space;
}
