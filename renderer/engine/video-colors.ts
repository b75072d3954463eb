import type { Rgb } from '#app/model/color/rgb';
import { clamp, type Point, type Rect } from '#app/model/geometry';

const even = (value: number) => Math.floor(value / 2) * 2;
const byte = (value: number) => clamp(Math.round(value), 0, 255);

/** Lends the colours of one part of a decoded frame, without converting the rest. Null if only the GPU can read it. */
export async function withColors<T>(
  frame: VideoFrame,
  part: Rect,
  judge: (colorAt: (point: Point) => Rgb) => T,
): Promise<T | null> {
  const { format, colorSpace, visibleRect } = frame;
  if (!format || !visibleRect || !/^(I420A?|NV12|RGB[AX]|BGR[AX])$/.test(format)) return null;
  // Colour is stored for blocks of two by two.
  const [x, y] = [even(part.x), even(part.y)];
  const width = even(Math.min(part.width + 2, visibleRect.width - x));
  const height = even(Math.min(part.height + 2, visibleRect.height - y));
  const options = { rect: { x: visibleRect.x + x, y: visibleRect.y + y, width, height } };
  const data = new Uint8Array(frame.allocationSize(options));
  const planes = await frame.copyTo(data, options);
  const read = (plane: number, column: number, row: number) =>
    data[(planes[plane]?.offset ?? 0) + row * (planes[plane]?.stride ?? 0) + column] ?? 0;

  const [kr, kb] = colorSpace.matrix === 'bt709' ? [0.2126, 0.0722] : [0.299, 0.114];
  const [black, lumaRange, chromaRange] = colorSpace.fullRange ? [0, 255, 255] : [16, 219, 224];
  const isRgb = !/^(I420|NV12)/.test(format);
  const result = judge((point) => {
    const column = clamp(Math.round(point.x) - x, 0, width - 1);
    const row = clamp(Math.round(point.y) - y, 0, height - 1);
    if (isRgb) {
      const channel = (index: number) => read(0, column * 4 + index, row);
      return format.startsWith('RGB')
        ? [channel(0), channel(1), channel(2)]
        : [channel(2), channel(1), channel(0)];
    }
    const chroma = (index: number) => {
      const stored =
        format === 'NV12' ? read(1, even(column) + index, row >> 1) : read(1 + index, column >> 1, row >> 1);
      return ((stored - 128) * 255) / chromaRange;
    };
    const luma = ((read(0, column, row) - black) * 255) / lumaRange;
    const [blue, red] = [luma + 2 * (1 - kb) * chroma(0), luma + 2 * (1 - kr) * chroma(1)];
    return [byte(red), byte((luma - kr * red - kb * blue) / (1 - kr - kb)), byte(blue)];
  });
  // Frees it now. Left to the collector, a second of video piles up 6 MB of these.
  data.buffer.transfer(0);
  return result;
}
