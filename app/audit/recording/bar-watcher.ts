import { findBars } from '../../locate/bars';
import { viewOf } from '../../locate/marks/strip';
import { measureBar } from '../../measure/measure-bar';
import type { Bar } from '../../model/bar';
import { relativeLuminance } from '../../model/color/contrast';
import { parseHex } from '../../model/color/rgb';
import type { Rect } from '../../model/geometry';
import { crop, pixelWords, type Pixels } from '../../model/pixels';
import type { BarName } from '../../model/terms';
import type { Staging } from './staging';

/** In levels of 255. An encoder redraws a still screen a little differently at each key frame. */
const VIDEO_NOISE = 2;
const VANISHING_RATIO = 1.12;
/** A handle has no ratio. Once it has lasted this many samples, one in as many is searched for buttons. */
const HANDLE_SAMPLES = 4;

function isNear(a: number, b: number): boolean {
  for (let shift = 0; shift < 32; shift += 8)
    if (Math.abs(((a >> shift) & 0xff) - ((b >> shift) & 0xff)) > VIDEO_NOISE) return false;
  return true;
}

function looksTheSame(frame: Pixels, { x, y, width, height }: Rect, before: Uint8Array): boolean {
  const [now, then] = [pixelWords(frame), pixelWords({ data: before })];
  for (let row = 0, from = 0; row < height; row++) {
    for (let at = (y + row) * frame.width + x, end = at + width; at < end; at++, from++)
      if (now[at] !== then[from] && !isNear(now[at] ?? 0, then[from] ?? 0)) return false;
  }
  return true;
}

function widened(a: Bar['backdrops'], b: Bar['backdrops']): Bar['backdrops'] {
  if (!a || !b) return a ?? b;
  const luminanceOf = (color: string) => relativeLuminance(parseHex(color));
  return {
    darkest: luminanceOf(a.darkest) <= luminanceOf(b.darkest) ? a.darkest : b.darkest,
    lightest: luminanceOf(a.lightest) >= luminanceOf(b.lightest) ? a.lightest : b.lightest,
  };
}

/** Follows one bar through a recording, and measures it only when it has changed. */
export class BarWatcher {
  /** The extremes so far. */
  backdrops: Bar['backdrops'] = null;
  readonly #name: BarName;
  readonly #staging: Staging;
  #last: { readonly rect: Rect; readonly data: Uint8Array; readonly ratio: number | null } | null = null;
  #lastIcons: Bar['icons'] = null;
  #samplesOfHandle = 0;

  constructor(name: BarName, staging: Staging) {
    this.#name = name;
    this.#staging = staging;
  }

  ratioIn(frame: Pixels): number | null {
    const { zones, rect: screenRect } = this.#staging;
    const zone = zones[this.#name];
    if (!zone) return null;
    if (this.#last && looksTheSame(frame, this.#last.rect, this.#last.data)) return this.#last.ratio;
    if (this.#samplesOfHandle >= HANDLE_SAMPLES && ++this.#samplesOfHandle % HANDLE_SAMPLES !== 0)
      return null;

    const { bar, isHandle } = this.#measure(frame);
    if (!isHandle) this.#samplesOfHandle = 0;
    else if (this.#samplesOfHandle < HANDLE_SAMPLES) this.#samplesOfHandle++;
    const band = bar.state === 'measured' && bar.band;
    const rect = band ? { ...band, x: band.x + screenRect.x, y: band.y + screenRect.y } : zone;
    this.#last = { rect, data: crop(frame, rect, this.#last?.data).data, ratio: this.#ratioOf(bar) };
    if (this.#last.ratio !== null) this.backdrops = widened(this.backdrops, bar.backdrops);
    this.#lastIcons = bar.icons ?? this.#lastIcons;
    return this.#last.ratio;
  }

  #measure(frame: Pixels): { bar: Bar; isHandle: boolean } {
    const pixels = viewOf(frame, this.#staging.rect);
    const other = this.#name === 'statusBar' ? { navigationBar: 0 } : { statusBar: 0 };
    const { screen, [this.#name]: sighting } = findBars(pixels, this.#staging.screen, {
      ...this.#staging.corrections,
      ...other,
    });
    const bar = measureBar(this.#name, sighting, { pixels, screen, minContrast: 1 });
    return { bar, isHandle: sighting?.mode === 'gesture' };
  }

  /**
   * White icons that are gone once the backdrop turns white have vanished into it. The same is not assumed of
   * black on black, since a video player hides the bar over black.
   */
  #ratioOf({ owner, contrast, predicted }: Bar): number | null {
    if (owner === 'system') return null;
    const hasVanished =
      this.#lastIcons === 'light' && predicted !== null && predicted.light < VANISHING_RATIO;
    return contrast ?? (hasVanished ? 1 : null);
  }
}
