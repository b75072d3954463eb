import { SIDES } from '../model/geometry';

import type { Capture } from '../model/capture';

const DRAWN_INSETS = [
  ['statusBars', 'status bar'],
  ['navigationBars', 'navigation bar'],
  ['captionBar', 'caption bar'],
  ['displayCutout', 'cutout'],
  ['ime', 'keyboard'],
] as const;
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

/** Null where the insets are only guessed from the pixels. */
export function describeInsets({ insets, display: { scale }, platform }: Capture): string | null {
  if (insets.source === 'image') return null;
  const unit = scale ? (platform === 'ios' ? 'pt' : 'dp') : 'px';
  const parts = DRAWN_INSETS.flatMap(([type, label]) => {
    const sides = SIDES.flatMap((side) => {
      const px = insets[type]?.[side];
      return px ? `${Math.round(px / (scale ?? 1))} ${unit} ${side}` : [];
    });
    return sides.length > 0
      ? `${platform === 'ios' && type === 'navigationBars' ? 'home indicator' : label} ${sides.join(' and ')}`
      : [];
  });

  return parts.length > 0 ? `Insets: ${parts.join(', ')}.` : null;
}
