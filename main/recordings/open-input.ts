import { open, stat } from 'node:fs/promises';
import { checkContainer, sniffVideo, type VideoFormat } from '#app/evidence/recordings/container';
import { playAnimation } from '#app/evidence/recordings/play-animation';
import { splitAnimation } from '#app/evidence/recordings/split-animation';
import type { Footage } from '#app/model/recording';
import { decodeImage, readImageFile } from '../images/decode';
import { SIGNATURE_BYTES } from '../images/image-format';

const PICTURE_ENDING = /\.(png|jpe?g|webp)$/i;

/** The format of a file that is a whole video, and null for any other. It reads only a few headers. */
async function checkedVideoFormat(path: string): Promise<VideoFormat | null> {
  // A pipe can be read only once, and a file that cannot be opened gets its message from the picture reader.
  const stats = await stat(path).catch(() => null);
  const file = stats?.isFile() && (await open(path).catch(() => null));
  if (!stats || !file) return null;
  try {
    const read = async (start: number, end: number) => {
      const { buffer, bytesRead } = await file.read(Buffer.alloc(end - start), 0, end - start, start);
      return buffer.subarray(0, bytesRead);
    };
    const format = sniffVideo(await read(0, SIGNATURE_BYTES));
    if (format) await checkContainer(format, stats.size, read);
    return format;
  } finally {
    await file.close();
  }
}

async function openIfVideo(path: string, signal: AbortSignal): Promise<Footage | null> {
  const format = await checkedVideoFormat(path);
  return format && (await import('./video-footage')).openVideo({ path, format, signal });
}

/** A recording, ready to decode, or the bytes of what may be a still picture. Content decides, not the name. */
export async function openInput(path: string, signal: AbortSignal): Promise<Footage | Uint8Array> {
  // The name only says what to try first: a video is never read whole, and a screenshot is opened only once.
  const video = PICTURE_ENDING.test(path) ? null : await openIfVideo(path, signal);
  if (video) return video;
  const bytes = await readImageFile(path);
  if (sniffVideo(bytes)) return (await openIfVideo(path, signal)) ?? bytes;
  const animation = splitAnimation(bytes);
  return animation ? playAnimation(animation, decodeImage, () => signal.throwIfAborted()) : bytes;
}
