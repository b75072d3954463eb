import { judge, look } from '#app/inspect';
import { appThemeOf } from '#app/measure/app-theme';
import type { Capture } from '#app/model/capture';
import type { MeasureOptions } from '#app/model/options';
import type { Bands, Frame } from '../../devices/device';
import { withNote } from '../capture/measure';

const PIECED = 'Only the bars were fetched at this moment. The rest of the picture is up to a second older.';

/** A frame that is blank between its bands. `base` is the last whole one. */
export interface BandFrame extends Frame {
  readonly base: Frame;
  readonly bands: Bands;
}

function laidOn(data: Uint8Array, base: Frame, { top, bottom }: Bands): Frame {
  data.set(top.data);
  data.set(bottom.data, data.length - bottom.data.length);
  return { ...base, pixels: { ...base.pixels, data } };
}

/**
 * Puts bands in their places in one buffer, so a result lasts only until the next. The middle is never written, and
 * so takes no memory.
 */
export class BandCanvas {
  #data = new Uint8Array();

  compose(base: Frame, bands: Bands): BandFrame {
    if (this.#data.length !== base.pixels.data.length) this.#data = new Uint8Array(base.pixels.data.length);
    return { ...laidOn(this.#data, base, bands), base, bands };
  }
}

/** Only the app's theme is read from the middle of a screen. */
export function inspectBands(
  name: string,
  { pixels, screen, base }: BandFrame,
  options: MeasureOptions,
): Capture {
  const seen = look(name, pixels, screen, options);
  return judge({ ...seen, measured: { ...seen.measured, appTheme: appThemeOf(base.pixels, screen) } }, null);
}

/** A whole picture that outlasts the next bands, and says what it is. */
export const pieceTogether = ({ base, bands }: BandFrame): Frame =>
  withNote(laidOn(new Uint8Array(base.pixels.data), base, bands), PIECED);
