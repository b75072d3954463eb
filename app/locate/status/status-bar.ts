import { blend } from '../../model/color/rgb';
import { type Glyph, type GlyphSet, isColored, readGlyphs } from '../marks/glyph';
import { type Opacities, PAINT, SHADES } from '../../model/ink';
import { findLostGlyphs } from './lost-glyphs';
import type { Mark } from '../marks/islands';
import { findMarks } from '../marks/marks';
import { buildRelief, samplingStep } from '../marks/relief';
import { findStatusRow, MAX_GLYPH_SHARE, type RowHints } from './status-row';
import type { Row } from './status-shape';
import { enclose, heightOf, lengthOf, type Strip } from '../marks/strip';

/** Dimmed signal segments have at most half the opacity of the rest. */
const UNDIMMED_SHARE = 0.7;
/** Below this share of the group's opacity, a stroke is too thin for any pixel to be fully covered. */
const SOLID_SHARE = 0.98;
/** More than a charging battery alone breaks into. */
const MIN_THEMED_GLYPHS = 5;

/** The opacity that the solid glyphs reach: an upper quantile that trusts thick strokes most. */
function inkOpacity(glyphs: readonly Glyph[]): number {
  const sizeOf = (glyph: Glyph) => lengthOf(glyph) * glyph.stroke ** 3;
  let above = glyphs.reduce((sum, glyph) => sum + sizeOf(glyph), 0) * 0.3;
  for (const glyph of [...glyphs].sort((a, b) => b.opacity - a.opacity)) {
    if ((above -= sizeOf(glyph)) < 0) return glyph.opacity;
  }
  return 0;
}

/** Leaves out coloured icons, unless a theme has coloured them all. */
function withoutColored(places: readonly Glyph[][]): readonly Glyph[][] {
  const plain = places.map((glyphs) => glyphs.filter((glyph) => !isColored(glyph.color, glyph.backdrop)));
  return plain.flat().length === 0 && places.flat().length >= MIN_THEMED_GLYPHS ? places : plain;
}

/** Drops dimmed segments, and gives a thin stroke the colour that it was painted in. */
function evenOut(glyphs: readonly Glyph[], opacities: Opacities): Glyph[] {
  return glyphs.flatMap((glyph) => {
    const opacity = opacities[glyph.shade];
    if (glyph.opacity < opacity * UNDIMMED_SHARE) return [];
    if (glyph.opacity >= opacity * SOLID_SHARE) return [glyph];
    return [{ ...glyph, opacity, color: blend(glyph.backdrop, PAINT[glyph.shade], opacity) }];
  });
}

/** A line of the app's that touches the clock makes the left end look taller than the icons show it to be. */
function withoutAppText({ guide, clock, left, right }: Row): readonly Mark[] {
  const icons = enclose(right);
  if (clock || heightOf(icons) < heightOf(guide) * 0.5) return left;
  const slack = heightOf(icons) * 0.3;
  return left.filter((mark) => mark.near >= icons.near - slack && mark.far <= icons.far + slack);
}

/** The status bar's glyphs from left to right, or nothing when no row of them shows. */
export function readStatusGlyphs(strip: Strip, hints: RowHints): GlyphSet[] {
  const relief = buildRelief(strip, samplingStep(strip));
  const marks = findMarks(relief, strip.shortSide * MAX_GLYPH_SHARE);
  const row = findStatusRow(marks, strip, hints);
  if (!row) return [];
  // A colon's dot has too little around it to judge by.
  const isGlyphSized = (mark: Mark) => Math.max(lengthOf(mark), heightOf(mark)) >= heightOf(row.guide) * 0.4;
  const places = withoutColored(
    [withoutAppText(row), row.centre, row.right].map((place) =>
      place.filter(isGlyphSized).flatMap((mark) => readGlyphs(relief, mark)),
    ),
  );
  const [light = 0, dark = 0] = SHADES.map((shade) =>
    inkOpacity(places.flat().filter((glyph) => glyph.shade === shade)),
  );
  const [left = [], centre = [], right = []] = places.map((glyphs) => evenOut(glyphs, { light, dark }));
  const lost = findLostGlyphs(strip, left, right);
  return [
    { name: 'Left icons', glyphs: [...left, ...lost.left] },
    { name: 'Centre icons', glyphs: centre },
    { name: 'Right icons', glyphs: [...right, ...lost.right] },
  ].filter(({ glyphs }) => glyphs.length > 0);
}
