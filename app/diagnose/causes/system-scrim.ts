import type { Capture } from '../../model/capture';
import { blend, channelDistance, parseHex, WHITE, type Rgb } from '../../model/color/rgb';
import { isUnreadable, type Diagnosis } from '../suspect';

const FIRST_API_WITH_SCRIM = 29;
/** By the buttons' shade. From Android 12 the dark one is tinted by the wallpaper, hence its tolerance. */
const SCRIMS = {
  dark: [{ name: '90% white', color: WHITE, alpha: 0.9, tolerance: 2 }],
  light: [
    { name: '50% dark grey', color: [27, 27, 27] as Rgb, alpha: 0.5, tolerance: 5 },
    { name: '40% black', color: [0, 0, 0] as Rgb, alpha: 0.4, tolerance: 2 },
  ],
};
/** Two colours that are closer than this would fit a painted bar just as well. */
const MIN_STEP = 30;

function scrimOf({ navigationBar: { seam, icons, mode }, platform, device, display }: Capture) {
  const hasScrims = platform === 'android' && (device?.apiLevel ?? Infinity) >= FIRST_API_WITH_SCRIM;
  if (!hasScrims || !seam || mode !== 'buttons' || display.taskbar || !icons || icons === 'mixed')
    return undefined;
  const [bar, app] = [parseHex(seam.bar), parseHex(seam.app)];
  if (channelDistance(bar, app) < MIN_STEP) return undefined;
  return SCRIMS[icons].find(
    ({ color, alpha, tolerance }) => channelDistance(blend(app, color, alpha), bar) <= tolerance,
  );
}

export const systemScrim: Diagnosis = ({ finding, bar, capture }) => {
  const { seam } = capture.navigationBar;
  const scrim =
    bar === 'navigationBar' && (finding.rule === 'bar-seam' || isUnreadable(finding)) && scrimOf(capture);
  if (!scrim || !seam) return null;
  return {
    id: 'system-scrim',
    message:
      "The app already draws behind the buttons. The band is Android's own contrast scrim, laid over the app's colour.",
    evidence: [
      `${seam.bar} is ${seam.app} under ${scrim.name}`,
      'The band is exactly as tall as the navigation bar',
    ],
  };
};
