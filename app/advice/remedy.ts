import type { Capture } from '../model/capture';
import type { Finding } from '../model/finding';
import type { Side } from '../model/geometry';
import type { Style } from '../model/style';
import { THEMES, type BarName } from '../model/terms';
import { SCRIMS_FOR_ANY_CONTENT, shadeOn } from './snippets/colors';
import {
  appThemeOf,
  inThemeOf,
  passingStyle,
  prefixOf,
  styleFor,
  wouldSystemScrimDo,
  type ThemedStyle,
} from './themed-style';

/** What cures a finding, in any framework. */
export type Remedy =
  /** `otherwise` is for a framework that cannot switch Android's own scrim. */
  | { readonly kind: 'style'; readonly style: ThemedStyle; readonly otherwise?: ThemedStyle }
  | { readonly kind: 'drop-system-scrim'; readonly style: ThemedStyle }
  | { readonly kind: 'draw-behind'; readonly color: string | null }
  | { readonly kind: 'pad'; readonly sides: readonly Side[] }
  | { readonly kind: 'pad-once' | 'avoid-gestures'; readonly side: Side }
  | { readonly kind: 'pad-list' | 'avoid-keyboard' };

/** Enough to sink text beneath the glyphs, and still show that it is there. */
const VEIL_ALPHA = 0.9;

const BY_APP_THEME: ThemedStyle = {
  light: { statusIcons: 'dark', navigationIcons: 'dark' },
  dark: { statusIcons: 'light', navigationIcons: 'light' },
};

/** For each theme that was measured, what passes on all of its captures. */
function restyle(
  { rule, cause }: Finding,
  capture: Capture,
  bar: BarName,
  variants: readonly Capture[],
): Remedy | null {
  const style: Partial<Record<string, Style>> = {};
  const otherwise: typeof style = {};
  for (const theme of THEMES) {
    const [worst, found] =
      passingStyle(
        variants.filter((each) => appThemeOf(each) === theme),
        bar,
      ) ?? [];
    if (!worst || !found) continue;
    // A backdrop that moves needs a scrim, even if this frame of it passes without one.
    const moves = rule === 'busy-backdrop' && theme === appThemeOf(capture);
    const best = moves ? { ...found, scrim: found.scrim ?? SCRIMS_FOR_ANY_CONTENT[found.icons] } : found;
    style[theme] = otherwise[theme] = styleFor(worst, bar, best);
    if (bar === 'navigationBar' && best.scrim && wouldSystemScrimDo(worst, best))
      style[theme] = { navigationIcons: best.icons, navigationContrastEnforced: true };
  }
  if (capture[bar].owner === 'system' || Object.keys(style).length === 0) return null;
  if (cause?.id !== 'follows-system-theme') return { kind: 'style', style, otherwise };
  // Whatever follows the system's theme sets both bars, and for both of the app's themes.
  const names =
    capture.platform === 'ios' ? (['statusIcons'] as const) : (['statusIcons', 'navigationIcons'] as const);
  const both = THEMES.map((theme) => [
    theme,
    { ...Object.fromEntries(names.map((name) => [name, BY_APP_THEME[theme]?.[name]])), ...otherwise[theme] },
  ]);
  return { kind: 'style', style: Object.fromEntries(both) as ThemedStyle };
}

function mendSeam({ cause }: Finding, capture: Capture, bar: BarName): Remedy | null {
  const { seam, icons } = capture[bar];
  const name = prefixOf(bar);
  if (cause?.id === 'taskbar') return null;
  if (!seam) return { kind: 'draw-behind', color: null };
  const shade = shadeOn(seam.app, capture.platform);
  if (cause?.id === 'system-scrim') {
    const style = { navigationContrastEnforced: false, ...(shade !== icons && { navigationIcons: shade }) };
    return { kind: 'drop-system-scrim', style: inThemeOf(capture, style) };
  }
  if (cause?.id === 'own-window')
    return { kind: 'style', style: inThemeOf(capture, { [`${name}Icons`]: shade }) };
  if (cause?.id !== 'painted-bar') return { kind: 'draw-behind', color: seam.app };
  return {
    kind: 'style',
    style: inThemeOf(capture, { [`${name}Color`]: seam.app, [`${name}Icons`]: shade }),
  };
}

function veil(capture: Capture, bar: BarName): Remedy {
  const { groups, icons } = capture[bar];
  // The plain side of the backdrop is the one furthest from the glyphs' own shade.
  const color =
    capture[bar].backdrops?.[icons === 'dark' ? 'lightest' : 'darkest'] ?? groups[0]?.backdrop ?? '#000000';
  return {
    kind: 'style',
    style: inThemeOf(capture, { [`${prefixOf(bar)}Scrim`]: { color, alpha: VEIL_ALPHA } }),
  };
}

/**
 * Null if the finding is not the app's to fix. `capture` is the one that shows it, and `variants` are all the captures
 * of that screen, so that the fix holds on each.
 */
export function remedyFor(finding: Finding, capture: Capture, variants: readonly Capture[]): Remedy | null {
  const { bar = 'statusBar', element } = finding;
  const side = element?.side ?? (bar === 'statusBar' ? 'top' : 'bottom');
  switch (finding.rule) {
    case 'low-contrast':
    case 'invisible-icons':
    case 'busy-backdrop':
    case 'style-lost':
    case 'style-ignores-theme':
      return restyle(finding, capture, bar, variants.includes(capture) ? variants : [capture, ...variants]);
    case 'bar-seam':
      return mendSeam(finding, capture, bar);
    case 'content-collides':
      return veil(capture, bar);
    case 'not-edge-to-edge':
      return { kind: 'draw-behind', color: null };
    case 'control-under-bar':
    case 'control-under-cutout':
    case 'content-under-cutout':
    case 'text-under-bar':
      // Whatever is at one side moves to the other when the phone is turned the other way.
      if (side === 'left' || side === 'right') return { kind: 'pad', sides: ['left', 'right'] };
      return element?.inList ? { kind: 'pad-list' } : { kind: 'pad', sides: [side] };
    case 'double-inset':
      return { kind: 'pad-once', side };
    case 'control-in-gesture-zone':
      return { kind: 'avoid-gestures', side };
    case 'input-under-keyboard':
      return { kind: 'avoid-keyboard' };
    default:
      return null;
  }
}
