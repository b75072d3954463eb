import type { LiveFrame } from '#app/contract/calls';
import type { ViewTree } from '#app/model/view-tree';
import { judge, look, type Look } from '#app/inspect';
import { strokeGauge } from '#app/measure/strokes';
import { cropBands } from '#app/model/bands';
import type { Capture } from '#app/model/capture';
import type { Pixels } from '#app/model/pixels';
import { factorForLength, shrink } from '#app/model/shrink';
import type { Frame } from '../../devices/device';
import { sameBars, sameLayout, samePixels } from '../capture/frame-changes';
import type { Shot } from '../capture/measure';

interface Current {
  readonly frame: Frame;
  readonly bars: Look;
  readonly capture: Capture;
  readonly serial: number;
}

/** The newest frame of a live device, measured. It holds just the one: a frame nobody fetched is dropped. */
export class LivePicture {
  #current: Current | null = null;
  #layout: { readonly frame: Frame; readonly viewTree: ViewTree } | null = null;
  #serial = 0;
  #shownLengthPx: number | null = null;
  #waiting: ((current: Current) => void)[] = [];

  get shot(): Shot | null {
    return this.#current && { ...this.#current.frame, viewTree: this.#layout?.viewTree ?? null };
  }

  get capture(): Capture | null {
    return this.#current?.capture ?? null;
  }

  get whole(): { capture: Capture; pixels: Pixels } | null {
    return this.#current && { capture: this.#current.capture, pixels: this.#current.frame.pixels };
  }

  /** Measures only if the bars changed, and publishes only if anything did. */
  accept(name: string, frame: Frame, minContrast: number): { capture: Capture; changed: boolean } {
    const last = this.#current;
    const reusable = last?.bars.measured.minContrast === minContrast && sameBars(last.frame, frame);
    if (reusable && samePixels(last.frame.pixels, frame.pixels))
      return { capture: last.capture, changed: false };

    // The old gauge would keep the old frame alive.
    const bars = reusable
      ? { ...last.bars, strokesIn: strokeGauge(frame.pixels) }
      : look(name, frame.pixels, frame.screen, { minContrast });
    if (this.#layout && !sameLayout(this.#layout.frame, frame)) this.#layout = null;
    return { capture: this.#publish(frame, bars), changed: true };
  }

  /** Shows a view tree's findings for as long as the screen is the one it was read on. */
  attach(frame: Frame, viewTree: ViewTree): boolean {
    if (!this.#current || !sameLayout(frame, this.#current.frame)) return false;
    this.#layout = { frame, viewTree };
    this.#publish(this.#current.frame, this.#current.bars);
    return true;
  }

  clear(): void {
    this.#current = null;
    this.#layout = null;
  }

  /** A screen that stands still is sent again if it is now shown larger than it was sent. */
  setShownLength(px: number | null): void {
    const current = this.#current;
    const before = current && this.#factorFor(current.frame.pixels);
    this.#shownLengthPx = px;
    if (before && this.#factorFor(current.frame.pixels) < before) this.#announce(current);
  }

  /** Only the bands go at full size: a whole frame is 10 MB, and is copied three times on its way to the window. */
  async after(lastSerial: number): Promise<LiveFrame> {
    const { frame, capture, serial } =
      this.#current && this.#serial > lastSerial
        ? this.#current
        : await new Promise<Current>((resolve) => this.#waiting.push(resolve));
    const pixels = shrink(frame.pixels, this.#factorFor(frame.pixels));
    return { serial, capture, pixels, bands: cropBands(capture, frame.pixels) };
  }

  #factorFor(pixels: Pixels): number {
    return factorForLength(pixels, this.#shownLengthPx);
  }

  #publish(frame: Frame, bars: Look): Capture {
    const capture = judge(bars, this.#layout?.viewTree ?? null);
    this.#announce({ frame, bars, capture });
    return capture;
  }

  #announce(measured: Omit<Current, 'serial'>): void {
    const current = { ...measured, serial: ++this.#serial };
    this.#current = current;
    for (const resolve of this.#waiting.splice(0)) resolve(current);
  }
}
