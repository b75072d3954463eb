import type { Measured } from '../model/capture';
import type { Finding } from '../model/finding';
import { BAR_NAMES } from '../model/terms';
import { barSeam } from './bars/bar-seam';
import { busyBackdrop } from './bars/busy-backdrop';
import { invisibleIcons } from './bars/invisible-icons';
import { lowContrast } from './bars/low-contrast';

const BAR_RULES = [lowContrast, invisibleIcons, busyBackdrop, barSeam];

/** What is wrong with the two bars. A secure window's pixels are blanked, so they prove nothing. */
export function barFindings(capture: Measured): Finding[] {
  if (capture.app?.secure) return [];
  return BAR_NAMES.flatMap((bar) => {
    const { band } = capture[bar];
    return BAR_RULES.flatMap((check) => {
      const finding = check(capture, bar);
      return finding && band ? [{ ...finding, bar, rect: finding.rect ?? band }] : [];
    });
  });
}

/** Whether each bar that the app styles got a verdict. Only a device can say that there is none to judge. */
export function wereBarsChecked(capture: Measured): boolean {
  // One frame, as after a correction, does not speak for a recording in which nothing was measured.
  if (capture.recording?.timeline.every((moment) => BAR_NAMES.every((bar) => moment[bar] === null)))
    return false;
  const showing = BAR_NAMES.map((name) => capture[name]).filter(
    ({ state, owner }) => state !== 'absent' && owner === 'app',
  );
  if (showing.length === 0) return capture.insets.source === 'device' && !capture.app?.secure;
  return showing.every(({ verdict }) => verdict !== 'unknown');
}
