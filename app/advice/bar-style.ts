import type { Style } from '../model/style';
import type { Capture } from '../model/capture';
import type { BarName } from '../model/terms';

/** A bar's recommendation as a style for the companion. It is empty when there is nothing to try. */
export function barStyle(capture: Capture, bar: BarName): Style {
  const { recommendation } = capture[bar];
  if (!recommendation) return {};
  const { icons, scrim } = recommendation;
  if (bar === 'statusBar') return { statusIcons: icons, ...(scrim && { statusScrim: scrim }) };
  // The handle takes its shade from what is behind it, whatever the app asks for.
  if (capture.navigationBar.mode === 'gesture') return {};
  return { navigationIcons: icons, ...(scrim && { navigationScrim: scrim }) };
}
