import { contrastRatio } from '../../model/color/contrast';
import { chroma } from '../../model/color/rgb';
import type { Shade } from '../../model/terms';
import { type Glyph, readArea } from '../marks/glyph';
import { opacityOf } from '../../model/ink';
import { type Box, heightOf, lengthOf, lumaAt, type Strip } from '../marks/strip';
import { findRidges, LENGTH, type LevelAt, MIN_STEP, type Ridge } from './ridges';

/** In the screen's shorter sides. A handle that the app's content runs into is believed only at a phone's sizes. */
const STOCK = { minLength: 0.24, maxLength: 0.39, minThickness: 0.0065 };
/** Samsung's three hints lie on the very edge. A tab's underline does too, but is shorter. */
const MIN_EDGE_LENGTH = 0.55;
const VIVID_CHROMA = 100;

/** Follows a ridge outward from the middle, across short stretches where the app's content hides it. */
function reachOf(strip: Strip, ridge: Ridge, direction: number, blur: number): number {
  const sign = ridge.shade === 'light' ? 1 : -1;
  const { data, stride } = strip;
  const middle = strip.length >> 1;
  const coreAt = strip.offset(middle, (ridge.near + ridge.far) >> 1);
  const outerAt = strip.offset(middle, Math.max(0, ridge.near - 1 - blur));
  const innerAt = strip.offset(middle, ridge.far + blur);
  const needed = Math.max(MIN_STEP / 2, ridge.rise * 0.2);
  const patience = (ridge.far - ridge.near) * 1.5;
  let reach = 0;
  let coreAtReach = ridge.levelAt(data, coreAt);
  for (let distance = 0; distance < middle && distance - reach <= patience; distance++) {
    const shift = distance * direction * stride;
    const core = ridge.levelAt(data, coreAt + shift);
    const outer = sign * (core - ridge.levelAt(data, outerAt + shift));
    const inner = sign * (core - ridge.levelAt(data, innerAt + shift));
    const continues = Math.abs(core - coreAtReach) < needed;
    if ((continues ? Math.max(outer, inner) : Math.min(outer, inner)) < needed) continue;
    reach = distance;
    coreAtReach = core;
  }
  return reach;
}

/** A line of small text is a ridge too, but a broken one. */
function isSmooth(strip: Strip, box: Box, ridge: Ridge): boolean {
  const inward = (box.near + box.far) >> 1;
  const at = (along: number) => ridge.levelAt(strip.data, strip.offset(along, inward));
  let jumps = 0;
  for (let along = box.start + 2; along < box.end; along++) {
    if (Math.abs(at(along) - at(along - 2)) > ridge.rise * 0.3) jumps++;
  }
  return jumps <= 4 + lengthOf(box) * 0.08;
}

/** The shares of a stretch of a ridge on which it stands out, and on which it does or has the middle's own shade. */
function coverOf(strip: Strip, ridge: Ridge, from: number, to: number, blur: number) {
  const sign = ridge.shade === 'light' ? 1 : -1;
  const at = (along: number, inward: number) => sign * ridge.levelAt(strip.data, strip.offset(along, inward));
  const level = (ridge.near + ridge.far) >> 1;
  const [first, last] = [Math.max(0, Math.min(from, to)), Math.min(strip.length - 1, Math.max(from, to))];
  let [raised, inked] = [0, 0];
  for (let along = first; along <= last; along++) {
    const beside = Math.max(at(along, Math.max(0, ridge.near - 1 - blur)), at(along, ridge.far + blur));
    const isRaised = at(along, level) - beside >= ridge.rise * 0.3;
    if (isRaised) raised++;
    if (isRaised || at(along, level) >= ridge.core - ridge.rise * 0.25) inked++;
  }
  return { raised: raised / (last - first + 1), inked: inked / (last - first + 1) };
}

/** Half the length of a handle that the app's content hides one end of, or runs on from. */
function halfAmidContent(
  strip: Strip,
  ridge: Ridge,
  reaches: readonly number[],
  blur: number,
): number | null {
  const { shortSide } = strip;
  const middle = strip.length >> 1;
  if (ridge.far - ridge.near < shortSide * STOCK.minThickness) return null;
  const fits = (half: number) => {
    if (half * 2 < shortSide * STOCK.minLength || half * 2 > shortSide * STOCK.maxLength) return false;
    const whole = coverOf(strip, ridge, middle - half, middle + half, blur);
    const goesOn = (side: number) =>
      coverOf(strip, ridge, middle + side * half, middle + side * Math.round(half * 1.25), blur).raised > 0.7;
    return whole.inked >= 0.96 && whole.raised >= 0.4 && !goesOn(-1) && !goesOn(1);
  };
  return [...reaches].sort((a, b) => b - a).find(fits) ?? null;
}

/** Reads the handle in four pieces, since both it and the backdrop can change along its length. */
function readPieces(strip: Strip, box: Box, shade: Shade, blur: number): Glyph[] {
  const thickness = heightOf(box);
  const inset = Math.floor(thickness / 3);
  const length = (lengthOf(box) - 2 * thickness) / 4;
  return [0, 1, 2, 3].flatMap((index) => {
    const start = box.start + thickness + index * length;
    const rows = (near: number, far: number) => ({ start, end: start + length, near, far });
    const color = readArea(strip, rows(box.near + inset, box.far - inset), shade, 0.6);
    const inner = readArea(strip, rows(box.far + blur, box.far + blur + 2));
    const outer = box.near > blur ? readArea(strip, rows(box.near - blur - 2, box.near - blur)) : inner;
    if (!color || !outer || !inner) return [];
    const [better, worse] =
      contrastRatio(color, outer) > contrastRatio(color, inner) ? [outer, inner] : [inner, outer];
    // A side that differs this much is the app's text touching the handle, which still shows on the other.
    const backdrop = contrastRatio(better, worse) > 1.5 ? better : worse;
    return [
      { shade, stroke: thickness, color, backdrop, opacity: opacityOf(color, backdrop, shade), ...box },
    ];
  });
}

/** A grey home indicator can have the luma of a vivid backdrop, but not its strongest channel. */
function levelsFor(strip: Strip): LevelAt[] {
  const color = strip.colorAt(strip.offset(strip.length >> 1, 0));
  const channel = color.indexOf(Math.max(...color));
  return chroma(color) < VIVID_CHROMA ? [lumaAt] : [lumaAt, (data, offset) => data[offset + channel] ?? 0];
}

/** Android's gesture handle or iOS's home indicator: a thin pill, centred, near the edge. */
export function readHandle(strip: Strip): Glyph[] {
  const { shortSide } = strip;
  const blur = Math.max(1, Math.round(shortSide / 800));
  const middle = strip.length >> 1;
  for (const ridge of levelsFor(strip).flatMap((levelAt) => findRidges(strip, blur, levelAt).slice(0, 3))) {
    const { near, far, shade } = ridge;
    const [before, after] = [reachOf(strip, ridge, -1, blur), reachOf(strip, ridge, 1, blur)];
    const box = { start: middle - before, end: middle + after + 1, near, far };
    const length = lengthOf(box);
    const isSized =
      length >= Math.max(shortSide * LENGTH.min, (far - near) * 12) && length <= shortSide * LENGTH.max;
    const isOnEdge = near < Math.max(2, (far - near) * 0.3);
    if (isOnEdge && length < shortSide * MIN_EDGE_LENGTH) continue;
    if (isSized && Math.abs(before - after) <= length * 0.1 && isSmooth(strip, box, ridge))
      return readPieces(strip, box, shade, blur);
    const half = !isOnEdge && halfAmidContent(strip, ridge, [before, after], blur);
    if (half)
      return readPieces(strip, { start: middle - half, end: middle + half + 1, near, far }, shade, blur);
  }
  return [];
}
