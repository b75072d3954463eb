import type { Measured } from '../../model/capture';

/** Why a bar that the system styles is not the app's fault. */
export function explainOwner({ navigationBar, display, platform }: Measured): string {
  if (display.taskbar) return 'The app cannot restyle it.';
  if (navigationBar.mode === 'buttons')
    return "The phone's maker draws these buttons muted, which is not the app's fault.";
  return `${platform === 'ios' ? 'iOS' : 'Android'} chooses its colour, so the app cannot change it.`;
}
