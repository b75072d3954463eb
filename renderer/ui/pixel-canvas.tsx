import { useLayoutEffect, useRef, type ComponentProps } from 'react';
import type { Pixels } from '#app/model/pixels';

export function toImageData({ data, width, height }: Pixels): ImageData {
  return new ImageData(
    new Uint8ClampedArray(data.buffer as ArrayBuffer, data.byteOffset, data.length),
    width,
    height,
  );
}

/** Shared, so that a stream of frames does not allocate a canvas each. */
const fullSize = new OffscreenCanvas(1, 1);

function paint(canvas: HTMLCanvasElement | null, pixels: Pixels, shrink: number): void {
  const context = canvas?.getContext('2d');
  if (!canvas || !context) return;
  if (shrink === 1) {
    context.putImageData(toImageData(pixels), 0, 0);
    return;
  }
  if (fullSize.width !== pixels.width || fullSize.height !== pixels.height) {
    Object.assign(fullSize, { width: pixels.width, height: pixels.height });
  }
  fullSize.getContext('2d')?.putImageData(toImageData(pixels), 0, 0);
  context.imageSmoothingQuality = 'medium';
  context.globalCompositeOperation = 'copy';
  context.drawImage(fullSize, 0, 0, canvas.width, canvas.height);
}

interface Props extends ComponentProps<'canvas'> {
  readonly pixels: Pixels;
  readonly label: string;
  /** The CSS px that each of its pixels will get. */
  readonly scale?: number;
}

export function PixelCanvas({ pixels, label, scale = 1, ...rest }: Props) {
  const ref = useRef<HTMLCanvasElement>(null);
  // A browser skips pixels when it shows a canvas at under half its size, which breaks up thin strokes.
  const shrink = 2 ** Math.max(0, Math.floor(-Math.log2(scale * devicePixelRatio)));
  useLayoutEffect(() => {
    if (!rest.hidden) paint(ref.current, pixels, shrink);
  }, [pixels, shrink, rest.hidden]);
  const [width, height] = [Math.ceil(pixels.width / shrink), Math.ceil(pixels.height / shrink)];
  return <canvas ref={ref} width={width} height={height} role="img" aria-label={label} {...rest} />;
}
