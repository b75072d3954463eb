import { checkRecordingLimits, damagedRecording } from '../../model/recording';
import type { Animation } from './animation';
import { splitApng } from './apng';
import { textAt } from './bytes';
import { splitGif } from './gif';
import { splitWebp } from './webp';

export const durationOf = ({ patches }: Animation): number =>
  patches.reduce((sum, { delayMs }) => sum + delayMs, 0) / 1000;

function split(bytes: Uint8Array): Animation | null {
  if (/^GIF8[79]a/.test(textAt(bytes, 0, 6))) return splitGif(bytes);
  if (textAt(bytes, 0, 4) === '\x89PNG') return splitApng(bytes);
  return textAt(bytes, 0, 4) === 'RIFF' && textAt(bytes, 8, 4) === 'WEBP' ? splitWebp(bytes) : null;
}

/**
 * Cuts an animated GIF, WebP or PNG into still pictures; null for any other file. sharp reads no animated PNG,
 * and the others only with every frame in memory at once.
 */
export function splitAnimation(bytes: Uint8Array): Animation | null {
  const animation = split(bytes);
  if (!animation || animation.patches.length < 2) return null;
  const { format, width, height, patches } = animation;
  checkRecordingLimits({ width, height, duration: durationOf(animation) });
  const strays = patches.some(({ rect }) => rect.x + rect.width > width || rect.y + rect.height > height);
  if (strays || width * height === 0) throw damagedRecording(format);
  return animation;
}
