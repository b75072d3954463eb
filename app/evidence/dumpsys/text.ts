import type { Edges, Rect } from '../../model/geometry';

/** Android's rectangle: the positions of four sides. */
export interface Box {
  readonly left: number;
  readonly top: number;
  readonly right: number;
  readonly bottom: number;
}

const N = String.raw`(-?\d{1,10})`;
const FOUR_NUMBERS = [
  String.raw`\[${N},${N}\]\[${N},${N}\]`,
  String.raw`\(${N},${N}\)-\(${N},${N}\)`,
  String.raw`Rect\(${N}, ${N} - ${N}, ${N}\)`,
  String.raw`Insets\{left=${N}, top=${N}, right=${N}, bottom=${N}\}`,
].join('|');

function toBox(match: RegExpMatchArray): Box {
  const [left = 0, top = 0, right = 0, bottom = 0] = match.slice(1).filter(Boolean).map(Number);
  return { left, top, right, bottom };
}

/** The first `name=` that holds four numbers, in any of the ways Android prints them. */
export function boxNamed(text: string, name: string): Box | undefined {
  const match = new RegExp(String.raw`\b${name}=(?:${FOUR_NUMBERS})`).exec(text);
  return match ? toBox(match) : undefined;
}

export function boxesIn(text: string): Box[] {
  return [...text.matchAll(new RegExp(FOUR_NUMBERS, 'g'))].map(toBox);
}

/** The numbers captured by the first of the patterns that matches. */
export function numbersIn(text: string, ...patterns: RegExp[]): number[] {
  for (const pattern of patterns) {
    const match = pattern.exec(text);
    if (match) return match.slice(1).map(Number);
  }
  return [];
}

export function toRect({ left, top, right, bottom }: Box): Rect {
  return { x: left, y: top, width: right - left, height: bottom - top };
}

export function thickest(a: Edges, b: Edges): Edges {
  return {
    left: Math.max(a.left, b.left),
    top: Math.max(a.top, b.top),
    right: Math.max(a.right, b.right),
    bottom: Math.max(a.bottom, b.bottom),
  };
}

export function thicknessOf(edges: Edges | undefined): number {
  return edges ? Math.max(edges.left, edges.top, edges.right, edges.bottom) : 0;
}
