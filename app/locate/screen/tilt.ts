import type { Pixels } from '../../model/pixels';
import { type Edge, type Scanline, slackOf } from './edges';

/** Levels of 255: a bezel stands out far more than a photo's grain. */
const MIN_STEP = 40;
/** In px across for each px down. */
const SLOPE = { min: 0.025, max: 1.5, alike: 0.12 };
/** As a share of the picture's shorter side. */
const MIN_LENGTH = 0.4;
const MIN_ROWS = 10;

interface Slant {
  readonly slope: number;
  readonly isRising: boolean;
}

/** How many rows an edge runs straight for, through `second` on the next row, and where it ends. */
function follow(rows: readonly Edge[][], row: number, first: Edge, second: Edge, slack: number) {
  let [count, last] = [1, second];
  for (;;) {
    const expected = last.at + (last.at - first.at) / count;
    const next = rows[row + count + 1]?.find(
      ({ at, step }) => Math.abs(at - expected) <= slack && step * first.step > 0,
    );
    if (!next) return { count, across: last.at - first.at };
    [count, last] = [count + 1, next];
  }
}

/** Whether two long straight edges lean the same way and face each other, as those of a tilted phone do. */
export function showsTiltedPhone(pixels: Pixels, scanlines: readonly Scanline[]): boolean {
  const rows = scanlines.map(({ edges }) => edges.filter(({ step }) => Math.abs(step) >= MIN_STEP));
  const spacing = (scanlines[1]?.y ?? 0) - (scanlines[0]?.y ?? 0);
  const minLength = Math.min(pixels.width, pixels.height) * MIN_LENGTH;
  const slack = slackOf(pixels) + 0.6;
  const slants: Slant[] = [];
  for (let row = 0; row + MIN_ROWS < rows.length; row += 3) {
    for (const first of rows[row] ?? []) {
      for (const second of rows[row + 1] ?? []) {
        if (Math.abs(second.at - first.at) > spacing * SLOPE.max || first.step * second.step < 0) continue;
        const { count, across } = follow(rows, row, first, second, slack);
        const slant = { slope: across / (count * spacing), isRising: first.step > 0 };
        if (count < MIN_ROWS || Math.hypot(across, count * spacing) < minLength) continue;
        if (Math.abs(slant.slope) < SLOPE.min || Math.abs(across) < slack * 6) continue;
        const faces = ({ slope, isRising }: Slant) =>
          isRising !== slant.isRising && Math.abs(slope - slant.slope) <= SLOPE.alike;
        if (slants.some(faces)) return true;
        slants.push(slant);
      }
    }
  }
  return false;
}
