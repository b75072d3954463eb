import { blend } from '../../model/color/rgb';
import { type Opacities, PAINT, SHADES } from '../../model/ink';
import { type Glyph, isColored } from '../marks/glyph';
import { lengthOf } from '../marks/strip';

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

/** The system's own glyphs in each place, in the one paint that they share. The first and last places set it. */
export function inOnePaint(all: readonly Glyph[][]): Glyph[][] {
  const places = withoutColored(all);
  // The middle may hold the black rim of a camera hole.
  const ends = [...(places[0] ?? []), ...(places.at(-1) ?? [])];
  const [light = 0, dark = 0] = SHADES.map((shade) =>
    inkOpacity((ends.length > 0 ? ends : places.flat()).filter((glyph) => glyph.shade === shade)),
  );
  return places.map((glyphs) => evenOut(glyphs, { light, dark }));
}
