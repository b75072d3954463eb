import { UserError } from '#app/model/errors';
import type { Pixels } from '#app/model/pixels';
import { displayP3ToSrgb } from './display-p3';
import { PIXEL_FORMATS, type PixelFormat } from './pixel-formats';

const MAX_SIDE_PX = 16_384;
/** Warnings come ahead of the picture on a device that ignores the redirection of its errors. */
export const MAX_PREAMBLE_BYTES = 4096;
const OLD_HEADER_BYTES = 12;
const HEADER_BYTES = 16;
const COLOR_SPACE_P3 = 2;

interface Header {
  readonly start: number;
  readonly width: number;
  readonly height: number;
  readonly format: PixelFormat;
}

/** Reads the output of plain `screencap`. The result may share, and change, the memory of `bytes`. */
export function parseRawFrame(bytes: Buffer): Pixels {
  const header = findHeader(bytes);
  if (!header) throw new UserError('it is in no format that Edgewise knows');
  const { start, width, height, format } = header;
  const rowBytes = width * format.bytesPerPixel;
  const spare = bytes.length - start - rowBytes * height;
  if (spare < OLD_HEADER_BYTES) throw new UserError('it was cut short');

  // Android 8.1 or 9 added a colour space to the header. An opaque first pixel never reads as so small a number.
  const colorSpace = spare >= HEADER_BYTES ? bytes.readUInt32LE(start + OLD_HEADER_BYTES) : Infinity;
  const headerBytes =
    spare === HEADER_BYTES || colorSpace <= COLOR_SPACE_P3 ? HEADER_BYTES : OLD_HEADER_BYTES;
  const body = bytes.subarray(start + headerBytes);
  // A few old vendor builds write each row with its padding.
  const padded = body.length % (height * format.bytesPerPixel) === 0;
  const data = format.toRgba(
    aligned(packRows(body, rowBytes, padded ? body.length / height : rowBytes, height)),
  );
  if (colorSpace === COLOR_SPACE_P3) displayP3ToSrgb(data);
  return { width, height, data };
}

function findHeader(bytes: Buffer): Header | undefined {
  const last = Math.min(MAX_PREAMBLE_BYTES, bytes.length - OLD_HEADER_BYTES);
  for (let start = 0; start <= last; start++) {
    if (start > 0 && bytes[start - 1] !== 0x0a) continue;
    const [width, height] = [bytes.readUInt32LE(start), bytes.readUInt32LE(start + 4)];
    const format = PIXEL_FORMATS.get(bytes.readUInt32LE(start + 8));
    if (format && Math.min(width, height) > 0 && Math.max(width, height) <= MAX_SIDE_PX)
      return { start, width, height, format };
  }
  return undefined;
}

function packRows(body: Buffer, rowBytes: number, strideBytes: number, height: number): Uint8Array {
  if (strideBytes > rowBytes) {
    for (let row = 1; row < height; row++)
      body.copyWithin(row * rowBytes, row * strideBytes, row * strideBytes + rowBytes);
  }
  return new Uint8Array(body.buffer, body.byteOffset, rowBytes * height);
}

/** Pixels are read as whole words, which must start on a multiple of four. */
const aligned = (bytes: Uint8Array) => (bytes.byteOffset % 4 === 0 ? bytes : bytes.slice());
