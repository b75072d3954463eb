import type { Shade } from '../../model/terms';
import type { Strip } from '../marks/strip';

/** All as shares of the screen's shorter side. A phone's handle is about 1% thick and 30% long. */
const THICKNESS = { min: 0.003, max: 0.019 };
export const LENGTH = { min: 0.12, max: 0.7 };
const MAX_DISTANCE = 0.055;

const PROBES = 15;
export const MIN_STEP = 6;

/** How light a pixel is: its luma, or one of its channels. */
export type LevelAt = (data: Uint8Array, offset: number) => number;

const probes = new Uint8Array(PROBES);

function medianOfRow(data: Uint8Array, start: number, places: readonly number[], levelAt: LevelAt): number {
  let varies = false;
  for (let probe = 0; probe < PROBES; probe++) {
    probes[probe] = levelAt(data, start + (places[probe] ?? 0));
    varies ||= probes[probe] !== probes[0];
  }
  return (varies ? probes.sort() : probes)[PROBES >> 1] ?? 0;
}

/** For each row, the median level across the middle of the strip, which any handle spans. */
function middleProfile(strip: Strip, depth: number, levelAt: LevelAt): number[] {
  const spacing = (strip.shortSide * LENGTH.min * 0.9) / PROBES;
  const places: number[] = [];
  for (let probe = 0; probe < PROBES; probe++)
    places.push(Math.max(0, Math.floor(strip.length / 2 + (probe - PROBES / 2) * spacing)) * strip.stride);
  const profile: number[] = [];
  for (let inward = 0; inward < depth; inward++)
    profile.push(medianOfRow(strip.data, strip.offset(0, inward), places, levelAt));
  return profile;
}

export interface Ridge {
  readonly near: number;
  readonly far: number;
  readonly shade: Shade;
  readonly rise: number;
  /** Its level, negated for a dark one. */
  readonly core: number;
  readonly levelAt: LevelAt;
}

/** Runs of rows that stand out from the rows on both sides, the boldest first. */
export function findRidges(strip: Strip, blur: number, levelAt: LevelAt): Ridge[] {
  const { shortSide } = strip;
  const profile = middleProfile(
    strip,
    Math.min(strip.depth, Math.ceil(shortSide * MAX_DISTANCE) + blur),
    levelAt,
  );
  const ridges: Ridge[] = [];
  const reach = Math.ceil(shortSide * THICKNESS.max);
  for (const [shade, sign] of [['light', 1] as const, ['dark', -1] as const]) {
    // Beyond the edge the backdrop is taken to go on, so that a strip on the edge stands out too.
    const at = (row: number) => sign * (profile[Math.min(profile.length - 1, row < 0 ? reach : row)] ?? 0);
    const lowestNear = (row: number, direction: number) => {
      let lowest = Infinity;
      for (let count = 1; count <= reach; count++) lowest = Math.min(lowest, at(row + count * direction));
      return lowest;
    };
    for (let row = 0; row < profile.length - 1; row++) {
      if (row > 0 && profile[row] === profile[row - 1]) continue;
      if (at(row) <= at(row - 1) || at(row) < at(row + 1)) continue;
      const half = (at(row) + Math.max(lowestNear(row, -1), lowestNear(row, 1))) / 2;
      let [near, far] = [row, row + 1];
      while (near > 0 && at(near - 1) > half) near--;
      while (far < profile.length && at(far) > half) far++;
      const rise = at((near + far) >> 1) - Math.max(at(near - 1 - blur), at(far + blur));
      const thickness = far - near;
      if (rise < MIN_STEP || far + blur >= profile.length) continue;
      if (thickness < Math.max(2, shortSide * THICKNESS.min) || thickness > reach) continue;
      if (!ridges.some((ridge) => ridge.near === near && ridge.far === far))
        ridges.push({ near, far, shade, rise, core: at((near + far) >> 1), levelAt });
    }
  }
  const weightOf = ({ near, far, rise }: Ridge) => rise * (far - near);
  return ridges.sort((a, b) => weightOf(b) - weightOf(a));
}
