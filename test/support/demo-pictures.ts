import { mkdirSync } from 'node:fs';
import { dirname } from 'node:path';
import sharp from 'sharp';
import { inspect } from '#app/inspect';
import type { Style } from '#app/model/style';
import { CompanionLink } from '#main/companion/link';
import { lineWire } from '#main/companion/wire';
import { DemoPhone } from '#main/devices/demo/demo-phone';

export const never = new AbortController().signal;

export interface DemoLook {
  /** In the light theme `Trails` fails, with white icons on a pale header, and `Saved` passes. */
  scene?: string;
  theme?: string;
  rotation?: string;
  navigation?: string;
  style?: Style;
}

export async function demoFrame({ scene = 'Trails', style, ...settings }: DemoLook = {}) {
  const phone = new DemoPhone('demo');
  phone.scenes.show(scene);
  for (const [name, value] of Object.entries(settings)) await phone.settings.change(name, value, never);
  if (style)
    await (await CompanionLink.open(lineWire(await phone.companions.connect('', never)))).apply(style);
  return phone.capture();
}

export async function demoCapture(name: string, look: DemoLook = {}) {
  const { pixels, screen } = await demoFrame(look);
  return inspect(name, pixels, screen, { minContrast: 3 });
}

/** Saves a screenshot of the demo phone, in the format that the path's ending names. */
export async function saveDemoPicture(path: string, look: DemoLook = {}, width?: number): Promise<string> {
  const { pixels } = await demoFrame(look);
  mkdirSync(dirname(path), { recursive: true });
  await sharp(pixels.data, { raw: { width: pixels.width, height: pixels.height, channels: 4 } })
    .resize(width)
    .toFile(path);
  return path;
}
