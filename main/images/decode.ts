import { readFile, stat } from 'node:fs/promises';
import type { Sharp } from 'sharp';
import { messageOf, UserError } from '#app/model/errors';
import type { Pixels } from '#app/model/pixels';
import { type ImageFormat, sniffFormat } from './image-format';
import { describeReadProblem } from './read-problem';
import { loadSharp } from './sharp';
import { displayP3ToSrgb } from '../devices/android/display-p3';
import { withProfile } from './color-space';
import { encodePng } from './encode';
import { decodeHeic } from './heic';
import { untaggedSpaceOf } from './png-color';
import { isSrgbProfile } from './srgb-profile';

const MAX_MEGAPIXELS = 100;
/** The largest picture allowed, uncompressed at 16 bits with alpha, and room for its metadata. */
const MAX_FILE_BYTES = MAX_MEGAPIXELS * 9_000_000;

export async function readImageFile(path: string): Promise<Uint8Array> {
  try {
    if ((await stat(path)).size <= MAX_FILE_BYTES) return await readFile(path);
  } catch (error) {
    throw new UserError(describeReadProblem(error), { cause: error });
  }
  throw new UserError(
    `The file is too large: the limit is ${MAX_FILE_BYTES / 1e6} MB. Choose the picture that the device saved, or trim the recording.`,
  );
}

function readableFormat(bytes: Uint8Array): ImageFormat {
  if (bytes.length === 0) throw new UserError('The file is empty. Save or copy the screenshot again.');
  const format = sniffFormat(bytes);
  if (!format)
    throw new UserError(
      'Not an image that Edgewise reads. Use PNG, JPEG, HEIC, WebP, TIFF or AVIF, or a GIF, MP4, MOV or WebM recording.',
    );
  return format;
}

function describeDecodeProblem(error: unknown, format: ImageFormat): string {
  if (messageOf(error).includes('exceeds pixel limit')) {
    return `The picture is too large: the limit is ${MAX_MEGAPIXELS} megapixels. Use the screenshot at the size the device saved it.`;
  }
  return `The ${format} file is truncated or corrupt. Save or copy the screenshot again.`;
}

const WRONG_SPACE =
  'The picture is in an HDR or wide colour space that would be misread. Export it as sRGB or Display P3.';

async function openInSrgb(bytes: Uint8Array): Promise<Sharp> {
  const sharp = loadSharp();
  const options = { autoOrient: true, failOn: 'error', limitInputPixels: MAX_MEGAPIXELS * 1e6 } as const;
  const image = sharp(bytes, options);
  const { depth, space, icc } = await image.metadata();
  if (!icc) return image;
  // sharp converts an 8-bit picture to sRGB unasked, but takes a deeper one with a profile to Display P3.
  if (depth !== 'uchar') return image.withIccProfile('srgb', { attach: false });
  const isSrgb = space === 'srgb' && (await isSrgbProfile(icc));
  return isSrgb ? sharp(bytes, { ...options, ignoreIcc: true }) : image;
}

async function readHeic(bytes: Uint8Array): Promise<Pixels> {
  const { pixels, color } = await decodeHeic(bytes, MAX_MEGAPIXELS * 1e6).catch((error: unknown) => {
    throw new UserError(describeDecodeProblem(error, 'HEIC'), { cause: error });
  });
  if (color instanceof Uint8Array) return decodeImage(withProfile(await encodePng(pixels), color));
  if (color === 'other') throw new UserError(WRONG_SPACE);
  if (color === 'display-p3') displayP3ToSrgb(pixels.data);
  return pixels;
}

/** Decodes a file, or its bytes, to upright 8-bit sRGB. Messages leave the name to the caller. */
export async function decodeImage(input: string | Uint8Array): Promise<Pixels> {
  const bytes = typeof input === 'string' ? await readImageFile(input) : input;
  const format = readableFormat(bytes);
  if (format === 'HEIC') return readHeic(bytes);
  const space = format === 'PNG' ? untaggedSpaceOf(bytes) : 'srgb';
  if (space === 'other') throw new UserError(WRONG_SPACE);
  try {
    const image = await openInSrgb(bytes);
    const { data, info } = await image.toColourspace('srgb').ensureAlpha().raw().toUint8Array();
    // A plain view, because a Buffer's slice() shares memory where a Uint8Array's copies.
    const rgba = new Uint8Array(data.buffer, data.byteOffset, data.length);
    if (space === 'display-p3') displayP3ToSrgb(rgba);
    return { width: info.width, height: info.height, data: rgba };
  } catch (error) {
    throw new UserError(describeDecodeProblem(error, format), { cause: error });
  }
}
