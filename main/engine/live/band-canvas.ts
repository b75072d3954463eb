import type { Bands, Frame } from '../../devices/device';
import { withNote } from '../capture/measure';

const PIECED = 'Only the bars were fetched at this moment. The rest of the picture is up to a second older.';

/** Lays fresh bands over the last whole frame. It has one buffer, so a result lasts only until the next. */
export class BandCanvas {
  #base: Frame | null = null;
  #data = new Uint8Array();

  compose(base: Frame, { top, bottom }: Bands): Frame {
    if (base !== this.#base) {
      if (this.#data.length !== base.pixels.data.length) this.#data = new Uint8Array(base.pixels.data.length);
      this.#data.set(base.pixels.data);
      this.#base = base;
    }
    this.#data.set(top.data);
    this.#data.set(bottom.data, this.#data.length - bottom.data.length);
    return { ...base, pixels: { ...base.pixels, data: this.#data } };
  }
}

/** A composed frame that outlasts the next, and says what it is. */
export const keepComposed = (frame: Frame): Frame =>
  withNote({ ...frame, pixels: { ...frame.pixels, data: frame.pixels.data.slice() } }, PIECED);
