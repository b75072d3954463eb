import { withProfile } from './color-space';
import { encodePng } from './encode';
import { loadSharp } from './sharp';

/** In levels of 255. Vendors' sRGB profiles are this far from each other; Display P3 is ten times as far. */
const ROUNDING = 2;
const MAX_REMEMBERED = 32;
const answers = new Map<string, Promise<boolean>>();

/** Every level of grey, red, green, blue and their mixtures in pairs. */
function drawChart() {
  const data = new Uint8Array(256 * 7 * 4).map((_, at) => {
    const [channel, level, lit] = [at % 4, (at >> 2) % 256, (at >> 10) + 1];
    return channel === 3 ? 255 : ((lit >> channel) & 1) * level;
  });
  return { width: 256, height: 7, data };
}

async function leavesChartAlone(profile: Uint8Array): Promise<boolean> {
  const chart = drawChart();
  const image = loadSharp()(withProfile(await encodePng(chart), profile));
  // A profile that a PNG cannot carry would seem to change nothing.
  if (!(await image.metadata()).hasProfile) return false;
  const { data } = await image.ensureAlpha().raw().toUint8Array();
  return chart.data.every((level, at) => Math.abs(level - (data[at] ?? 0)) <= ROUNDING);
}

/** Most screenshots name sRGB in a profile, and converting from that takes longer than decoding them. */
export function isSrgbProfile(profile: Buffer): Promise<boolean> {
  const key = profile.toString('latin1');
  const answer = answers.get(key) ?? leavesChartAlone(profile).catch(() => false);
  if (answers.size < MAX_REMEMBERED) answers.set(key, answer);
  return answer;
}
