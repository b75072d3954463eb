import { createRequire } from 'node:module';
import type { Pixels } from '#app/model/pixels';
import type { MainModule } from 'libheif-js/libheif-wasm/libheif';
import { type ColorSpace, spaceOfCodePoints } from './color-space';

/** libheif's own numbers for interleaved 8-bit RGBA. */
const RGBA = { colorspace: 1, chroma: 11, channel: 10 };
/** Byte offsets in `heif_color_profile_nclx`. */
const NCLX = { primaries: 4, transfer: 8 };

interface Libheif extends MainModule {
  readonly HEAPU8: Uint8Array;
  readonly ready?: Promise<unknown>;
}

export interface HeicPicture {
  /** Upright, but still in the file's own colours. */
  readonly pixels: Pixels;
  /** An ICC profile, where the file has one. */
  readonly color: ColorSpace | Uint8Array;
}

/** libheif's C interface. Its JavaScript wrapper gives no colour profile, and prints its errors to stdout. */
class Reader {
  readonly #heif: Libheif;
  readonly #releases: (() => void)[] = [];
  /** Room for a `heif_error`, and for one result. */
  readonly #error: number;
  readonly #result: number;

  constructor(heif: Libheif) {
    this.#heif = heif;
    this.#error = this.#allocate(16);
    this.#result = this.#allocate(4);
  }

  read(bytes: Uint8Array, maxPixels: number): HeicPicture {
    const heif = this.#heif;
    const file = this.#allocate(bytes.length);
    heif.HEAPU8.set(bytes, file);
    const context = this.#own(heif._heif_context_alloc(), (it) => heif._heif_context_free(it));
    heif._heif_context_read_from_memory_without_copy(this.#error, context, file, bytes.length, 0);
    this.#check();
    heif._heif_context_get_primary_image_handle(this.#error, context, this.#result);
    const handle = this.#own(this.#check(), (it) => heif._heif_image_handle_release(it));
    if (heif._heif_image_handle_get_width(handle) * heif._heif_image_handle_get_height(handle) > maxPixels)
      throw new Error('The image exceeds pixel limit');
    heif._heif_decode_image(this.#error, handle, this.#result, RGBA.colorspace, RGBA.chroma, 0);
    const image = this.#own(this.#check(), (it) => heif._heif_image_release(it));
    return { pixels: this.#pixelsOf(image), color: this.#colorOf(handle) };
  }

  close(): void {
    for (const release of this.#releases.reverse()) release();
  }

  #pixelsOf(image: number): Pixels {
    const heif = this.#heif;
    const width = heif._heif_image_get_width(image, RGBA.channel);
    const height = heif._heif_image_get_height(image, RGBA.channel);
    const plane = heif._heif_image_get_plane_readonly(image, RGBA.channel, this.#result);
    const stride = this.#wordAt(this.#result);
    const data = new Uint8Array(width * height * 4);
    for (let row = 0, start = plane; row < height; row++, start += stride)
      data.set(heif.HEAPU8.subarray(start, start + width * 4), row * width * 4);
    return { width, height, data };
  }

  #colorOf(handle: number): HeicPicture['color'] {
    const heif = this.#heif;
    const size = heif._heif_image_handle_get_raw_color_profile_size(handle);
    if (size > 0) {
      const profile = this.#allocate(size);
      heif._heif_image_handle_get_raw_color_profile(this.#error, handle, profile);
      this.#check();
      return heif.HEAPU8.slice(profile, profile + size);
    }
    heif._heif_image_handle_get_nclx_color_profile(this.#error, handle, this.#result);
    if (this.#wordAt(this.#error) !== 0) return 'srgb';
    const nclx = this.#own(this.#check(), (it) => heif._heif_nclx_color_profile_free(it));
    return spaceOfCodePoints(this.#wordAt(nclx + NCLX.primaries), this.#wordAt(nclx + NCLX.transfer));
  }

  /** Throws if the last call failed, and gives its result otherwise. */
  #check(): number {
    const code = this.#wordAt(this.#error);
    if (code !== 0) throw new Error(`libheif error ${code}.${this.#wordAt(this.#error + 4)}`);
    return this.#wordAt(this.#result);
  }

  #wordAt(address: number): number {
    return new DataView(this.#heif.HEAPU8.buffer).getUint32(address, true);
  }

  #allocate(bytes: number): number {
    const address = this.#heif._malloc(bytes);
    if (address === 0) throw new Error('libheif is out of memory');
    return this.#own(address, (it) => this.#heif._free(it));
  }

  #own(address: number, release: (address: number) => void): number {
    this.#releases.push(() => release(address));
    return address;
  }
}

/** sharp's own build has no HEVC decoder. libheif is under the LGPL, so it is installed whole and not bundled. */
export async function decodeHeic(bytes: Uint8Array, maxPixels: number): Promise<HeicPicture> {
  const heif = createRequire(import.meta.url)('libheif-js/wasm-bundle') as Libheif;
  await heif.ready;
  const reader = new Reader(heif);
  try {
    return reader.read(bytes, maxPixels);
  } finally {
    reader.close();
  }
}
