import * as z from 'zod';

export const pointSchema = z.object({ x: z.number(), y: z.number() });
export const rectSchema = z.object({ x: z.number(), y: z.number(), width: z.number(), height: z.number() });
/** A thickness per side, in px, as the capture is rotated. */
export const edgesSchema = z.object({
  left: z.number(),
  top: z.number(),
  right: z.number(),
  bottom: z.number(),
});

export type Point = z.infer<typeof pointSchema>;
export type Rect = z.infer<typeof rectSchema>;
export type Edges = z.infer<typeof edgesSchema>;
export type Side = keyof Edges;

export interface Size {
  readonly width: number;
  readonly height: number;
}

export const SIDES = ['left', 'top', 'right', 'bottom'] as const satisfies readonly Side[];
export const NO_EDGES: Edges = Object.freeze({ left: 0, top: 0, right: 0, bottom: 0 });

export function clamp(value: number, min: number, max: number): number {
  return Math.min(max, Math.max(min, value));
}

/** The strip of the given thickness along one side of a screen. */
export function stripAlong(side: Side, thickness: number, { width, height }: Size): Rect {
  switch (side) {
    case 'left':
      return { x: 0, y: 0, width: thickness, height };
    case 'top':
      return { x: 0, y: 0, width, height: thickness };
    case 'right':
      return { x: width - thickness, y: 0, width: thickness, height };
    case 'bottom':
      return { x: 0, y: height - thickness, width, height: thickness };
  }
}

/** The strips that an inset covers, one for each side that has any thickness. */
export function stripsOf(edges: Edges, screen: Size): { side: Side; rect: Rect }[] {
  return SIDES.filter((side) => edges[side] > 0).map((side) => ({
    side,
    rect: stripAlong(side, edges[side], screen),
  }));
}

/** The screen's rectangle in a picture, which is all of it unless it shows a frame too. */
export function screenRectOf(picture: Size & { readonly screenRect?: Rect | undefined }): Rect {
  return picture.screenRect ?? { x: 0, y: 0, width: picture.width, height: picture.height };
}

export function intersect(a: Rect, b: Rect): Rect | null {
  const x = Math.max(a.x, b.x);
  const y = Math.max(a.y, b.y);
  const width = Math.min(a.x + a.width, b.x + b.width) - x;
  const height = Math.min(a.y + a.height, b.y + b.height) - y;
  return width > 0 && height > 0 ? { x, y, width, height } : null;
}

export function contains(rect: Rect, { x, y }: Point): boolean {
  return x >= rect.x && x < rect.x + rect.width && y >= rect.y && y < rect.y + rect.height;
}
