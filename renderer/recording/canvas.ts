import type { Size } from '#app/model/geometry';
import type { Pixels } from '#app/model/pixels';

export function contextOf({ width, height }: Size): OffscreenCanvasRenderingContext2D {
  const context = new OffscreenCanvas(width, height).getContext('2d', { willReadFrequently: true });
  if (!context) throw new Error('This browser has no canvas to decode into. Use the desktop app.');
  return context;
}

export function readRows(context: OffscreenCanvasRenderingContext2D, top: number, height: number): Pixels {
  const { width, data } = context.getImageData(0, top, context.canvas.width, height);
  return { width, height, data: new Uint8Array(data.buffer) };
}

export async function decodeStill(file: Uint8Array<ArrayBuffer>): Promise<Pixels> {
  const bitmap = await createImageBitmap(new Blob([file]));
  const context = contextOf(bitmap);
  context.drawImage(bitmap, 0, 0);
  bitmap.close();
  return readRows(context, 0, context.canvas.height);
}
