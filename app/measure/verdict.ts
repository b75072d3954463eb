import { contrastRatio, cutRatio, relativeLuminance } from '../model/color/contrast';
import { BLACK, channelDistance, chroma, type Rgb, WHITE } from '../model/color/rgb';
import { momentAt } from '../model/recording';
import type { Screen } from '../model/screen';
import type { BarName, Shade } from '../model/terms';
import type { Glyph } from '../locate/marks/glyph';
import type { Opacities } from '../model/ink';
import type { Sighting } from '../locate/sighting';
import type { Bar } from '../model/bar';
import { type Conditions, predictContrast, type Shortfall } from './predict';

/**
 * Stock buttons are at least 60% opaque, and fainter ones are a vendor's choice. Fainter still is only
 * the shadow of white on white.
 */
const MUTED_OPACITY = { min: 0.16, max: 0.5 };
/** In levels of 255. Makers' own bars run from #f0f0f0 to white, and from black to #141414. */
const STOCK_BAR = { maxDistance: 20, maxChroma: 8 };

/** A maker chose its muted buttons for its own bar. Any other colour behind them is the app's doing. */
function isStockBar(backdrop: Rgb): boolean {
  const distance = Math.min(channelDistance(backdrop, WHITE), channelDistance(backdrop, BLACK));
  return distance <= STOCK_BAR.maxDistance && chroma(backdrop) <= STOCK_BAR.maxChroma;
}

export const ratioOf = (glyph: Glyph) => contrastRatio(glyph.color, glyph.backdrop);
export const worstOf = (glyphs: readonly Glyph[]) =>
  glyphs.reduce((a, b) => (ratioOf(b) < ratioOf(a) ? b : a));

/** By luminance rather than luma, which disagree for a grey glyph on a saturated colour. */
export function shadeOf({ color, backdrop, shade }: Glyph): Shade {
  const difference = relativeLuminance(color) - relativeLuminance(backdrop);
  if (Math.abs(difference) < 0.002) return shade;
  return difference > 0 ? 'light' : 'dark';
}

export function ownerOf(bar: BarName, { mode, sets }: Sighting, screen: Screen): Bar['owner'] {
  if (bar === 'statusBar') return 'app';
  if (mode === 'gesture' || screen.display.taskbar) return 'system';
  const isMuted = ({ opacity, backdrop }: Glyph) =>
    opacity > MUTED_OPACITY.min && opacity < MUTED_OPACITY.max && isStockBar(backdrop);
  return sets.length > 0 && sets.every(({ glyphs }) => glyphs.every(isMuted)) ? 'system' : 'app';
}

/** Only a device, or a recording's earlier frames, can say that a bar is showing. Only some always have glyphs. */
function mustHaveGlyphs(bar: BarName, { mode }: Sighting, { insets, display, recording }: Screen): boolean {
  if (recording) return momentAt(recording, recording.at)?.[bar] === 1;
  if (insets.source !== 'device') return false;
  if (bar === 'statusBar') return insets.statusBars !== undefined;
  return mode === 'buttons' && !display.taskbar;
}

export type Judgement = Pick<Bar, 'state'> & Partial<Bar> & { readonly shortfall?: Shortfall };

export function judgeEmptyBand(
  bar: BarName,
  sighting: Sighting,
  screen: Screen,
  conditions: Conditions,
): Judgement {
  const [backdrop] = conditions.backdrops;
  if (!backdrop || !mustHaveGlyphs(bar, sighting, screen)) return { state: 'no-icons' };
  // The icons that nobody can see must be of the shade that does worse here.
  const vanishing =
    predictContrast(conditions, 'light') < predictContrast(conditions, 'dark') ? 'light' : 'dark';
  const icons = conditions.shades.includes(vanishing) ? vanishing : 'light';
  const shortfall: Shortfall = { conditions, present: null, failing: { icons, backdrop } };
  return { state: 'no-icons', verdict: 'fail', shortfall };
}

/** Advice has to hold on the worst of the backdrop, for this phone's paint and for a stock phone's. */
function cautious(conditions: Conditions, glyphs: readonly Glyph[], stock: Opacities): Conditions {
  const worst = worstOf(glyphs);
  const backdrops = [
    ...conditions.backdrops,
    ...glyphs.flatMap(({ worstBackdrop }) => (worstBackdrop ? [worstBackdrop] : [])),
  ];
  const weakest = (shade: Shade) =>
    Math.min(conditions.opacity[shade], stock[shade], shade === worst.shade ? worst.opacity : 1);
  return { ...conditions, backdrops, opacity: { light: weakest('light'), dark: weakest('dark') } };
}

export function judgeGlyphs(
  glyphs: readonly Glyph[],
  conditions: Conditions,
  stock: Opacities,
  canRestyle: boolean,
): Judgement {
  const worst = worstOf(glyphs);
  const contrast = cutRatio(ratioOf(worst));
  const clearest = glyphs.reduce(
    (a, b) => (b.shade === worst.shade && ratioOf(b) > ratioOf(a) ? b : a),
    worst,
  );
  const present = shadeOf(clearest);
  const icons = glyphs.every((glyph) => glyph.shade === worst.shade) ? present : 'mixed';
  const measured = { state: 'measured', icons, contrast } as const;
  if (ratioOf(worst) >= conditions.minContrast) {
    return {
      ...measured,
      verdict: 'pass',
      recommendation: { icons: present, scrim: null, contrast },
    };
  }
  if (!canRestyle) return { ...measured, verdict: 'fail' };
  // Tinted glyphs can fall just short where plain paint would not. The style that failed is never the advice.
  const failed = { ...cautious(conditions, glyphs, stock), failedShade: icons === 'mixed' ? null : present };
  const shortfall = { conditions: failed, present, failing: { icons: present, backdrop: worst.backdrop } };
  return { ...measured, verdict: 'fail', shortfall };
}
