import type { Mark } from '../marks/islands';
import { heightOf, type Strip } from '../marks/strip';
import { mapGlyphs } from '../network/glyph-map';
import { findStatusRow, type RowHints } from './status-row';
import type { Row } from './status-shape';

/** In the network's sure cells. A row with no trace is dropped. A new one needs both ends, or one beyond doubt. */
const CELLS = { trace: 8, end: 20, bothEnds: 60, iconsAlone: 100 };
const MIN_CHANCE = 0.35;
/** As shares of the bar's length, and of the screen's shorter side. */
const END_SHARE = 0.33;
const MIN_MARK = 0.008;

/**
 * Asks the network about a row that has no clock to vouch for it, or about a strip where the rules found
 * no row. It only says which marks are the system's; their colours are read as any others are.
 */
export function withSecondOpinion(
  row: Row | null,
  marks: readonly Mark[],
  strip: Strip,
  hints: RowHints,
): Row | null {
  const couldBeIcon = (mark: Mark) =>
    mark.start > strip.length * (1 - END_SHARE) && heightOf(mark) >= strip.shortSide * MIN_MARK;
  if (!row && marks.filter(couldBeIcon).length < 2) return null;
  // It is the costliest step, so the left end is looked at only when the right does not settle the matter.
  const right = mapGlyphs(strip, 'right');
  if (row ? right.sureCells >= CELLS.trace : right.sureCells < CELLS.end) return row;
  const left = mapGlyphs(strip, 'left');
  const sureCells = left.sureCells + right.sureCells;
  if (row) return sureCells >= CELLS.trace ? row : null;
  const hasBothEnds = left.sureCells >= CELLS.end && sureCells >= CELLS.bothEnds;
  if (!hasBothEnds && right.sureCells < CELLS.iconsAlone) return null;
  const seen = marks.filter((mark) => Math.max(left.chanceIn(mark), right.chanceIn(mark)) > MIN_CHANCE);
  // With no clutter to clear away, the rules saw just these marks, and their refusal stands.
  if (seen.length === marks.length) return null;
  return findStatusRow(seen, strip, { ...hints, areGlyphs: true });
}
