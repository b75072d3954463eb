import type { Capture } from './capture';
import { intersect, type Rect } from './geometry';
import { crop, type Pixels } from './pixels';
import type { BarName } from './terms';

export type BandPixels = Readonly<Record<BarName, Pixels | null>>;

/** The part of a bar's band that lies inside the picture. */
export function bandRect(capture: Capture, bar: BarName): Rect | null {
  const { band } = capture[bar];
  return band && intersect(band, { x: 0, y: 0, width: capture.width, height: capture.height });
}

export function cropBand(capture: Capture, bar: BarName, pixels: Pixels): Pixels | null {
  const rect = bandRect(capture, bar);
  return rect && crop(pixels, rect);
}

export function cropBands(capture: Capture, pixels: Pixels): BandPixels {
  return {
    statusBar: cropBand(capture, 'statusBar', pixels),
    navigationBar: cropBand(capture, 'navigationBar', pixels),
  };
}
