import type { Pixels } from '#app/model/pixels';
import { loadSharp } from './sharp';

const WEBP_MAX_SIDE_PX = 16_383;

function open({ data, width, height }: Pixels) {
  return loadSharp()(data, { raw: { width, height, channels: 4 } });
}

/** Lossless, and compressed lightly because somebody is waiting. */
export async function encodePng(pixels: Pixels): Promise<Uint8Array> {
  return (await open(pixels).png({ compressionLevel: 2 }).toUint8Array()).data;
}

/** A WebP at most `heightPx` tall. It is lossy: show it, never measure it. */
export async function encodeThumbnail(pixels: Pixels, heightPx: number): Promise<Uint8Array> {
  const box = { width: WEBP_MAX_SIDE_PX, height: Math.max(1, Math.round(heightPx)) };
  const thumbnail = open(pixels).resize({ ...box, fit: 'inside', withoutEnlargement: true });
  return (await thumbnail.webp({ quality: 82, effort: 2 }).toUint8Array()).data;
}
