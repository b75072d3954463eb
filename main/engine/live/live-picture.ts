import type { LiveFrame } from '#app/contract/calls';
import type { ViewTree } from '#app/model/view-tree';
import { judge, look, type Look } from '#app/inspect';
import type { Capture } from '#app/model/capture';
import type { Frame } from '../../devices/device';
import { sameBars, sameLayout, samePixels } from '../capture/frame-changes';
import type { Shot } from '../capture/measure';

interface Current {
  readonly frame: Frame;
  readonly bars: Look;
  readonly published: LiveFrame;
}

/** The newest frame of a live device, measured. It holds just the one: a frame nobody fetched is dropped. */
export class LivePicture {
  #current: Current | null = null;
  #layout: { readonly frame: Frame; readonly viewTree: ViewTree } | null = null;
  #serial = 0;
  #waiting: ((frame: LiveFrame) => void)[] = [];

  get shot(): Shot | null {
    return this.#current && { ...this.#current.frame, viewTree: this.#layout?.viewTree ?? null };
  }

  get capture(): Capture | null {
    return this.#current?.published.capture ?? null;
  }

  /** Measures only if the bars changed, and publishes only if anything did. */
  accept(name: string, frame: Frame, minContrast: number): { capture: Capture; changed: boolean } {
    const last = this.#current;
    const reusable = last?.bars.measured.minContrast === minContrast && sameBars(last.frame, frame);
    if (reusable && samePixels(last.frame.pixels, frame.pixels))
      return { capture: last.published.capture, changed: false };

    const bars = reusable ? last.bars : look(name, frame.pixels, frame.screen, { minContrast });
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

  async after(serial: number): Promise<LiveFrame> {
    if (this.#current && this.#serial > serial) return this.#current.published;
    return new Promise((resolve) => this.#waiting.push(resolve));
  }

  #publish(frame: Frame, bars: Look): Capture {
    const capture = judge(bars, this.#layout?.viewTree ?? null);
    const published = { serial: ++this.#serial, pixels: frame.pixels, capture };
    this.#current = { frame, bars, published };
    for (const resolve of this.#waiting.splice(0)) resolve(published);
    return capture;
  }
}
