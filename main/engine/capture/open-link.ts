import { isBrowser, isSystemApp } from '#app/model/apps';
import { UserError } from '#app/model/errors';
import { checkLink } from '#app/model/link';
import type { Device } from '../../devices/device';
import { captureStill } from './settle';

/** Resolves once the link's screen is showing. */
export async function goToLink(device: Device, url: string, signal: AbortSignal): Promise<void> {
  checkLink(url);
  if (!device.openLink)
    throw new UserError(
      `Edgewise cannot open links on ${device.info.name}. Go to the screen by hand, and sweep that.`,
    );
  // On a device that is asleep or locked this fails, before anything is opened.
  await device.capture({ signal });
  await device.openLink(url, signal);
  const { app } = (await captureStill(device, signal)).screen;
  if (app && isSystemApp(app.id))
    throw new UserError(
      `No app stayed open for this link: ${app.id} is in front. Check that the app does not crash on it.`,
    );
  if (app && isBrowser(app.id) && /^https?:/i.test(url))
    throw new UserError(
      `This link opened in ${app.id}, not in your app. Verify its App Link, or use the app's own scheme.`,
    );
}
