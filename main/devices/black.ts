import type { Pixels } from '#app/model/pixels';

/** Stops at the first pixel that is not, so an ordinary picture costs nothing. */
export function isBlack({ data }: Pixels): boolean {
  for (let at = 0; at < data.length; at += 4) {
    if (data[at] !== 0 || data[at + 1] !== 0 || data[at + 2] !== 0) return false;
  }
  return true;
}
