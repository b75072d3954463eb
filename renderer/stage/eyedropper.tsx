import { useState } from 'react';
import { contrastRatio, formatRatio } from '#app/model/color/contrast';
import { toHex, type Rgb } from '#app/model/color/rgb';
import { clamp, type Point } from '#app/model/geometry';
import { crop, type Pixels } from '#app/model/pixels';
import { Swatch } from '../ui/parts';
import { PixelCanvas } from '../ui/pixel-canvas';
import { onEscape, type Gauge } from './gauge';

const LOUPE_PIXELS = 13;
const LOUPE_ZOOM = 9;

/** From the capture's bytes, never from the monitor, whose colours differ. */
function colorAt({ data, width, height }: Pixels, { x, y }: Point): Rgb {
  const at = (Math.min(y, height - 1) * width + Math.min(x, width - 1)) * 4;
  return [data[at] ?? 0, data[at + 1] ?? 0, data[at + 2] ?? 0];
}

function Loupe({ pixels, at, scale }: { pixels: Pixels; at: Point; scale: number }) {
  const size = Math.min(LOUPE_PIXELS, pixels.width, pixels.height);
  const start = (middle: number, length: number) => clamp(middle - Math.floor(size / 2), 0, length - size);
  const [x, y] = [start(at.x, pixels.width), start(at.y, pixels.height)];
  const shift = (far: boolean) => (far ? 'calc(-100% - 16px)' : '16px');
  const translate = `${shift(at.x > pixels.width / 2)} ${shift(at.y > pixels.height / 2)}`;
  return (
    <div className="loupe" style={{ left: at.x * scale, top: at.y * scale, translate }}>
      <PixelCanvas
        pixels={crop(pixels, { x, y, width: size, height: size })}
        label="Loupe"
        style={{ width: size * LOUPE_ZOOM }}
      />
      <span
        className="loupe-pixel"
        style={{ left: (at.x - x) * LOUPE_ZOOM, top: (at.y - y) * LOUPE_ZOOM, width: LOUPE_ZOOM }}
      />
      <code>{toHex(colorAt(pixels, at))}</code>
      <code className="muted">{`${at.x}, ${at.y}`}</code>
    </div>
  );
}

/** Reads true device pixels, and gives the ratio of the last two picked. */
export function useEyedropper(pixels: Pixels): Gauge {
  const [hovered, setHovered] = useState<Point | null>(null);
  const [picks, setPicks] = useState<readonly { at: Point; color: Rgb }[]>([]);
  const pick = (at: Point) =>
    setPicks([...(picks.length === 1 ? picks : []), { at, color: colorAt(pixels, at) }]);
  const [first, second] = picks;

  return {
    tool: {
      cursor: 'crosshair',
      instructions: 'Arrow keys move the eyedropper, by one pixel with Shift. Enter picks a colour.',
      hover: setHovered,
      release: pick,
      activate: pick,
      key: onEscape(() => setPicks([])),
    },
    draw: (scale) => (
      <>
        {picks.map(({ at }, index) => (
          <span
            key={index}
            className="pick"
            style={{ left: (at.x + 0.5) * scale, top: (at.y + 0.5) * scale }}
          />
        ))}
        {hovered && <Loupe pixels={pixels} at={hovered} scale={scale} />}
      </>
    ),
    reading: (
      <>
        {picks.map(({ color }, index) => (
          <Swatch key={index} color={toHex(color)} />
        ))}
        {first && second ? (
          <strong>{formatRatio(contrastRatio(first.color, second.color))}</strong>
        ) : (
          <span className="muted">
            {first ? 'Pick a second pixel' : 'Pick any two pixels for their ratio, in sRGB'}
          </span>
        )}
      </>
    ),
  };
}
