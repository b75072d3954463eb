import type { Point } from '../../model/geometry';

/** A point that a symbol covers, and those beside it that it leaves clear. In symbol sizes from its middle. */
export interface Probe {
  readonly ink: Point;
  readonly clear: readonly Point[];
}
export type ButtonSymbol = readonly Probe[];

type Path = readonly (readonly [x: number, y: number])[];

const PROBES = 18;
/** How far to each side of an outline it is probed. */
const REACH = { solid: 0.11, stroke: 0.16 };

/** Points spread along some paths, each with a way to step off to the left of it. */
function along(paths: readonly Path[]): ((distance: number) => Point)[] {
  const segments = paths.flatMap((path) =>
    path.slice(1).map(([toX, toY], index) => {
      const [x = 0, y = 0] = path[index] ?? [];
      return { x, y, dx: toX - x, dy: toY - y, length: Math.hypot(toX - x, toY - y) };
    }),
  );
  const total = segments.reduce((sum, { length }) => sum + length, 0);
  return segments.flatMap(({ x, y, dx, dy, length }) => {
    const count = Math.round((PROBES * length) / total);
    return Array.from({ length: count }, (_, index) => {
      // Corners are rounded in many ways, so they are left out.
      const share = 0.14 + (0.72 * (index + 0.5)) / count;
      return (distance: number) => ({
        x: x + dx * share + (dy / length) * distance,
        y: y + dy * share - (dx / length) * distance,
      });
    });
  });
}

/** The path runs clockwise. */
const solid = (path: Path): ButtonSymbol =>
  along([path]).map((at) => ({ ink: at(-REACH.solid), clear: [at(REACH.solid)] }));
const stroked = (...paths: Path[]): ButtonSymbol =>
  along(paths).map((at) => ({ ink: at(0), clear: [at(REACH.stroke), at(-REACH.stroke)] }));

const path = (...values: number[]): Path =>
  values.flatMap((x, index) => (index % 2 ? [] : [[x, values[index + 1] ?? 0] as const]));
const CIRCLE: Path = Array.from({ length: PROBES + 1 }, (_, index) => {
  const angle = (2 * Math.PI * index) / PROBES;
  return [Math.cos(angle) / 2, Math.sin(angle) / 2];
});
const SQUARE = path(-0.47, -0.47, 0.47, -0.47, 0.47, 0.47, -0.47, 0.47, -0.47, -0.47);
const TRIANGLE = path(0.43, -0.52, 0.43, 0.52, -0.47, 0, 0.43, -0.52);
const LINES = [-0.4, 0, 0.4];

/** What stock Android and the large makers draw. Back and Recents may be on either side. */
export const SYMBOLS = {
  home: [solid(CIRCLE), stroked(CIRCLE), stroked(SQUARE)],
  back: [solid(TRIANGLE), stroked(TRIANGLE), stroked(path(0.27, -0.5, -0.27, 0, 0.27, 0.5))],
  recents: [
    solid(SQUARE),
    stroked(SQUARE),
    stroked(...LINES.map((x) => path(x, -0.5, x, 0.5))),
    stroked(...LINES.map((y) => path(-0.5, y, 0.5, y))),
  ],
} as const;
