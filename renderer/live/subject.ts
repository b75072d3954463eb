import type { Pixels } from '#app/model/pixels';
import type { Capture } from '#app/model/capture';

/** What is being looked at: a live frame or a saved capture. */
export interface Subject {
  readonly capture: Capture;
  readonly pixels: Pixels;
}
