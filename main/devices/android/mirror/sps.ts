import { UserError } from '#app/model/errors';
import type { Size } from '#app/model/geometry';

export interface VideoFormat extends Size {
  /** As WebCodecs names it, such as `avc1.42c01f`. */
  readonly codec: string;
}

const MAX_SIDE_PX = 16_384;
const MAX_SPS_BYTES = 1024;
/** The profiles whose parameter set also describes chroma, bit depth and scaling lists (H.264 7.3.2.1.1). */
const HIGH_PROFILES = new Set([44, 83, 86, 100, 110, 118, 122, 128, 134, 135, 138, 139, 244]);

export const damagedVideo = () =>
  new UserError('The video from the device is damaged, so stills are shown instead.');

class Bits {
  readonly #bytes: Uint8Array;
  #position = 0;

  constructor(nal: Uint8Array) {
    // An encoder puts a 3 after two zeros, so that nothing in a unit looks like a start code.
    this.#bytes = nal.filter((byte, at) => !(byte === 3 && nal[at - 1] === 0 && nal[at - 2] === 0));
  }

  read(count: number): number {
    let value = 0;
    for (const end = this.#position + count; this.#position < end; this.#position++) {
      const byte = this.#bytes[this.#position >> 3];
      if (byte === undefined) throw damagedVideo();
      value = value * 2 + ((byte >> (7 - (this.#position & 7))) & 1);
    }
    return value;
  }

  /** Exp-Golomb. */
  unsigned(): number {
    let zeros = 0;
    while (this.read(1) === 0) if (++zeros > 32) throw damagedVideo();
    return 2 ** zeros - 1 + this.read(zeros);
  }

  signed(): number {
    const code = this.unsigned();
    return code % 2 === 1 ? (code + 1) / 2 : -code / 2;
  }

  skipCodes(count: number): void {
    for (let skipped = 0; skipped < count; skipped++) this.unsigned();
  }
}

/** Reads a sequence parameter set, given from its header byte on. */
export function parseSps(nal: Uint8Array): VideoFormat {
  const bits = new Bits(nal.subarray(1, MAX_SPS_BYTES));
  const profileAndLevel = bits.read(24);
  bits.skipCodes(1); // its own id
  const chromaFormat = HIGH_PROFILES.has(profileAndLevel >> 16) ? readChromaFormat(bits) : 1;
  bits.skipCodes(1); // the range of frame numbers
  skipPictureOrder(bits);
  bits.skipCodes(1); // reference frames
  bits.read(1); // gaps allowed
  const [columns, rows] = [bits.unsigned() + 1, bits.unsigned() + 1];
  const fields = bits.read(1) === 1 ? 1 : 2;
  bits.read(fields); // adaptive fields, if interlaced, and direct inference
  const cropped = bits.read(1) === 1;
  const crop = () => (cropped ? bits.unsigned() + bits.unsigned() : 0);
  const width = columns * 16 - crop() * (chromaFormat === 1 || chromaFormat === 2 ? 2 : 1);
  const height = (rows * 16 - crop() * (chromaFormat === 1 ? 2 : 1)) * fields;
  if (Math.min(width, height) < 1 || Math.max(width, height) > MAX_SIDE_PX) throw damagedVideo();
  return { codec: `avc1.${profileAndLevel.toString(16).padStart(6, '0')}`, width, height };
}

function readChromaFormat(bits: Bits): number {
  const format = bits.unsigned();
  if (format === 3) bits.read(1); // separate planes
  bits.skipCodes(2); // bit depths
  bits.read(1); // transform bypass
  const scalingLists = bits.read(1) === 0 ? 0 : format === 3 ? 12 : 8;
  for (let list = 0; list < scalingLists; list++) {
    if (bits.read(1) === 0) continue;
    for (let left = list < 6 ? 16 : 64, scale = 8; left > 0 && scale !== 0; left--)
      scale = (scale + bits.signed() + 256) % 256;
  }
  return format;
}

function skipPictureOrder(bits: Bits): void {
  const type = bits.unsigned();
  if (type === 0) bits.skipCodes(1);
  if (type === 1) {
    bits.read(1);
    bits.skipCodes(2);
    bits.skipCodes(bits.unsigned());
  }
}
