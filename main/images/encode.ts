import type { Pixels } from '#app/model/pixels';
import { loadSharp } from './sharp';

export function openPixels({ data, width, height }: Pixels) {
  return loadSharp()(data, { raw: { width, height, channels: 4 } });
}

/** Lossless, and compressed lightly because somebody is waiting. */
export async function encodePng(pixels: Pixels): Promise<Uint8Array> {
  return (await openPixels(pixels).png({ compressionLevel: 2 }).toUint8Array()).data;
}
