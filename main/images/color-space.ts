import { deflateSync } from 'node:zlib';
import { ascii, joinBytes, pngChunk } from '#app/evidence/recordings/bytes';

export type ColorSpace = 'srgb' | 'display-p3' | 'other';

/** Code points of ITU-T H.273. Unspecified primaries and those of old television are as good as sRGB's. */
const PRIMARIES = { srgb: [1, 2, 5, 6], displayP3: 12 };
const HDR_TRANSFERS = [16, 18];
const PNG_HEADER_END = 33;

export function spaceOfCodePoints(primaries: number, transfer: number): ColorSpace {
  if (HDR_TRANSFERS.includes(transfer)) return 'other';
  if (primaries === PRIMARIES.displayP3) return 'display-p3';
  return PRIMARIES.srgb.includes(primaries) ? 'srgb' : 'other';
}

/** sharp converts from a profile only when it finds it in a file. */
export function withProfile(png: Uint8Array, profile: Uint8Array): Uint8Array {
  const chunk = pngChunk('iCCP', [ascii('icc\0\0'), deflateSync(profile)]);
  return joinBytes([png.subarray(0, PNG_HEADER_END), chunk, png.subarray(PNG_HEADER_END)]);
}
