import type { Bar, Recommendation } from '../model/bar';
import type { Capture } from '../model/capture';
import type { Style } from '../model/style';
import { BAR_NAMES, THEMES, type BarName, type Theme } from '../model/terms';
import { availableShades } from '../measure/predict';
import { coveringStyle } from './covering-style';

/** A style for each of the app's themes. A theme with none is left as the app has it. */
export type ThemedStyle = Readonly<Partial<Record<Theme, Style>>>;

const FIRST_API_WITH_SCRIM = 29;
/** What Android's own scrim reaches over any content, by the buttons' shade. */
const SYSTEM_SCRIM_RATIO = { light: 3.3, dark: 4.5 };

export const prefixOf = (bar: BarName) => (bar === 'statusBar' ? 'status' : 'navigation');
export const appThemeOf = ({ appTheme, theme }: Capture): Theme => appTheme ?? theme ?? 'light';

/** A style that was seen to work on one capture, for that capture's theme alone. */
export function inThemeOf(capture: Capture, style: Style): ThemedStyle {
  // These lay the screen out, which no theme should change.
  const { edgeToEdge, statusVisible, navigationVisible } = style;
  const layout = { edgeToEdge, statusVisible, navigationVisible };
  return { light: layout, dark: layout, [appThemeOf(capture)]: style };
}

/** Whether the app was seen to change its theme with the system's. */
export function followsSystem(variants: readonly Capture[]): boolean {
  const known = variants.filter(({ theme }) => theme !== null);
  return (
    known.every(({ theme, appTheme }) => theme === appTheme) &&
    THEMES.every((each) => known.some(({ theme }) => theme === each))
  );
}

/** Icons that cannot be seen in a file get no recommendation, since the bar may only be hidden. */
export function likelyStyle({ recommendation, predicted }: Bar): Recommendation | null {
  if (recommendation || !predicted) return recommendation;
  const icons = predicted.dark > predicted.light ? 'dark' : 'light';
  return { icons, scrim: null, contrast: predicted[icons] };
}

/** Android's own scrim protects three buttons and leaves the gesture handle clear, so it beats one of the app's. */
export function wouldSystemScrimDo(capture: Capture, { icons }: Recommendation): boolean {
  const { platform, device, navigationBar, findings, minContrast } = capture;
  const isOn = findings.some(({ cause }) => cause?.id === 'system-scrim');
  const isAvailable = platform === 'android' && (device?.apiLevel ?? 0) >= FIRST_API_WITH_SCRIM;
  const isOverContent = !navigationBar.seam && !findings.some(({ rule }) => rule === 'not-edge-to-edge');
  return isAvailable && isOverContent && !isOn && SYSTEM_SCRIM_RATIO[icons] >= minContrast;
}

/** A recommendation as the fields that bring it about on this screen. */
export function styleFor(capture: Capture, bar: BarName, recommendation: Recommendation): Style {
  const { icons, scrim } = recommendation;
  const { nearestColor, owner } = capture[bar];
  const name = prefixOf(bar);
  if (owner === 'system') return {};
  if (!scrim) return { [`${name}Icons`]: icons };
  // An app that stops at the bar cannot paint a scrim behind it.
  if (nearestColor && capture.findings.some(({ rule }) => rule === 'not-edge-to-edge'))
    return { [`${name}Icons`]: nearestColor.icons, [`${name}Color`]: nearestColor.color };
  return { [`${name}Icons`]: icons, [`${name}Scrim`]: scrim };
}

/** The one style that passes on all of these captures, and the capture that needs it most. */
export function passingStyle(captures: readonly Capture[], bar: BarName): [Capture, Recommendation] | null {
  const owned = captures.filter(
    (capture) => capture[bar].owner === 'app' && capture[bar].predicted && !capture.pushedStyle,
  );
  const [worst] = [...owned].sort((a, b) => (a[bar].contrast ?? 0) - (b[bar].contrast ?? 0));
  const own = worst && likelyStyle(worst[bar]);
  if (!worst || !own) return null;
  const { platform, minContrast, device } = worst;
  const suits = ({ [bar]: other }: Capture) =>
    other === worst[bar] ||
    (other.verdict === 'pass' && other.icons === own.icons) ||
    (other.predicted?.[own.icons] ?? 0) >= minContrast;
  if (owned.every(suits)) return [worst, own];
  const bars = owned.map((capture) => capture[bar]);
  return [
    worst,
    coveringStyle(bars, platform, minContrast, availableShades(bar, device?.apiLevel ?? null)) ?? own,
  ];
}

/** What to push to cure every bar that fails on these captures of one theme. */
export function cureFor(captures: readonly Capture[]): Style {
  return BAR_NAMES.reduce<Style>((style, bar) => {
    const cure = captures.some((capture) => capture[bar].verdict === 'fail') && passingStyle(captures, bar);
    return cure ? { ...style, ...styleFor(cure[0], bar, cure[1]) } : style;
  }, {});
}
