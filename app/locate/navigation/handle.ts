import { contrastRatio } from '../../model/color/contrast';
import type { Shade } from '../../model/terms';
import { type Glyph, readArea } from '../marks/glyph';
import { opacityOf } from '../../model/ink';
import { type Box, heightOf, lengthOf, lumaAt, type Strip } from '../marks/strip';

/** All as shares of the screen's shorter side. A phone's handle is about 1% thick and 30% long. */
const THICKNESS = { min: 0.003, max: 0.019 };
const LENGTH = { min: 0.12, max: 0.68 };
const MAX_DISTANCE = 0.055;

const PROBES = 15;
const MIN_STEP = 6;

/** For each row, the median luma across the middle of the strip, which any handle spans. */
function middleProfile(strip: Strip, depth: number): number[] {
  const probes = new Uint8Array(PROBES);
  const spacing = (strip.shortSide * LENGTH.min * 0.9) / PROBES;
  const places = Array.from(probes, (_, probe) =>
    Math.max(0, Math.floor(strip.length / 2 + (probe - PROBES / 2) * spacing)),
  );
  const profile: number[] = [];
  for (let inward = 0; inward < depth; inward++) {
    let varies = false;
    for (let probe = 0; probe < PROBES; probe++) {
      probes[probe] = lumaAt(strip.data, strip.offset(places[probe] ?? 0, inward));
      varies ||= probes[probe] !== probes[0];
    }
    profile.push((varies ? probes.sort() : probes)[PROBES >> 1] ?? 0);
  }
  return profile;
}

interface Ridge {
  readonly near: number;
  readonly far: number;
  readonly shade: Shade;
  readonly rise: number;
}

/** Runs of rows that stand out from the rows on both sides, the strongest first. */
function findRidges(profile: readonly number[], shortSide: number, blur: number): Ridge[] {
  const ridges: Ridge[] = [];
  const reach = Math.ceil(shortSide * THICKNESS.max);
  for (const [shade, sign] of [['light', 1] as const, ['dark', -1] as const]) {
    const at = (row: number) => sign * (profile[Math.min(profile.length - 1, Math.max(0, row))] ?? 0);
    const lowestNear = (row: number, direction: number) => {
      let lowest = Infinity;
      for (let count = 1; count <= reach; count++) lowest = Math.min(lowest, at(row + count * direction));
      return lowest;
    };
    for (let row = 1; row < profile.length - 1; row++) {
      if (at(row) <= at(row - 1) || at(row) < at(row + 1)) continue;
      const half = (at(row) + Math.max(lowestNear(row, -1), lowestNear(row, 1))) / 2;
      let [near, far] = [row, row + 1];
      while (near > 0 && at(near - 1) > half) near--;
      while (far < profile.length && at(far) > half) far++;
      const rise = at((near + far) >> 1) - Math.max(at(near - 1 - blur), at(far + blur));
      const thickness = far - near;
      if (rise < MIN_STEP || near < Math.max(2, thickness * 0.6) || far + blur >= profile.length) continue;
      if (thickness < Math.max(2, shortSide * THICKNESS.min) || thickness > reach) continue;
      if (!ridges.some((ridge) => ridge.near === near && ridge.far === far))
        ridges.push({ near, far, shade, rise });
    }
  }
  return ridges.sort((a, b) => b.rise - a.rise);
}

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
  let coreAtReach = lumaAt(data, coreAt);
  for (let distance = 0; distance < middle && distance - reach <= patience; distance++) {
    const shift = distance * direction * stride;
    const core = lumaAt(data, coreAt + shift);
    const outer = sign * (core - lumaAt(data, outerAt + shift));
    const inner = sign * (core - lumaAt(data, innerAt + shift));
    const continues = Math.abs(core - coreAtReach) < needed;
    if ((continues ? Math.max(outer, inner) : Math.min(outer, inner)) < needed) continue;
    reach = distance;
    coreAtReach = core;
  }
  return reach;
}

/** A line of small text is a ridge too, but a broken one. */
function isSmooth(strip: Strip, box: Box, rise: number): boolean {
  const inward = (box.near + box.far) >> 1;
  const at = (along: number) => lumaAt(strip.data, strip.offset(along, inward));
  let jumps = 0;
  for (let along = box.start + 2; along < box.end; along++) {
    if (Math.abs(at(along) - at(along - 2)) > rise * 0.3) jumps++;
  }
  return jumps <= 4 + lengthOf(box) * 0.08;
}

/** Reads the handle in four pieces, since both it and the backdrop can change along its length. */
function readPieces(strip: Strip, box: Box, shade: Shade, blur: number): Glyph[] {
  const thickness = heightOf(box);
  const inset = Math.floor(thickness / 3);
  const length = (lengthOf(box) - 2 * thickness) / 4;
  return [0, 1, 2, 3].flatMap((index) => {
    const start = box.start + thickness + index * length;
    const span = { start, end: start + length };
    const color = readArea(strip, { ...span, near: box.near + inset, far: box.far - inset }, shade, 0.6);
    const outer = readArea(strip, { ...span, near: box.near - blur - 2, far: box.near - blur });
    const inner = readArea(strip, { ...span, near: box.far + blur, far: box.far + blur + 2 });
    if (!color || !outer || !inner) return [];
    const [better, worse] =
      contrastRatio(color, outer) > contrastRatio(color, inner) ? [outer, inner] : [inner, outer];
    // A side that differs this much is the app's text touching the handle, which still shows on the other.
    const backdrop = contrastRatio(better, worse) > 1.5 ? better : worse;
    return [
      { ...box, shade, stroke: thickness, color, backdrop, opacity: opacityOf(color, backdrop, shade) },
    ];
  });
}

/** Android's gesture handle or iOS's home indicator: a thin pill, centred, a little way off the edge. */
export function readHandle(strip: Strip): Glyph[] {
  const { shortSide } = strip;
  const blur = Math.max(1, Math.round(shortSide / 800));
  const profile = middleProfile(strip, Math.min(strip.depth, Math.ceil(shortSide * MAX_DISTANCE) + blur));
  for (const ridge of findRidges(profile, shortSide, blur).slice(0, 3)) {
    const [before, after] = [reachOf(strip, ridge, -1, blur), reachOf(strip, ridge, 1, blur)];
    const length = before + after + 1;
    if (length < shortSide * LENGTH.min || length > shortSide * LENGTH.max) continue;
    if (Math.abs(before - after) > length * 0.1 || length < (ridge.far - ridge.near) * 12) continue;
    const start = (strip.length >> 1) - before;
    const box = { start, end: start + length, near: ridge.near, far: ridge.far };
    if (isSmooth(strip, box, ridge.rise)) return readPieces(strip, box, ridge.shade, blur);
  }
  return [];
}
