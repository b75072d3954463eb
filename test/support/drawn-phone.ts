import { blend, BLACK, type Rgb, WHITE } from '#app/model/color/rgb';
import { NO_EDGES } from '#app/model/geometry';
import { inspect } from '#app/inspect';
import type { Pixels } from '#app/model/pixels';
import { type Screen, UNKNOWN_SCREEN } from '#app/model/screen';

export interface Ink {
  color: Rgb;
  alpha: number;
}
export const LIGHT: Ink = { color: WHITE, alpha: 1 };
export const DARK: Ink = { color: BLACK, alpha: 0.6 };

type Backdrop = Rgb | ((x: number, y: number) => Rgb);
/** Whether a point of the unit square is inside a shape. */
type Shape = (u: number, v: number) => boolean;

export const SHAPES = {
  block: () => true,
  wedge: (u, v) => Math.abs(u - 0.5) < (1 - v) / 2,
  triangle: (u, v) => u + v > 1,
  disc: (u, v) => Math.hypot(u - 0.5, v - 0.5) < 0.5,
  zero: (u, v) => Math.abs(u - 0.5) > 0.27 || Math.abs(v - 0.5) > 0.36,
  ring: (u, v) => Math.abs(u - 0.5) > 0.33 || Math.abs(v - 0.5) > 0.39,
  three: (u, v) => u > 0.77 || Math.abs(v - 0.5) > 0.36 || Math.abs(v - 0.5) < 0.07,
  back: (u, v) => Math.abs(v - 0.5) < u / 2,
  lines: (_, v) => Math.abs(v - 0.5) > 0.35 || Math.abs(v - 0.5) < 0.08,
} satisfies Record<string, Shape>;

/** A screen to draw on, in dp. */
export class Phone {
  readonly pixels: Pixels;
  readonly scale: number;
  readonly widthDp: number;
  readonly heightDp: number;

  constructor(backdrop: Backdrop, { scale = 2, widthDp = 400, heightDp = 840 } = {}) {
    const [width, height] = [Math.round(widthDp * scale), Math.round(heightDp * scale)];
    this.pixels = { width, height, data: new Uint8Array(width * height * 4).fill(255) };
    [this.scale, this.widthDp, this.heightDp] = [scale, widthDp, heightDp];
    const words = new Uint32Array(this.pixels.data.buffer);
    const pack = (color: Rgb) => 0xff000000 | (color[2] << 16) | (color[1] << 8) | color[0];
    if (typeof backdrop !== 'function') {
      words.fill(pack(backdrop));
      return;
    }
    // Only the top is worked out, since nothing looks further down; the rest repeats it.
    const top = width * Math.round(60 * scale);
    for (let i = 0; i < top; i++) words[i] = pack(backdrop((i % width) / scale, i / width / scale));
    for (let i = top; i < words.length; i += top) words.copyWithin(i, 0, top);
  }

  /** Anti-aliased, with nine samples a pixel. */
  draw(shape: Shape, box: [x: number, y: number, width: number, height: number], ink: Ink): this {
    const [left, top, width, height] = box.map((dp) => dp * this.scale);
    const { data } = this.pixels;
    for (let y = Math.floor(top); y < top + height; y++) {
      for (let x = Math.floor(left); x < left + width; x++) {
        let hits = 0;
        for (let i = 0; i < 9; i++) {
          const u = (x + ((i % 3) + 0.5) / 3 - left) / width;
          const v = (y + (Math.floor(i / 3) + 0.5) / 3 - top) / height;
          if (u >= 0 && u < 1 && v >= 0 && v < 1 && shape(u, v)) hits++;
        }
        const at = (y * this.pixels.width + x) * 4;
        data.set(blend([data[at], data[at + 1], data[at + 2]], ink.color, (ink.alpha * hits) / 9), at);
      }
    }
    return this;
  }

  fill(box: [number, number, number, number], color: Rgb): this {
    return this.draw(SHAPES.block, box, { color, alpha: 1 });
  }

  clock(ink: Ink, level = 12): this {
    [16, 24, 34, 42].forEach((x, i) =>
      this.draw(i % 2 ? SHAPES.zero : SHAPES.three, [x, level - 5, 6.5, 10], ink),
    );
    return this;
  }

  /** A clock with its colon, 34 dp long and 10 dp tall at `size` 1. */
  time(ink: Ink, x = 16, level = 12, size = 1): this {
    const place = (shape: Shape, [left, top, width, height]: number[]) =>
      this.draw(shape, [x + left * size, level + top * size, width * size, height * size], ink);
    [0, 8, 19.5, 27.5].forEach((left, i) => place(i % 2 ? SHAPES.zero : SHAPES.three, [left, -5, 6.5, 10]));
    for (const top of [-2.5, 3]) place(SHAPES.block, [16, top, 2, 2]);
    return this;
  }

  icons(ink: Ink, level = 12): this {
    const [right, top] = [this.widthDp - 16, level - 6.5];
    this.draw(SHAPES.wedge, [right - 46, top, 15, 13], ink);
    this.draw(SHAPES.triangle, [right - 27, top, 13, 13], ink);
    return this.draw(SHAPES.block, [right - 8, top, 8, 13], ink);
  }

  statusBar(ink: Ink, level = 12): this {
    return this.clock(ink, level).icons(ink, level);
  }

  handle(ink: Ink): this {
    return this.draw(SHAPES.block, [this.widthDp / 2 - 54, this.heightDp - 14, 108, 4], ink);
  }

  buttons(ink: Ink, side: 'bottom' | 'right' = 'bottom'): this {
    [SHAPES.wedge, SHAPES.disc, SHAPES.block].forEach((shape, i) => {
      const along = (i - 1) * 100 - 8;
      if (side === 'bottom') this.draw(shape, [this.widthDp / 2 + along, this.heightDp - 32, 16, 16], ink);
      else this.draw(shape, [this.widthDp - 32, this.heightDp / 2 + along, 16, 16], ink);
    });
    return this;
  }

  /** Android's own three symbols, with Back on the left. */
  stockButtons(ink: Ink, middle = this.widthDp / 2, spacing = 100): this {
    [SHAPES.back, SHAPES.disc, SHAPES.block].forEach((shape, i) =>
      this.draw(shape, [middle + (i - 1) * spacing - 8, this.heightDp - 32, 16, 16], ink),
    );
    return this;
  }

  /** A line of the app's text. */
  words(ink: Ink, from: number, to: number, top: number): this {
    for (let x = from; x < to; x += 9) this.draw(SHAPES.ring, [x, top, 7, 10], ink);
    return this;
  }

  /** Copies in another screen of the same scale, as far as it fits. */
  paste({ pixels: { width, height, data } }: Phone, x: number, y: number): this {
    for (let row = 0; row < Math.min(height, this.pixels.height - y * this.scale); row++) {
      const at = ((y * this.scale + row) * this.pixels.width + x * this.scale) * 4;
      this.pixels.data.set(data.subarray(row * width * 4, (row + 1) * width * 4), at);
    }
    return this;
  }

  /** Pastes a screen inside a bezel. */
  frame(screen: Phone, x: number, y: number, { bezel = BLACK, side = 14, forehead = 14 } = {}): this {
    const { scale, pixels } = this;
    const words = new Uint32Array(pixels.data.buffer);
    const color = 0xff000000 | (bezel[2] << 16) | (bezel[1] << 8) | bezel[0];
    for (let row = (y - forehead) * scale; row < (y + screen.heightDp + forehead) * scale; row++) {
      const start = row * pixels.width;
      words.fill(color, start + (x - side) * scale, start + (x + screen.widthDp + side) * scale);
    }
    return this.paste(screen, x, y);
  }

  asFile(options = {}) {
    return inspect('file.png', this.pixels, UNKNOWN_SCREEN, { minContrast: 3, ...options });
  }

  /** Inspects with what an Android device would say. */
  asDevice({ mode = 'gesture', apiLevel = 35, display = {}, minContrast = 3, ...rest }: DeviceFacts = {}) {
    const screen: Screen = {
      ...UNKNOWN_SCREEN,
      platform: 'android',
      insets: {
        source: 'device',
        statusBars: { ...NO_EDGES, top: Math.round(24 * this.scale) },
        navigationBars: { ...NO_EDGES, bottom: Math.round((mode === 'gesture' ? 24 : 48) * this.scale) },
      },
      display: { ...UNKNOWN_SCREEN.display, scale: this.scale, navigationMode: mode, ...display },
      device: { id: 'serial', name: 'Phone', os: null, apiLevel },
      ...rest,
    };
    return inspect('Phone', this.pixels, screen, { minContrast });
  }
}

interface DeviceFacts extends Partial<Omit<Screen, 'display'>> {
  mode?: 'gesture' | 'buttons';
  apiLevel?: number;
  minContrast?: number;
  display?: Partial<Screen['display']>;
}

export const grey = (level: number): Rgb => [level, level, level];
