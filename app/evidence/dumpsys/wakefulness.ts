import type { AppNotShowingError } from '../../model/errors';
import type { Focus } from './focus';

const ASLEEP = /\b(?:mAwake=false|mScreenOnEarly=false|mShowingDream=true)\b/;
/** As Android 11 and later, 7 to 10, and 5 to 7 say it. */
const KEYGUARD = /\b(?:isKeyguardShowing|isStatusBarKeyguard|mShowingLockscreen)=true\b/;
/** The lock screen's own windows, such as NotificationShade, have no component in their titles. */
const WINDOW_OF_AN_APP = /\/|PopupWindow:|Pop-Up Window/;
/** Before Android 11 the shade is part of the status bar's window. Either has the focus only while it is open. */
const SHADE = / (NotificationShade|StatusBar)$/;

/** Why no app is on the screen. An activity shown over the keyguard has the focus, and really is in front. */
export function readNotShowing(display: string, { window }: Focus): AppNotShowingError['reason'] | null {
  if (ASLEEP.test(display)) return 'asleep';
  if (KEYGUARD.test(display) && !WINDOW_OF_AN_APP.test(window ?? '')) return 'locked';
  return SHADE.test(window ?? '') ? 'covered' : null;
}
