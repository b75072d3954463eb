import { BLACK, blend, channelDistance, parseHex } from '../../model/color/rgb';
import { barLabel } from '../../model/terms';
import { facts, type Diagnosis } from '../suspect';

/** What FlutterActivity gives the status bar until a style says otherwise. */
const FLUTTER_VEIL_ALPHA = 0.25;

export const paintedBar: Diagnosis = ({ finding, bar, capture, window }) => {
  const { seam } = capture[bar];
  if (finding.rule !== 'bar-seam' || !seam || window?.enforced !== false) return null;
  const isFlutter = capture.framework === 'flutter';
  const isVeil =
    channelDistance(blend(parseHex(seam.app), BLACK, FLUTTER_VEIL_ALPHA), parseHex(seam.bar)) <= 2;
  const preset =
    isFlutter && bar === 'navigationBar' && seam.bar === '#000000'
      ? ' In Flutter, the SystemUiOverlayStyle.dark and .light presets both do.'
      : isFlutter && bar === 'statusBar' && isVeil
        ? ' FlutterActivity lays 25% black there unless a style gives statusBarColor.'
        : '';
  return {
    id: 'painted-bar',
    message: `The app, or a theme or preset that it uses, paints the ${barLabel(bar, capture.platform).toLowerCase()} ${seam.bar}.${preset}`,
    evidence: facts(
      `The band is a flat ${seam.bar} that ends at the bar's inset`,
      'Edge-to-edge is not enforced on this window, so bar colours apply',
    ),
  };
};
