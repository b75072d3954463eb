import './bar-strip.css';
import { useMemo } from 'react';
import type { Bar } from '#app/model/bar';
import { clamp, type Rect } from '#app/model/geometry';
import { crop, type Pixels } from '#app/model/pixels';
import { PixelCanvas } from './pixel-canvas';

/** However few its glyphs, a strip shows this many thicknesses of a band, so that all are magnified alike. */
const MIN_LENGTH = 7;

/** The parts of a band worth magnifying, in the band's own px: where its glyphs are, without the gaps. */
function windowsOf({ band, groups }: Bar): Rect[] {
  if (!band) return [];
  const across = band.width >= band.height;
  const [length, thickness] = across ? [band.width, band.height] : [band.height, band.width];
  const spans = groups
    .map(({ rect }): [number, number] =>
      across ? [rect.x - band.x, rect.width] : [rect.y - band.y, rect.height],
    )
    .sort(([a], [b]) => a - b);
  if (spans.length === 0) spans.push([0, length]);
  const share = across ? (thickness * MIN_LENGTH) / spans.length : 0;
  return spans.map(([from, glyphs], index) => {
    // Halfway to each neighbour at most, so that nothing between them shows twice.
    const [before, after] = [spans[index - 1], spans[index + 1]];
    const min = before ? Math.floor((before[0] + before[1] + from) / 2) : 0;
    const max = after ? Math.floor((from + glyphs + after[0]) / 2) : length;
    const size = Math.round(Math.min(max - min, Math.max(share, glyphs + thickness * (across ? 0.6 : 0.3))));
    const start = Math.round(clamp(from + (glyphs - size) / 2, min, max - size));
    return across
      ? { x: start, y: 0, width: size, height: thickness }
      : { x: 0, y: start, width: thickness, height: size };
  });
}

/** A bar magnified. `band` holds the pixels of its band alone. */
export function BarStrip({ bar, band, label }: { bar: Bar; band: Pixels; label: string }) {
  const pieces = useMemo(
    () =>
      windowsOf(bar)
        .filter(({ width, height }) => width > 0 && height > 0)
        .map((rect) => crop(band, rect)),
    [bar, band],
  );
  return (
    <div className="bar-strip">
      {pieces.map((piece, index) => (
        <PixelCanvas
          key={index}
          style={{ flexGrow: piece.width }}
          pixels={piece}
          label={`${label}, part ${index + 1} of ${pieces.length}`}
        />
      ))}
    </div>
  );
}
