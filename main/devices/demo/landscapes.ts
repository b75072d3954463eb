import type { Rect } from '#app/model/geometry';
import { arc, asHole, roundedRect, type Outline } from './outlines';
import type { Sketch } from './sketch';

interface Mood {
  readonly sky: readonly [string, string];
  readonly sun: string;
  /** Far to near. */
  readonly ridges: readonly string[];
}

const MOODS = {
  dusk: { sky: ['#1b2452', '#e58a62'], sun: '#ffe3b0', ridges: ['#8a5578', '#533d69', '#2b2749', '#17162d'] },
  snow: { sky: ['#8fbde6', '#eef5fb'], sun: '#ffffff', ridges: ['#ffffff', '#dbe6f2', '#8ea7c2', '#2f4763'] },
  forest: {
    sky: ['#3f8f9c', '#e9e7b8'],
    sun: '#fffbe0',
    ridges: ['#8db58f', '#548a6c', '#2f614f', '#173d34'],
  },
  lake: { sky: ['#4d86d0', '#cfe7f4'], sun: '#ffffff', ridges: ['#9db6d3', '#6287ae', '#35618c', '#1f4468'] },
} as const satisfies Record<string, Mood>;
export type MoodName = keyof typeof MOODS;

/** A few sines make a skyline that looks natural and is the same every time. */
function ridge({ x, y, width, height }: Rect, level: number, seed: number): Outline {
  const steps = Math.ceil(width / 5);
  const points = Array.from({ length: steps + 1 }, (_, step) => {
    const along = (step / steps) * (width / height) * 5;
    const peaks = 1 - Math.abs(Math.sin(along * 0.9 + seed * 2.1));
    const rough = Math.sin(along * 3.7 + seed) * 0.16 + Math.sin(along * 9.1 + seed * 3) * 0.05;
    const rise = (peaks + rough) * 0.3 * (1.12 - level);
    return { x: x + (step / steps) * width, y: y + height * Math.min(1, level - rise) };
  });
  return [...points, { x: x + width, y: y + height }, { x, y: y + height }];
}

/** A mountain view that stands in for a photograph. Its corners are rounded by painting the page back over them. */
export function landscape(
  sketch: Sketch,
  name: MoodName,
  rect: Rect,
  corners?: { radius: number; page: string },
): void {
  const { sky, sun, ridges } = MOODS[name];
  const { x, y, width, height } = rect;
  const seed = Object.keys(MOODS).indexOf(name) * 1.7;
  sketch.box(rect, { color: sky[0], fade: { color: sky[1], top: y, height: height * 0.7 } });
  sketch.fill(sun, arc({ x: x + width * 0.72, y: y + height * 0.36 }, height * 0.07));
  ridges.forEach((color, index) => sketch.fill(color, ridge(rect, 0.6 + index * 0.11, seed + index)));
  if (corners) sketch.fill(corners.page, roundedRect(rect), asHole(roundedRect(rect, corners.radius)));
}
