import { type Box, heightOf, levelOf, lumaAt, probeAt, PROBES, type Strip } from './marks/strip';

/** Luma levels between two rows that count as an edge. */
const EDGE_STEP = 4;

function edgeStrength(strip: Strip, inward: number): number {
  const steps = new Uint8Array(PROBES);
  for (let probe = 0; probe < PROBES; probe++) {
    const along = probeAt(strip, probe);
    const before = lumaAt(strip.data, strip.offset(along, inward - 1));
    steps[probe] = Math.abs(lumaAt(strip.data, strip.offset(along, inward)) - before);
  }
  // The lower quartile: an edge has to run along most of the bar.
  return steps.sort()[PROBES >> 2] ?? 0;
}

/** A bar's thickness: to the edge of its background where it has one, else with its glyphs in the middle. */
export function estimateThickness(strip: Strip, glyphs: Box): number {
  const centred = Math.round(levelOf(glyphs) * 2);
  let best = { thickness: Math.min(centred, strip.depth), strength: EDGE_STEP - 1 };
  const last = Math.min(strip.depth - 1, centred + heightOf(glyphs) * 0.4);
  for (let inward = Math.max(glyphs.far + 1, Math.round(centred * 0.7)); inward <= last; inward++) {
    const strength = edgeStrength(strip, inward);
    if (strength > best.strength) best = { thickness: inward, strength };
  }
  return best.thickness;
}
