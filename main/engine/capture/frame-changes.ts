import { isDeepStrictEqual } from 'node:util';
import { intersect, stripAlong, stripsOf, type Rect } from '#app/model/geometry';
import type { Pixels } from '#app/model/pixels';
import type { BarName } from '#app/model/terms';
import type { Frame } from '../../devices/device';

/** Where the insets are unknown, a bar is taken to lie within this share of the screen's height. */
const UNKNOWN_BAR_SHARE = 0.1;
/** A blinking caret or a ticking clock stays under this share of the screen. */
const SAME_LAYOUT_SHARE = 0.02;
const LAYOUT_SAMPLES = 20_000;

const sameSize = (a: Pixels, b: Pixels) => a.width === b.width && a.height === b.height;

function sameIn(a: Pixels, b: Pixels, { x, y, width, height }: Rect): boolean {
  const [runs, runLength] = width === a.width ? [1, width * height] : [height, width];
  for (let run = 0; run < runs; run++) {
    const start = ((y + run) * a.width + x) * 4;
    const end = start + runLength * 4;
    if (Buffer.compare(a.data.subarray(start, end), b.data.subarray(start, end)) !== 0) return false;
  }
  return true;
}

/** A bar's strips, `reach` times as thick as its inset. */
function stripsOfBar({ pixels, screen }: Frame, bar: BarName, reach: number): Rect[] {
  const edges = screen.insets[bar === 'statusBar' ? 'statusBars' : 'navigationBars'];
  const strips = edges
    ? stripsOf(edges, pixels).map(({ side }) => stripAlong(side, Math.ceil(edges[side] * reach), pixels))
    : [
        stripAlong(
          bar === 'statusBar' ? 'top' : 'bottom',
          Math.ceil(pixels.height * UNKNOWN_BAR_SHARE),
          pixels,
        ),
      ];
  const whole = { x: 0, y: 0, width: pixels.width, height: pixels.height };
  return strips.map((strip) => intersect(strip, whole)).filter((strip) => strip !== null);
}

export function sameBar(a: Frame, b: Frame, bar: BarName, reach = 1): boolean {
  return (
    sameSize(a.pixels, b.pixels) &&
    stripsOfBar(a, bar, reach).every((strip) => sameIn(a.pixels, b.pixels, strip))
  );
}

/** Whether measuring `b` would repeat the work done on `a`. Measuring also looks just beside each bar. */
export function sameBars(a: Frame, b: Frame): boolean {
  return (
    isDeepStrictEqual(a.screen, b.screen) &&
    sameBar(a, b, 'statusBar', 2) &&
    sameBar(a, b, 'navigationBar', 2)
  );
}

export function samePixels(a: Pixels, b: Pixels): boolean {
  return a === b || (sameSize(a, b) && Buffer.compare(a.data, b.data) === 0);
}

/** Whether a view tree read on `a` still describes `b`. */
export function sameLayout(a: Frame, b: Frame): boolean {
  if (!sameSize(a.pixels, b.pixels) || !isDeepStrictEqual(a.screen.insets, b.screen.insets)) return false;
  // Odd, so that the samples do not line up in a few columns.
  const step = (Math.floor(a.pixels.data.length / 4 / LAYOUT_SAMPLES) | 1) * 4;
  let [changed, sampled] = [0, 0];
  for (let green = 1; green < a.pixels.data.length; green += step, sampled++) {
    if (a.pixels.data[green] !== b.pixels.data[green]) changed++;
  }
  return changed <= sampled * SAME_LAYOUT_SHARE;
}
