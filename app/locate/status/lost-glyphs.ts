import { blend } from '../../model/color/rgb';
import { type Glyph, readArea } from '../marks/glyph';
import { inkContrast, PAINT } from '../../model/ink';
import { type Box, enclose, heightOf, splitAtGaps, type Strip } from '../marks/strip';

/** Below this ratio a glyph can merge with what is around it and leave no mark. */
const VANISHING_RATIO = 1.3;
/** A status bar's content starts within this share of the width from each end. */
const MARGIN = { min: 0.04, max: 0.12 };

/** The glyph that `model`'s paint would make in a box, if the backdrop in and around it would swallow it. */
function lostIn(strip: Strip, box: Box, { shade, opacity, stroke }: Glyph): Glyph[] {
  const rim = Math.max(1, heightOf(box) * 0.2);
  const swallows = (area: Box) => {
    const backdrop = readArea(strip, area);
    return backdrop && inkContrast(backdrop, shade, opacity) < VANISHING_RATIO ? backdrop : null;
  };
  const backdrop = swallows(box);
  if (!backdrop || !swallows({ ...box, near: box.near - rim, far: box.near })) return [];
  if (!swallows({ ...box, near: box.far, far: box.far + rim })) return [];
  return [{ ...box, shade, opacity, stroke, backdrop, color: blend(backdrop, PAINT[shade], opacity) }];
}

/** The gaps between one end's glyphs that are wide enough to have held another. */
function gapsIn(glyphs: readonly Glyph[], line: Box): Box[] {
  const runs = splitAtGaps(glyphs, heightOf(line) * 0.8).map(enclose);
  return runs.slice(1).map((run, index) => ({ ...line, start: runs[index]?.end ?? 0, end: run.start }));
}

/**
 * White glyphs on a white cloud cannot be found, yet they are the worst failure. The system fills
 * both ends of the bar, so an empty place there whose backdrop matches the paint has lost a glyph.
 */
export function findLostGlyphs(strip: Strip, left: readonly Glyph[], right: readonly Glyph[]) {
  const [leftModel, rightModel] = [left[0] ?? right[0], right[0] ?? left[0]];
  if (!leftModel || !rightModel) return { left: [], right: [] };
  const line = enclose([...left, ...right]);
  const places = { left: gapsIn(left, line), right: gapsIn(right, line) };
  // In landscape an end may be taken by a cutout's black bar or by the buttons.
  if (strip.length === strip.shortSide) {
    const { length } = strip;
    const nearest = Math.min(line.start, length - line.end);
    const from = Math.round(Math.min(Math.max(nearest, length * MARGIN.min), length * MARGIN.max));
    const to = from + Math.round(heightOf(line) * 1.5);
    if (line.start >= to) places.left.push({ ...line, start: from, end: to });
    if (length - line.end >= to) places.right.push({ ...line, start: length - to, end: length - from });
  }
  return {
    left: places.left.flatMap((box) => lostIn(strip, box, leftModel)),
    right: places.right.flatMap((box) => lostIn(strip, box, rightModel)),
  };
}
