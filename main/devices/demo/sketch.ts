import type { Point, Rect } from '#app/model/geometry';
import { arc, polygon, roundedRect, stroke, type Outline } from './outlines';
import type { PhoneState } from './state';

export interface Paint {
  readonly color: string;
  readonly alpha?: number;
  /** A gradient down the screen, to this colour. */
  readonly fade?: { readonly color: string; readonly top: number; readonly height: number };
}

export interface TextStyle {
  readonly size: number;
  readonly fill: Paint | string;
  readonly bold?: boolean;
  readonly anchor?: 'start' | 'middle';
}

/** `at` is on the baseline. */
export type Lettering = Omit<TextStyle, 'fill'> & { readonly text: string; readonly at: Point };
export type Shape = { readonly paint: Paint } & (Lettering | { readonly outlines: readonly Outline[] });

export interface View {
  readonly kind: 'text' | 'button' | 'field';
  readonly label: string;
  readonly bounds: Rect;
  /** What a tap on it changes. */
  readonly onTap?: Partial<PhoneState>;
}

/** Lines on a 24 dp grid. */
const ICONS = {
  peaks: ['2 19 9 6 13.5 14 16 10 22 19 2 19'],
  book: ['5 4 19 4 19 20 5 20 5 4', '9 4 9 20'],
  bookmark: ['6 4 18 4 18 21 12 16.5 6 21 6 4'],
  hut: ['3 12 12 4 21 12', '6 10 6 20 18 20 18 10', '10 20 10 14 14 14 14 20'],
  search: ['15.5 15.5 21 21'],
  back: ['20 12 5 12', '11 6 5 12 11 18'],
  next: ['10 6 16 12 10 18'],
};

const toPaint = (fill: Paint | string): Paint => (typeof fill === 'string' ? { color: fill } : fill);

/** Collects a screen's shapes, in dp, along with the views that make up its tree. */
export class Sketch {
  readonly shapes: Shape[] = [];
  readonly views: View[] = [];

  fill(fill: Paint | string, ...outlines: Outline[]): void {
    this.shapes.push({ outlines, paint: toPaint(fill) });
  }

  box(rect: Rect, fill: Paint | string, radius = 0): void {
    this.fill(fill, roundedRect(rect, radius));
  }

  text(x: number, y: number, text: string, { fill, ...style }: TextStyle): void {
    this.shapes.push({ ...style, text, at: { x, y }, paint: toPaint(fill) });
  }

  /** Text that is also a view of its own. */
  label(x: number, y: number, text: string, style: TextStyle): void {
    this.text(x, y, text, style);
    const bounds = {
      x,
      y: y - style.size,
      width: text.length * style.size * 0.55,
      height: style.size * 1.25,
    };
    this.views.push({ kind: 'text', label: text, bounds });
  }

  icon(name: keyof typeof ICONS, x: number, y: number, color: string): void {
    const lines = ICONS[name].map((line) => polygon(line, { x, y }));
    if (name === 'search') lines.push(arc({ x: x + 10.5, y: y + 10.5 }, 6.5));
    this.fill(color, ...lines.flatMap((line) => stroke(line, 1.8)));
  }

  control(kind: 'button' | 'field', label: string, bounds: Rect, onTap: Partial<PhoneState> = {}): void {
    this.views.push({ kind, label, bounds, onTap });
  }
}
