import { intersect, type Rect } from '../model/geometry';
import type { Pixels } from '../model/pixels';

/** The spread from the darkest to the lightest pixel of a small area, 0 to 255. Text makes it large. */
export type StrokeGauge = (area: Rect) => number;

/** Reads only where it is asked, as few screens have anything under a bar to ask about. */
export function strokeGauge({ data, width, height }: Pixels): StrokeGauge {
  return (area) => {
    const inside = intersect(area, { x: 0, y: 0, width, height });
    if (!inside) return 0;
    let [darkest, lightest] = [255, 0];
    for (let y = Math.ceil(inside.y); y < Math.floor(inside.y + inside.height); y++) {
      for (let x = Math.ceil(inside.x); x < Math.floor(inside.x + inside.width); x++) {
        const green = data[(y * width + x) * 4 + 1] ?? 0;
        darkest = Math.min(darkest, green);
        lightest = Math.max(lightest, green);
      }
    }
    return Math.max(0, lightest - darkest);
  };
}
