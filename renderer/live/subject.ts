import { cropBands, type BandPixels } from '#app/model/bands';
import type { Capture } from '#app/model/capture';
import type { Pixels } from '#app/model/pixels';

/** What is being looked at: a live frame or a saved capture. */
export interface Subject {
  readonly capture: Capture;
  /** The whole screen. A live frame's is shrunk to about the size that it is shown at. */
  readonly pixels: Pixels;
  /** Never shrunk. */
  readonly bands: BandPixels;
}

export function subjectOf(capture: Capture, pixels: Pixels): Subject {
  return { capture, pixels, bands: cropBands(capture, pixels) };
}
