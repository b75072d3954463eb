import { useLayoutEffect, useRef, type ComponentProps } from 'react';
import type { Pixels } from '#app/model/pixels';
import { shrink, shrinkFactor } from '#app/model/shrink';

export function toImageData({ data, width, height }: Pixels): ImageData {
  return new ImageData(
    new Uint8ClampedArray(data.buffer as ArrayBuffer, data.byteOffset, data.length),
    width,
    height,
  );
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
  const factor = shrinkFactor(pixels, scale * devicePixelRatio);
  useLayoutEffect(() => {
    if (!rest.hidden) ref.current?.getContext('2d')?.putImageData(toImageData(shrink(pixels, factor)), 0, 0);
  }, [pixels, factor, rest.hidden]);
  const [width, height] = [Math.floor(pixels.width / factor), Math.floor(pixels.height / factor)];
  return <canvas ref={ref} width={width} height={height} role="img" aria-label={label} {...rest} />;
}
