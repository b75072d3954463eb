import type { DeviceInfo } from '#app/model/device';
import type { Size } from '#app/model/geometry';
import type { LitPanel } from '#app/evidence/dumpsys/panels';
import { parseWindowDump } from '#app/evidence/dumpsys/window-dump';
import { UNKNOWN_SCREEN, type Screen } from '#app/model/screen';
import type { DeviceState } from './state-reader';

const FIRST_API_WITH_GESTURES = 29;

export const SECURE_WINDOW =
  'The app has marked this window secure (FLAG_SECURE), so Android will not let it be captured. Clear the flag in debug builds, or open another screen.';

export function agreesWith({ dump: { size } }: DeviceState, picture: Size): boolean {
  return !size || (size.width === picture.width && size.height === picture.height);
}

/** Insets that do not fit the picture would mislead, so they are left for the pixels to tell. */
export function describeScreen(
  info: DeviceInfo,
  state: DeviceState,
  picture: Size,
  panel: LitPanel | null,
): Screen {
  const { apiLevel, release, targetSdk, version, framework, webViewVersion } = state;
  const size = { width: picture.width, height: picture.height };
  const dump = state.dump.size ? state.dump : parseWindowDump(state.dumps, size);
  const { packageName, requestedIcons, secure, activity, windows } = dump.focus;
  const fits = agreesWith(state, size);
  const densityDpi = dump.densityDpi ?? state.densityDpi;
  const predatesGestures = apiLevel !== null && apiLevel < FIRST_API_WITH_GESTURES;

  const notes = secure ? [SECURE_WINDOW] : [];
  if (state.nightMode === 'dark' && dump.theme === 'light')
    notes.push('Night mode is on, but the window manager still reports the light theme.');
  if (!dump.insets)
    notes.push('The device reported no insets that Edgewise can read, so the bars were found in the pixels.');
  else if (!fits)
    notes.push("The device's insets are for a screen of another size, so the bars were found in the pixels.");

  return {
    platform: 'android',
    // Battery Saver turns the screen dark while the night mode still says no.
    theme: dump.theme === 'dark' ? 'dark' : (state.nightMode ?? dump.theme),
    insets: (fits ? dump.insets : null) ?? UNKNOWN_SCREEN.insets,
    display: fits
      ? {
          scale: densityDpi && densityDpi / 160,
          rotation: dump.rotation ?? (panel?.size?.width === size.width ? panel.rotation : null),
          navigationMode:
            dump.navigationMode ?? state.navigationMode ?? (predatesGestures ? 'buttons' : null),
          taskbar: dump.taskbar,
          hidden: dump.hidden,
          cutouts: dump.cutout?.rects ?? [],
          cornerRadii: dump.cornerRadii,
        }
      : UNKNOWN_SCREEN.display,
    device: { id: info.id, name: info.name, os: release && `Android ${release}`, apiLevel },
    app: packageName
      ? {
          id: packageName,
          targetSdk,
          requestedIcons,
          secure,
          ...(version && { version }),
          ...(framework && { framework }),
          ...(activity && { activity }),
          ...(windows.length > 0 && { windows }),
          ...(webViewVersion && { webViewVersion }),
        }
      : null,
    notes,
  };
}
