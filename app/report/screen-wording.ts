import type { Capture } from '../model/capture';

const PLATFORMS = { android: 'Android', ios: 'iOS', unknown: null };
const MODES = { gesture: 'gesture navigation', buttons: 'three-button navigation' };

/** Where a screen comes from and how it was set, in a line. */
export function describeScreen(capture: Capture): string {
  const { name, device, app, platform, theme, display, navigationBar } = capture;
  return [
    device && !name.startsWith(device.name) && device.name,
    device?.os ?? PLATFORMS[platform],
    device?.apiLevel && `API ${device.apiLevel}`,
    app && (app.targetSdk ? `${app.id} (target ${app.targetSdk})` : app.id),
    `${capture.width} × ${capture.height}`,
    theme && `${theme} theme`,
    platform !== 'ios' && navigationBar.mode && MODES[navigationBar.mode],
    display.rotation && `turned ${display.rotation}°`,
  ]
    .filter(Boolean)
    .join(' · ');
}
