import type { Point, Rect } from '#app/model/geometry';

/** A closed polygon. One that runs the other way round, inside it, is a hole. */
export type Outline = readonly Point[];

/** From `x y x y …`, moved by `origin`. */
export function polygon(coordinates: string, origin: Point): Outline {
  const numbers = coordinates.split(' ').map(Number);
  return Array.from({ length: numbers.length / 2 }, (_, index) => ({
    x: origin.x + (numbers[2 * index] ?? 0),
    y: origin.y + (numbers[2 * index + 1] ?? 0),
  }));
}

/** Clockwise, with angles in turns from three o'clock. */
export function arc({ x, y }: Point, radius: number, from = 0, to = 1): Outline {
  const steps = Math.ceil((to - from) * (12 + radius * 2));
  return Array.from({ length: steps + 1 }, (_, step) => {
    const angle = 2 * Math.PI * (from + ((to - from) * step) / steps);
    return { x: x + radius * Math.cos(angle), y: y + radius * Math.sin(angle) };
  });
}

export function roundedRect({ x, y, width, height }: Rect, radius = 0): Outline {
  const [left, top, right, bottom] = [x + radius, y + radius, x + width - radius, y + height - radius];
  const corners = [
    { x: right, y: bottom },
    { x: left, y: bottom },
    { x: left, y: top },
    { x: right, y: top },
  ];
  return corners.flatMap((corner, index) =>
    radius > 0 ? arc(corner, radius, index / 4, (index + 1) / 4) : [corner],
  );
}

export const asHole = (outline: Outline): Outline => [...outline].reverse();

/** A line through the points, with round ends and joints. */
export function stroke(points: Outline, width: number): Outline[] {
  return points.slice(1).map((to, index) => {
    const from = points[index] ?? to;
    const heading = Math.atan2(to.y - from.y, to.x - from.x) / (2 * Math.PI);
    return [
      ...arc(to, width / 2, heading - 0.25, heading + 0.25),
      ...arc(from, width / 2, heading + 0.25, heading + 0.75),
    ];
  });
}
