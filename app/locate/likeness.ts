import type { Pixels } from '../model/pixels';
import type { Screen } from '../model/screen';

/**
 * What tells screens apart where there is no view tree: a hash of each row of the app's pixels. Frames are lossless
 * and lists move by whole pixels, so a row that has only scrolled keeps its hash.
 */
export interface Likeness {
  readonly header: Int32Array;
  /** The header by its edges alone, which a change of theme leaves. */
  readonly title: Int32Array;
  readonly body: Int32Array;
}

const COLUMNS = 96;
/** Leaves out the scroll bar, and a gesture's arrow. */
const MARGIN = 0.05;
const HEADER_DP = 64;
const USUAL_WIDTH_DP = 411;
const EDGE_STEP = 40;
const SAME_HEADER = 0.8;
const SAME_BODY = 0.6;
const SCROLLED = 0.4;
const MIN_SCROLLED_ROWS = 16;

function hashRows({ data, width }: Pixels, from: number, to: number, byEdges: boolean): Int32Array {
  const step = Math.max(1, Math.floor((width * (1 - 2 * MARGIN)) / COLUMNS)) * 4;
  const [first, last] = [Math.floor(width * MARGIN) * 4, Math.floor(width * (1 - MARGIN)) * 4];
  return Int32Array.from({ length: Math.max(0, to - from) }, (_, row) => {
    const start = (from + row) * width * 4;
    let [hash, before] = [0, data[start + first + 1] ?? 0];
    for (let at = start + first; at < start + last; at += step) {
      const green = data[at + 1] ?? 0;
      const value = byEdges
        ? Number(Math.abs(green - before) > EDGE_STEP)
        : ((data[at] ?? 0) << 16) | (green << 8) | (data[at + 2] ?? 0);
      hash = (Math.imul(hash, 16_777_619) + value) | 0;
      before = green;
    }
    return hash;
  });
}

export function likenessOf(pixels: Pixels, { insets, display }: Screen): Likeness {
  const scale = display.scale ?? Math.min(pixels.width, pixels.height) / USUAL_WIDTH_DP;
  const top = Math.min(pixels.height, Math.round(insets.statusBars?.top ?? 24 * scale));
  const covered = Math.max(insets.navigationBars?.bottom ?? 0, insets.ime?.bottom ?? 0);
  const bottom = pixels.height - Math.round(covered);
  const split = Math.min(bottom, top + Math.round(HEADER_DP * scale));
  return {
    header: hashRows(pixels, top, split, false),
    title: hashRows(pixels, top, split, true),
    body: hashRows(pixels, split, bottom, false),
  };
}

/** The share of the distinct rows that are in both. Only as many rows count as both have: a keyboard hides the rest. */
function overlap(a: Int32Array, b: Int32Array): number {
  const length = Math.min(a.length, b.length);
  const [these, those] = [new Set(a.subarray(0, length)), new Set(b.subarray(0, length))];
  const shared = [...these].filter((hash) => those.has(hash)).length;
  return length === 0 ? 1 : shared / Math.max(these.size, those.size);
}

/** The same screen in the same theme, give or take a caret, a spinner or a few words typed. */
export const looksAlike = (a: Likeness, b: Likeness): boolean =>
  overlap(a.header, b.header) >= SAME_HEADER && overlap(a.body, b.body) >= SAME_BODY;

/** All that can be compared between themes. A blank header says nothing. */
export const hasSameTitle = (a: Likeness, b: Likeness): boolean =>
  new Set(a.title).size > 2 && overlap(a.title, b.title) >= SAME_BODY;

/** Whether most of what changed from `a` to `b` has moved up or down by one distance. */
export function hasScrolled(a: Likeness, b: Likeness): boolean {
  const places = new Map(
    Array.from(a.body, (hash, y) => [hash, y] as const).filter(([hash, y]) => hash !== a.body[y - 1]),
  );
  const votes = new Map<number, number>();
  let changed = 0;
  for (const [y, hash] of b.body.entries()) {
    if (hash === b.body[y - 1] || hash === a.body[y]) continue;
    changed++;
    const was = places.get(hash);
    if (was !== undefined) votes.set(y - was, (votes.get(y - was) ?? 0) + 1);
  }
  const moved = Math.max(0, ...votes.values());
  // Two screens may share a card at different heights, so under another title more has to have moved.
  const share = overlap(a.title, b.title) >= SAME_HEADER ? SCROLLED : SAME_BODY;
  return moved >= MIN_SCROLLED_ROWS && moved >= changed * share;
}
