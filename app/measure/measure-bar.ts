import { contrastRatio, cutRatio, relativeLuminance } from '../model/color/contrast';
import { type Rgb, toHex } from '../model/color/rgb';
import { stripAlong } from '../model/geometry';
import type { Screen } from '../model/screen';
import type { BarName, Shade } from '../model/terms';
import { averageBackdrop, findSeam } from './backdrop';
import { type Glyph, type GlyphSet, readArea, STRADDLE_RATIO } from '../locate/marks/glyph';
import { type Opacities, PAINT, SHADES, stockOpacities } from '../model/ink';
import type { Sighting } from '../locate/sighting';
import type { Bar, GlyphGroup } from '../model/bar';
import { enclose, Strip, type View } from '../locate/marks/strip';
import { judgeEmptyBand, judgeGlyphs, ownerOf, ratioOf, shadeOf, worstOf } from './verdict';
import { availableShades, type Conditions, predictContrast, type Shortfall } from './predict';

const ABSENT_BAR: Bar = {
  state: 'absent',
  verdict: 'unknown',
  icons: null,
  contrast: null,
  recommendation: null,
  owner: 'app',
  band: null,
  groups: [],
  luminance: null,
  predicted: null,
  nearestColor: null,
  lumaRule: null,
  backdrops: null,
  opacity: null,
  seam: null,
};

/** A bar that could not be looked for. */
export const UNSEEN_BAR: Bar = { ...ABSENT_BAR, state: 'no-icons' };

export interface Grading {
  readonly pixels: View;
  readonly screen: Screen;
  readonly minContrast: number;
}

function toGroup({ name, glyphs }: GlyphSet, strip: Strip): GlyphGroup {
  const worst = worstOf(glyphs);
  return {
    name,
    rect: strip.toRect(enclose(glyphs)),
    icons: shadeOf(worst),
    color: toHex(worst.color),
    backdrop: toHex(worst.backdrop),
    contrast: cutRatio(ratioOf(worst)),
  };
}

function measuredOpacities(glyphs: readonly Glyph[], stock: Opacities): Opacities {
  const median = (shade: Shade) => {
    const seen = glyphs.filter((glyph) => glyph.shade === shade).map((glyph) => glyph.opacity);
    return Math.round((seen.sort((a, b) => a - b)[seen.length >> 1] ?? stock[shade]) * 100) / 100;
  };
  return { light: median('light'), dark: median('dark') };
}

/**
 * The colours behind a group. Translucent glyphs across an edge are found by the half that shows worse,
 * so the middle of the status bar is searched for another surface too.
 */
function backdropsOf(glyphs: readonly Glyph[], strip: Strip, bar: BarName, thickness: number): Rgb[] {
  const beside = glyphs.flatMap(({ backdrop, otherSide }) =>
    otherSide ? [backdrop, otherSide] : [backdrop],
  );
  const shade = glyphs[0]?.shade;
  if (bar !== 'statusBar' || !shade || !strip.horizontal) return beside;
  const line = { ...enclose(glyphs), near: thickness * 0.35, far: thickness * 0.65 };
  const other = readArea(strip, line, shade, 0.2);
  // It has to suit the paint better than the rest, or it could be a solid glyph itself.
  const ratioOn = (backdrop: Rgb) => contrastRatio(backdrop, PAINT[shade]);
  const isNew = other && beside.every((backdrop) => ratioOn(other) >= ratioOn(backdrop) * STRADDLE_RATIO);
  return isNew ? [...beside, other] : beside;
}

/** With no glyph to look beside, the backdrop is read where glyphs would be. */
function backdropsOfEmptyBand(strip: Strip, bar: BarName, thickness: number): Rgb[] {
  const places = bar === 'statusBar' ? [0.08, 0.14, 0.82, 0.88] : [0.22, 0.47, 0.72];
  return places.flatMap((share) => {
    const span = { start: strip.length * share, end: strip.length * (share + 0.06) };
    const color = readArea(strip, { ...span, near: thickness * 0.3, far: thickness * 0.7 });
    return color ? [color] : [];
  });
}

/** What each shade would reach over the backdrop, and what the usual rule would make of it. */
function describeBackdrop(conditions: Conditions, average: { luma: number; luminance: number } | null) {
  const sorted = [...conditions.backdrops].sort((a, b) => relativeLuminance(a) - relativeLuminance(b));
  const [darkest, lightest] = [sorted[0], sorted.at(-1)];
  if (!darkest || !lightest || !average) return {};
  const [light = 1, dark = 1] = SHADES.map((shade) => cutRatio(predictContrast(conditions, shade)));
  const icons: Shade = average.luma > 128 ? 'dark' : 'light';
  const contrast = icons === 'dark' ? dark : light;
  return {
    luminance: Math.round(average.luminance * 1e4) / 1e4,
    predicted: { light, dark },
    lumaRule: {
      luma: Math.round(average.luma * 10) / 10,
      icons,
      contrast,
      fails: contrast < conditions.minContrast,
    },
    backdrops: { darkest: toHex(darkest), lightest: toHex(lightest) },
    opacity: conditions.opacity,
  };
}

/** Turns what was seen of a bar into its ratios and verdict. */
export function measureBar(
  bar: BarName,
  sighting: Sighting | null,
  grading: Grading,
): Bar & { shortfall?: Shortfall } {
  if (!sighting) return ABSENT_BAR;
  const { pixels, screen, minContrast } = grading;
  const { side, thickness, sets } = sighting;
  const located = {
    ...ABSENT_BAR,
    band: stripAlong(side, thickness, pixels),
    owner: ownerOf(bar, sighting, screen),
  };
  if (screen.app?.secure) return { ...located, state: 'no-icons' };

  const strip = new Strip(pixels, side, thickness * 1.2 + 3, screen.display.cutouts);
  const glyphs = sets.flatMap((set) => set.glyphs);
  const stock = stockOpacities(screen.platform);
  const conditions: Conditions = {
    backdrops:
      glyphs.length > 0
        ? sets.flatMap((set) => backdropsOf(set.glyphs, strip, bar, thickness))
        : backdropsOfEmptyBand(strip, bar, thickness),
    opacity: measuredOpacities(glyphs, stock),
    shades: availableShades(bar, screen.platform === 'android' ? (screen.device?.apiLevel ?? null) : null),
    minContrast,
  };
  const seam = findSeam(strip, thickness);
  return {
    ...located,
    ...describeBackdrop(
      conditions,
      averageBackdrop(strip, thickness, glyphs.length > 0 ? enclose(glyphs) : null),
    ),
    ...(glyphs.length > 0
      ? judgeGlyphs(glyphs, conditions, stock, located.owner === 'app')
      : judgeEmptyBand(bar, sighting, screen, conditions)),
    groups: sets.map((set) => toGroup(set, strip)),
    seam: seam && { bar: toHex(seam.bar), app: toHex(seam.app) },
  };
}
