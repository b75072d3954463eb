import { channelDistance, luma, type Rgb } from '../../model/color/rgb';
import type { Pixels } from '../../model/pixels';
import { colorAt, type Scanline, slackOf, type Span } from './edges';

/** A long upright edge, and the rows on which it was seen. */
interface Line {
  readonly x: number;
  readonly rows: ReadonlySet<number>;
}

/** Two lines that may be the left and right of a screen, or of the phone around it. */
export interface Sides extends Span {
  /** The first and last rows on which both were seen. */
  readonly from: number;
  readonly to: number;
  readonly outside: Rgb;
  readonly inside: Rgb;
  /** Another line runs a little way outside each, as the rim of a bezel does. */
  readonly hasRim: boolean;
}

const MIN_LINE_SHARE = 0.16;
const MIN_RUN = 4;
const MAX_LINES = 40;
/** As shares of the picture's shorter side, and in px: any narrower, and glyphs cannot be read. */
const MIN_WIDTH = { share: 0.2, px: 120 };
/** As shares of the screen's width. A tablet's is the thickest. */
const BEZEL = { min: 0.008, max: 0.14 };

function findLines(scanlines: readonly Scanline[], width: number, slack: number): Line[] {
  const votes = new Uint8Array(width);
  for (const { edges } of scanlines) for (const { at } of edges) votes[at] = (votes[at] ?? 0) + 1;
  const needed = scanlines.length * MIN_LINE_SHARE;
  const columns = [...votes.keys()]
    .filter((x) => (votes[x] ?? 0) >= needed * 0.6)
    .sort((a, b) => (votes[b] ?? 0) - (votes[a] ?? 0));
  const lines: Line[] = [];
  for (const x of columns.slice(0, MAX_LINES * 2)) {
    if (lines.some((line) => Math.abs(line.x - x) <= slack)) continue;
    const isOn = scanlines.map(({ edges }) => edges.some(({ at }) => Math.abs(at - x) <= slack));
    // Text and photos cross any column now and then, but seldom on several rows running.
    const startsRun = isOn.map(
      (_, row) => row + MIN_RUN <= isOn.length && isOn.slice(row, row + MIN_RUN).every(Boolean),
    );
    const seen = scanlines.filter((_, row) =>
      startsRun.slice(Math.max(0, row - MIN_RUN + 1), row + 1).includes(true),
    );
    if (seen.length >= needed) lines.push({ x, rows: new Set(seen.map(({ y }) => y)) });
  }
  return lines.slice(0, MAX_LINES).sort((a, b) => a.x - b.x);
}

export function middleColor(colors: readonly Rgb[]): Rgb {
  return [...colors].sort((a, b) => luma(a) - luma(b))[colors.length >> 1] ?? [0, 0, 0];
}

/** Every pair of long upright edges that run side by side, the narrowest first. */
export function findSides(pixels: Pixels, scanlines: readonly Scanline[]): Sides[] {
  if (scanlines.length === 0) return [];
  const slack = slackOf(pixels);
  const lines = findLines(scanlines, pixels.width, slack);
  const minWidth = Math.max(MIN_WIDTH.px, Math.min(pixels.width, pixels.height) * MIN_WIDTH.share);
  const spacing = pixels.height / scanlines.length;
  const pair = (left: Line, right: Line): Sides[] => {
    const width = right.x - left.x;
    if (width < minWidth) return [];
    const both = [...left.rows].filter((y) => right.rows.has(y));
    const [from, to] = [both[0], both.at(-1)];
    if (from === undefined || to === undefined || both.length * spacing < width * 0.35) return [];
    if (both.length < Math.max(left.rows.size, right.rows.size) * 0.4) return [];
    const beside = (x: number) => middleColor(both.slice(0, 9).map((y) => colorAt(pixels, x, y)));
    const [outside, opposite] = [beside(left.x - slack - 2), beside(right.x + slack + 1)];
    if (channelDistance(outside, opposite) > 110) return [];
    const rimOf = (line: Line, outward: number) =>
      lines.some(({ x, rows }) => {
        const thickness = ((x - line.x) * outward) / width;
        return thickness >= BEZEL.min && thickness <= BEZEL.max && rows.size >= both.length * 0.7;
      });
    const inside = beside(left.x + Math.max(slack + 1, width * 0.015));
    const hasRim = rimOf(left, -1) && rimOf(right, 1);
    return [{ left: left.x, right: right.x, from, to, outside, inside, hasRim }];
  };
  return lines
    .flatMap((left) => lines.flatMap((right) => pair(left, right)))
    .sort((a, b) => a.right - a.left - (b.right - b.left));
}
