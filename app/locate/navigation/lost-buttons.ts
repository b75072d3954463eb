import { type Glyph, paintedOn } from '../marks/glyph';
import { inkContrast } from '../../model/ink';
import { DEFAULT_MIN_CONTRAST } from '../../model/options';
import { enclose, heightOf, levelOf, middleOf, type Strip } from '../marks/strip';

/** From Home to the next button, in the screen's shorter sides, when no other shows where it is. */
const USUAL_SPACING = 0.25;
const RING = 16;

/** What the paint of `model` makes of the backdrop around a place. */
function predictAt(strip: Strip, along: number, model: Glyph, size: number): Glyph {
  const level = levelOf(model);
  const beside = Array.from({ length: RING }, (_, index) => {
    const angle = (2 * Math.PI * index) / RING;
    const x = Math.min(strip.length - 1, Math.max(0, Math.round(along + Math.cos(angle) * size * 0.72)));
    const y = Math.min(strip.depth - 1, Math.max(0, Math.round(level + Math.sin(angle) * size * 0.72)));
    return strip.colorAt(strip.offset(x, y));
  });
  const { near, far, shade, opacity, stroke } = model;
  const [start, end] = [Math.round(along - size / 2), Math.round(along + size / 2)];
  return paintedOn(beside, { start, end, near, far, shade, opacity, stroke });
}

/**
 * A bar must not pass on two buttons when the third is lost in its backdrop. The system paints all three
 * alike and spaces them evenly, so an empty place where that paint would fail has lost one. An empty
 * place where it would show has none, as beside Android 9's pill.
 */
export function withLostButtons(strip: Strip, buttons: readonly Glyph[][]): Glyph[][] {
  const model = buttons.flat().sort((a, b) => heightOf(b) - heightOf(a))[0];
  if (!model || buttons.length >= 3) return [...buttons];
  const [middle, size] = [strip.length / 2, heightOf(model)];
  const places = buttons.map((glyphs) => middleOf(enclose(glyphs)));
  const widest = Math.max(...places.map((along) => Math.abs(along - middle)));
  const spacing = widest > size * 2 ? widest : strip.shortSide * USUAL_SPACING;
  const lost = [middle - spacing, middle, middle + spacing]
    .filter((along) => places.every((place) => Math.abs(place - along) > size * 2))
    .map((along) => predictAt(strip, along, model, size))
    .filter(({ backdrop, shade, opacity }) => inkContrast(backdrop, shade, opacity) < DEFAULT_MIN_CONTRAST);
  return [...buttons, ...lost.map((glyph) => [glyph])].sort((a, b) => enclose(a).start - enclose(b).start);
}
